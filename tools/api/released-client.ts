// Turns an API report into a program that uses all of it, in every way that a user's could.
import ts from "typescript";

/** One entry point's API report. */
export interface Report {
  readonly specifier: string;
  readonly source: ts.SourceFile;
}

export function parseReport(specifier: string, markdown: string): Report {
  const code = /^```ts\n([\s\S]*)^```/m.exec(markdown)?.[1] ?? markdown;
  return {
    specifier,
    source: ts.createSourceFile("report.ts", code, ts.ScriptTarget.Latest, true),
  };
}

function nameOf(statement: ts.Statement): string | undefined {
  const named = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return ts.getNameOfDeclaration(named as ts.Declaration)?.getText();
}

/** The exported name of each declaration that has one, by its name within the report. */
function exportsOf({ source }: Report): Map<string, string> {
  const names = new Map<string, string>();
  for (const statement of source.statements) {
    const name = nameOf(statement);
    if (name && statement.getText().startsWith("export ")) names.set(name, name);
    const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
    for (const { name, propertyName } of clause && ts.isNamedExports(clause) ? clause.elements : [])
      names.set((propertyName ?? name).text, name.text);
  }
  return names;
}

const listOf = (nodes: readonly ts.Node[] | undefined): string =>
  (nodes ?? []).map((node) => node.getText()).join(", ");
const angled = (list: string): string => list && `<${list}>`;

function functionType(node: ts.SignatureDeclaration, result = node.type?.getText()): string {
  return `${angled(listOf(node.typeParameters))}(${listOf(node.parameters)}) => ${result}`;
}

/** Methods become properties, as the compiler is lenient about the parameters of methods. */
function membersOf(members: readonly (ts.ClassElement | ts.TypeElement)[]): string {
  const lines = members.map((member) =>
    ts.isMethodSignature(member) || ts.isMethodDeclaration(member)
      ? `readonly ${member.name.getText()}${member.questionToken ? "?" : ""}: ${functionType(member)};`
      : member
          .getText()
          .replace(/^static /, "")
          .replace(/^(readonly \w+) = /, "$1: "),
  );
  return `{ ${lines.join("\n")} }`;
}

/** A pair of types, of which today's must serve wherever the released one did. */
interface Use {
  /** `read`: today's goes where the released one went. `written`: the other way round. */
  readonly ways: readonly ("read" | "written")[];
  readonly today: string;
  readonly released: string;
  readonly declaration?: string;
}

function usesOf(statement: ts.Statement, name: string): Use[] {
  const value = (released: string): Use => ({ ways: ["read"], today: `typeof ${name}`, released });
  if (ts.isFunctionDeclaration(statement)) return [value(functionType(statement))];
  if (ts.isVariableStatement(statement)) {
    const [{ type, initializer }] = statement.declarationList.declarations;
    return [value((type ?? initializer)?.getText() ?? "unknown")];
  }
  const isClass = ts.isClassDeclaration(statement);
  if (!isClass && !ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement))
    throw new Error(`${name} is of a kind that this check does not know`);

  const parameters = statement.typeParameters;
  const head = `Released${name}${angled(listOf(parameters))}`;
  const bounds = parameters?.map(
    (each) => (each.constraint ?? each.default)?.getText() ?? "unknown",
  );
  const given = angled(bounds?.join(", ") ?? "");
  const pair = { today: name + given, released: `Released${name}${given}` };
  if (ts.isTypeAliasDeclaration(statement)) {
    const declaration = `type ${head} = ${statement.type.getText()};`;
    return [{ ...pair, ways: ["read", "written"], declaration }];
  }
  const all = [...statement.members];
  const statics = all.filter((member) => member.getText().startsWith("static "));
  const own = all.filter(
    (member) => !statics.includes(member) && !ts.isConstructorDeclaration(member),
  );
  const bases = listOf(statement.heritageClauses?.flatMap(({ types }) => [...types]));
  const declaration = `interface ${head} ${bases && `extends ${bases}`} ${membersOf(own)}`;
  if (!isClass) return [{ ...pair, ways: ["read", "written"], declaration }];

  const ownConstructor = statement.members.find(ts.isConstructorDeclaration);
  const generics = angled(listOf(parameters));
  const takes = ownConstructor ? listOf(ownConstructor.parameters) : "";
  return [
    { ...pair, ways: ["read"], declaration },
    value(`new ${generics}(${takes}) => unknown`),
    value(membersOf(statics)),
  ];
}

/**
 * Each use becomes a function named `<way>_<export>`, which takes one type and returns it as the other.
 * As in a user's program, the names within a released declaration mean today's exports.
 */
export function clientOf(report: Report, all: readonly Report[]): string {
  const exported = exportsOf(report);
  // A report repeats, unexported, the types of its package's main entry point that it needs.
  const main = all.find(({ specifier }) => report.specifier.startsWith(`${specifier}/`));
  const inMain = main ? exportsOf(main) : new Map<string, string>();
  const lines = Array.from(
    exported,
    ([local, name]) => `import { ${name} as ${local} } from "${report.specifier}";`,
  );
  for (const statement of report.source.statements) {
    const name = nameOf(statement) ?? "";
    if (exported.has(name)) {
      const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
      // `typeof` alone would also accept a value that is now exported only as a type.
      if (!isType) lines.push(`void ${name};`);
      for (const { ways, today, released, declaration = "" } of usesOf(statement, name)) {
        lines.push(declaration);
        for (const way of ways) {
          const [from, to] = way === "read" ? [today, released] : [released, today];
          lines.push(`(function ${way}_${name}(it: ${from}): ${to} { return it; });`);
        }
      }
    } else if (inMain.has(name)) {
      lines.push(`import { ${name} } from "${main?.specifier}";`);
    } else if (!ts.isExportDeclaration(statement)) {
      const isImport = ts.isImportDeclaration(statement);
      if (isImport && exported.has(/(\w+) \}/.exec(statement.getText())?.[1] ?? "")) continue;
      lines.push((isImport ? "" : "declare ") + statement.getText());
    }
  }
  return lines.join("\n");
}

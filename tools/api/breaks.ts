import ts from "typescript";
import { compile, type EntryPoint } from "./program.ts";
import { clientOf, type Report } from "./released-client.ts";

const CLIENTS = "/released/";
/** Ends the walk through a type that holds itself. */
const DEEPEST = 6;

/** Something that compiled against a release, and no longer does. */
export interface Break {
  /** The entry point, then the use: `@scrapyard/cpu read_Machine`. */
  readonly where: string;
  readonly why: string;
}

function isReadonly(property: ts.Symbol): boolean {
  if (property.flags & ts.SymbolFlags.Accessor)
    return !(property.flags & ts.SymbolFlags.SetAccessor);
  const declaration = property.valueDeclaration;
  return !!declaration && !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly);
}

/** What assignment overlooks: an optional field or a parameter that is gone, or a field made read-only. */
function* losses(
  checker: ts.TypeChecker,
  before: ts.Type,
  after: ts.Type,
  path: string[],
): Generator<string> {
  const [released, today] = [before, after].map((type) => checker.getNonNullableType(type));
  // Only what is written out in the client is the release's; a named export has its own check.
  const isReleased = released.symbol?.declarations?.[0]
    ?.getSourceFile()
    .fileName.startsWith(CLIENTS);
  if (!isReleased || path.length > DEEPEST || today.isUnion()) return;
  const compare = (old: ts.Symbol, now: ts.Symbol): Generator<string> =>
    losses(checker, checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), [
      ...path,
      old.name,
    ]);
  const nameOf = (symbol: ts.Symbol): string => [...path, symbol.name].join(".");

  for (const property of released.getProperties()) {
    const now = today.getProperty(property.name);
    if (!now) yield `${nameOf(property)} is gone`;
    else if (isReadonly(now) && !isReadonly(property)) yield `${nameOf(property)} is now read-only`;
    else yield* compare(property, now);
  }
  for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
    const [old] = checker.getSignaturesOfType(released, kind);
    const [now] = checker.getSignaturesOfType(today, kind);
    if (!old || !now) continue;
    for (const [index, parameter] of old.parameters.entries()) {
      if (now.parameters[index]) yield* compare(parameter, now.parameters[index]);
      else yield `the parameter ${nameOf(parameter)} is gone`;
    }
    yield* losses(checker, old.getReturnType(), now.getReturnType(), [...path, "result"]);
  }
}

function useOf(statement: ts.Statement): ts.FunctionExpression | undefined {
  return ts.isExpressionStatement(statement)
    ? statement.expression.forEachChild((node) =>
        ts.isFunctionExpression(node) ? node : undefined,
      )
    : undefined;
}

/** Has the compiler hold today's entry points against released reports. `files` are in memory only. */
export function findBreaks(
  reports: readonly Report[],
  entries: readonly EntryPoint[],
  files: ReadonlyMap<string, string> = new Map(),
): Break[] {
  const paths = reports.map((_, index) => `${CLIENTS}${index}.ts`);
  const clients = reports.map(
    (report, index) => [paths[index], clientOf(report, reports)] as const,
  );
  const program = compile(entries, new Map([...files, ...clients]));
  const checker = program.getTypeChecker();

  return reports.flatMap(({ specifier }, index) => {
    const client = program.getSourceFile(paths[index]) as ts.SourceFile;
    const errors = [
      ...program.getSyntacticDiagnostics(client),
      ...program.getSemanticDiagnostics(client),
    ];
    return client.statements.flatMap((statement) => {
      const causes = errors
        .filter(({ start = 0 }) => start >= statement.pos && start < statement.end)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
      const use = useOf(statement);
      if (use?.type && use.name?.text.startsWith("read_")) {
        const [released, today] = [use.type, use.parameters[0]].map((node) =>
          checker.getTypeAtLocation(node),
        );
        causes.push(...losses(checker, released, today, []));
      }
      const where = `${specifier} ${use?.name?.text ?? statement.getText(client).split("\n")[0]}`;
      return causes.map((why) => ({ where, why }));
    });
  });
}

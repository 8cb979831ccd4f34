// Sees that each README names every function, class and constant of its package. Those that its
// text leaves out go into a table at its end, with their comments. `--update` rewrites the tables.
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { libraryFolders, ROOT } from "../build/workspace.ts";
import { compile, type EntryPoint, entryPoints } from "./program.ts";

const HEADING = "\n## More exports\n";
const MARK = "<!-- Written by `pnpm run api:update`, from the comments in the source. -->";

const entries = entryPoints();
const program = compile(entries);
const checker = program.getTypeChecker();

function complain(problem: string): void {
  console.error(problem);
  process.exitCode = 1;
}

/** The first sentence of an export's comment, fit for a table. */
function summaryOf(symbol: ts.Symbol): string {
  return ts
    .displayPartsToString(symbol.getDocumentationComment(checker))
    .replaceAll(/\s+/g, " ")
    .replaceAll(/\{@link ([\w.]+) ?\}/g, "`$1`")
    .replaceAll("|", "\\|")
    .split(/(?<=\.) (?=[A-Z`])/)[0];
}

function tableOf({ specifier, source }: EntryPoint, text: string): string {
  const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.Node);
  const code = text.match(/```[\s\S]*?```|`[^`]+`/g)?.join(" ") ?? "";
  const named = new Set(code.split(/\W+/));
  const rows = checker.getExportsOfModule(module as ts.Symbol).flatMap((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Value) || named.has(exported.name)) return [];
    const summary = summaryOf(symbol);
    if (!summary)
      complain(`${specifier}: give ${exported.name} a comment, or name it in the README.`);
    return `| \`${exported.name}\` | ${summary} |\n`;
  });
  if (rows.length === 0) return "";
  return `\n| From \`${specifier}\` | What it is |\n| --- | --- |\n${rows.sort().join("")}`;
}

for (const folder of libraryFolders()) {
  const path = join(folder, "README.md");
  const readme = readFileSync(path, "utf8");
  const [text] = readme.split(HEADING);
  const tables = entries
    .filter((entry) => entry.folder === folder)
    .map((entry) => tableOf(entry, text))
    .join("");
  const wanted = tables ? `${text}${HEADING}\n${MARK}\n${tables}` : text;
  if (readme === wanted) continue;
  if (process.argv.includes("--update")) writeFileSync(path, wanted);
  else complain(`${relative(ROOT, path)} is behind its exports: run \`pnpm run api:update\`.`);
}

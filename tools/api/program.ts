import { join } from "node:path";
import ts from "typescript";
import { libraryFolders, readManifest } from "../build/workspace.ts";

/** What a user can import. */
export interface EntryPoint {
  readonly specifier: string;
  readonly folder: string;
  readonly source: string;
}

export function entryPoints(): EntryPoint[] {
  return libraryFolders().flatMap((folder) => {
    const { name, exports = {} } = readManifest(folder);
    return Object.entries(exports).map(([subpath, targets]) => ({
      specifier: name + subpath.slice(1),
      folder,
      source: join(folder, targets["@scrapyard/source"]),
    }));
  });
}

/** Compiles the entry points' sources strictly, together with files that exist only in memory. */
export function compile(
  entries: readonly EntryPoint[],
  files: ReadonlyMap<string, string> = new Map(),
): ts.Program {
  const options: ts.CompilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
    types: [],
    paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]])),
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  return ts.createProgram([...entries.map(({ source }) => source), ...files.keys()], options, host);
}

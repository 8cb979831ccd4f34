import type { AssemblyResult, Program, SourceFile } from "@scrapyard/asm";
import { scrapAssembler } from "@scrapyard/asm-scrap";
import { PROGRAMS } from "./programs.generated.ts";

/** Assembly source files, by their paths from the main file's folder. */
export type Sources = Readonly<Record<string, string>>;

/** The file that includes all the others. */
export const MAIN_SOURCE = "main.asm";

/** The game's source. */
export const GAME_SOURCES: Sources = PROGRAMS;

function resolvePath(name: string, from: string): string {
  const parts = from.split("/").slice(0, -1);
  for (const part of name.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** Assembles the game, with any changed or added files in place of its own. */
export function assembleGame(changes: Sources = {}): AssemblyResult {
  const files = new Map(Object.entries({ ...GAME_SOURCES, ...changes }));
  const read = (name: string, from = MAIN_SOURCE): SourceFile => {
    const file = resolvePath(name, from);
    const text = files.get(file);
    if (text === undefined) throw new Error(`the game has no file ${file}`);
    return { file, text };
  };
  return scrapAssembler.assemble(read(MAIN_SOURCE).text, { file: MAIN_SOURCE, include: read });
}

let original: Program | undefined;

/** The unchanged game. It is assembled once. */
export function originalGame(): Program {
  original ??= assembleGame().program;
  if (!original) throw new Error("the game's own source does not assemble");
  return original;
}

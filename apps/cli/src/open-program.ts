import type { Loadable } from "@scrapyard/cpu";
import {
  type OpenedProgram,
  type OpenOptions,
  openProgram,
  type System,
} from "@scrapyard/machines";
import type { Diagnostic } from "@scrapyard/text";
import { EXIT_PROGRAM_WRONG, UserError } from "./errors.ts";
import { aboutFile, includeFile, readUserFile } from "./io/input.ts";
import { say, sayDiagnostics } from "./io/output.ts";
import { counted } from "./layout.ts";

/** A user's program, free of errors. */
export interface UsableProgram extends OpenedProgram {
  readonly name: string;
  readonly loadable: Loadable;
}

function summarise(name: string, { diagnostics, likelyIsas = [] }: OpenedProgram): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const count = `${counted(errors, "error")} in ${name}`;
  const flags = likelyIsas.map((id) => `--isa ${id}`).join(" or ");
  return flags ? `${count}. It looks like a program for another CPU: try ${flags}` : count;
}

/**
 * Reads and, if need be, compiles and assembles a file. Prints its diagnostics, but for the warnings
 * that are `leftToCaller`; errors then throw.
 */
export async function openProgramFile(
  system: System,
  path: string,
  flags: OpenOptions,
  leftToCaller: (warning: Diagnostic) => boolean = () => false,
): Promise<UsableProgram> {
  const file = readUserFile(path);
  const options = { include: includeFile, ...flags };
  const opened = await openProgram(system, file, options).catch((error: unknown) => {
    throw aboutFile(file.name, error);
  });
  sayDiagnostics(opened.diagnostics.filter((each) => !leftToCaller(each)));
  const { loadable } = opened;
  if (!loadable) throw new UserError(summarise(file.name, opened), EXIT_PROGRAM_WRONG);
  return { ...opened, name: file.name, loadable };
}

/** Tells the user where a program was guessed to start. */
export function sayEntryNotes({ notes = [] }: UsableProgram): void {
  for (const note of notes) say(`note: ${note}; --entry sets another`);
}

/** Throws a `UserError` for an empty program. */
export function requireInstructions({ name, loadable }: UsableProgram): void {
  if (loadable.words.length === 0) throw new UserError(`${name}: there is no instruction to run`);
}

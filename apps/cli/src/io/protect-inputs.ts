import type { OpenedProgram } from "@scrapyard/machines";
import { cpuFileOf } from "../resolve-isa.ts";
import { refuseToOverwrite } from "./output-file.ts";

/** Throws a `UserError` if an output is the program's file, one that gave it words, or the CPU's. */
export function protectInputs(
  path: string,
  { program }: OpenedProgram,
  isa: string | undefined,
  outputs: readonly (string | undefined)[],
): void {
  const sources = program?.lines.map(({ file = path }) => file) ?? [];
  for (const input of new Set([path, cpuFileOf(isa), ...sources])) {
    for (const output of outputs) refuseToOverwrite(input, output);
  }
}

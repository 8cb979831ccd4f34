import type { Cpu } from "./cpu.ts";
import type { InstructionTable } from "./instruction-table.ts";

/** The fast engine of a table whose rows have meanings. */
export function generatedEngine({ meanings }: InstructionTable): Cpu["runFast"] {
  if (!meanings) throw new TypeError("an engine can only be generated from a table with meanings");
  return (state, slice, io) => meanings.run(state, slice, io);
}

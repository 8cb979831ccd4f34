import { tableAssembler } from "@scrapyard/asm";
import { type Cpu, type CpuSpec, defineCpu, type MeaningSpec } from "@scrapyard/cpu";
import { latchBoard } from "./board.ts";
import type { System } from "./system.ts";

/**
 * A CPU, or a CPU with whichever parts of a {@link System} it has of its own.
 * For a CPU whose rows have meanings, write `SystemSpec<MeaningSpec>`.
 */
export type SystemSpec<Spec = Cpu | CpuSpec> =
  Spec | (Partial<Omit<System, "cpu">> & { readonly cpu: Spec });

/**
 * Makes a whole system of a new CPU. What it lacks comes from its declarations: an assembler from
 * its instruction table, and a board from its input and output registers.
 */
export function defineSystem(spec: SystemSpec<Cpu | CpuSpec | MeaningSpec>): System {
  const parts = "cpu" in spec ? spec : { cpu: spec };
  const cpu = "runFast" in parts.cpu ? parts.cpu : defineCpu(parts.cpu);
  return {
    assembler: tableAssembler(cpu),
    examples: [],
    createBoard: (options) => latchBoard(cpu, options),
    ...parts,
    cpu,
  };
}

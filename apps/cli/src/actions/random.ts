import { randomProgram } from "@scrapyard/checks";
import { refusing } from "../errors.ts";
import { refuseToOverwrite, writeOutput } from "../io/output-file.ts";
import { cpuFileOf, resolveIsa } from "../resolve-isa.ts";

interface RandomFlags {
  readonly isa?: string;
  readonly seed?: number;
  readonly without?: readonly string[];
  readonly output: string;
}

/** Short enough to type again from the program's first line. */
const NEW_SEEDS = 1_000_000;

export async function printRandomProgram(flags: RandomFlags): Promise<void> {
  const { isa, seed = Math.floor(Math.random() * NEW_SEEDS), without, output } = flags;
  const system = await resolveIsa(isa);
  refuseToOverwrite(cpuFileOf(isa), output);
  const { source } = refusing("random", () => randomProgram(system, { seed, without }));
  writeOutput(output, source);
}

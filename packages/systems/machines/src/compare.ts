import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import type { System } from "@scrapyard/system";

/** The n of the reports' own benchmark. */
export const DEFAULT_RELPRIME_N = 5040;
/** Some of the CPUs compare only signed numbers. */
export const MAX_RELPRIME_N = 32767;

/** What relPrime(n) costs on one CPU. */
export interface Comparison {
  readonly isa: string;
  readonly name: string;
  readonly result: number;
  /** The size of the program. */
  readonly bytes: number;
  readonly instructions: number;
  readonly cycles: number;
  /** Cycles per instruction. */
  readonly cpi: number;
  /** The original board's clock, and the time at it; null where the clock is not known. */
  readonly clockHertz: number | null;
  readonly seconds: number | null;
}

const INSTRUCTION_LIMIT = 1e8;

function measure({ cpu, assembler, examples, relPrime }: System, n: number): Comparison[] {
  const example = examples.find(({ file }) => file === "relprime.asm");
  if (!relPrime || !example) return [];
  const program = assembleOrThrow(assembler, example.source);
  const machine = new Machine(cpu);
  machine.load(program);
  machine.setRegister(relPrime.input, n);
  const stop = machine.run({ instructions: INSTRUCTION_LIMIT });
  if (stop !== "halt") throw new Error(`relPrime(${n}) on ${cpu.name} ended in a ${stop}`);
  const { instructions, cycles } = machine.state;
  return [
    {
      isa: cpu.id,
      name: cpu.name,
      result: machine.getRegister(relPrime.output),
      bytes: 2 * program.words.length,
      instructions,
      cycles,
      cpi: cycles / instructions,
      clockHertz: cpu.clockHertz ?? null,
      seconds: cpu.clockHertz ? cycles / cpu.clockHertz : null,
    },
  ];
}

/** Runs each system's relPrime example. Throws a RangeError unless n is 1 to 32,767. */
export function compareRelPrime(
  systems: readonly System[],
  n: number = DEFAULT_RELPRIME_N,
): Comparison[] {
  if (!Number.isInteger(n) || n < 1 || n > MAX_RELPRIME_N) {
    throw new RangeError(`n must be a whole number from 1 to ${MAX_RELPRIME_N}`);
  }
  return systems.flatMap((system) => measure(system, n));
}

import type { Program } from "@scrapyard/asm";
import { type Instruction, Machine } from "@scrapyard/cpu";
import { GuardedRun, ProgramGuard, type System } from "@scrapyard/system";
import { didYouMean } from "@scrapyard/text";
import { Composer } from "./composer.ts";
import { Dice } from "./dice.ts";
import type { Draft, Encoded } from "./draft.ts";
import { Operands } from "./operands.ts";
import { assemblesAsMeant, sourceOf } from "./source.ts";

/** Options of {@link randomProgram}. */
export interface RandomOptions {
  /** A whole number from 0 to 2³² − 1. */
  readonly seed: number;
  /** Mnemonics to leave out, such as those that the hardware does not have yet. */
  readonly without?: readonly string[] | undefined;
}

/** A program that halts without a fault. */
export interface RandomProgram {
  readonly source: string;
  /** What `source` assembles to. */
  readonly program: Program;
  /** How many instructions it runs. */
  readonly instructions: number;
}

const ATTEMPTS = 6;
/** A shorter program is kept only if no attempt does better. */
const ENOUGH_INSTRUCTIONS = 200;

function rowsWithout({ cpu }: System, without: readonly string[]): Instruction[] {
  const { instructions } = cpu;
  const left = without.flatMap((mnemonic) => {
    const forms = instructions.forms(mnemonic);
    if (forms.length > 0) return forms;
    const known = instructions.rows.map((row) => row.mnemonic);
    throw new RangeError(
      `${cpu.name} has no instruction "${mnemonic}"${didYouMean(mnemonic, known)}`,
    );
  });
  // Another spelling of an instruction has its pattern.
  const rows = instructions.rows.filter(
    (row) => !left.some(({ pattern }) => pattern === row.pattern),
  );
  if (rows.length === 0) throw new RangeError("no instruction is left");
  return rows;
}

/** Assembles the source and runs it as a user will. It must end just as the draft did. */
function prove(system: System, source: string, { state }: Draft): RandomProgram | undefined {
  const { program } = system.assembler.assemble(source);
  if (!program) return undefined;
  const { instructions, registers } = state;
  const machine = new Machine(system.cpu);
  machine.load(program);
  const guard = new ProgramGuard(system, machine, [program]);
  const isAsDrafted =
    new GuardedRun(machine, { guard }).run({ instructions }) === "halt" &&
    machine.state.instructions === instructions &&
    machine.state.registers.join() === registers.join();
  return isAsDrafted ? { source, program, instructions } : undefined;
}

/**
 * Writes a random program for any CPU, from its instruction table. The same seed gives the same
 * program. Throws a RangeError if it finds no way to halt.
 */
export function randomProgram(
  system: System,
  { seed, without = [] }: RandomOptions,
): RandomProgram {
  const { cpu } = system;
  const rows = rowsWithout(system, without);
  const oneWordRows = rows.filter(({ bits }) => bits.size === 1);
  const mayHalt = rows
    .map((row) => cpu.instructions.summarize(row))
    .some((summary) => !summary || summary.halts || summary.jumps);
  const dice = new Dice(seed);
  let best: RandomProgram | undefined;
  for (let attempt = 0; mayHalt && attempt < ATTEMPTS; attempt++) {
    const composer = new Composer(system, rows, dice);
    if (!composer.compose()) continue;
    const { draft } = composer;
    const operands = new Operands(draft, dice);
    const decoy = (address: number): Encoded | undefined => {
      const encoded = oneWordRows.length > 0 ? operands.encode(dice.pick(oneWordRows)) : undefined;
      return encoded && assemblesAsMeant(system, encoded, address) ? encoded : undefined;
    };
    const title = `A random program for ${cpu.name}, seed ${seed}. It halts after ${draft.state.instructions} instructions.`;
    const source = `${cpu.notation.comment} ${title}\n${sourceOf(system, draft, decoy)}`;
    const proven = prove(system, source, draft);
    if (proven && proven.instructions > (best?.instructions ?? 0)) best = proven;
    if (best && best.instructions >= ENOUGH_INSTRUCTIONS) break;
  }
  if (best) return best;
  throw new RangeError(
    `no program was found that halts on ${cpu.name}; it needs an instruction that halts, or that can jump to itself`,
  );
}

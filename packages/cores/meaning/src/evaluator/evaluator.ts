import { NEXT } from "../code.ts";
import { type Allowance, ILLEGAL_INSTRUCTION } from "../design.ts";
import type { Program } from "../program.ts";
import { type Action, closureOf } from "./closures.ts";
import type { Frame } from "./frame.ts";

/** How an instruction word is run. */
interface Routine {
  readonly action: Action;
  readonly row: number;
  readonly cycles: number;
  readonly locals: number;
  /** How often it is still to run before it is specialised; 0 once it is. */
  wait: number;
}

/** After so many runs a word is specialised: it gets closures in which its fields are constants. */
const RUNS_BEFORE_SPECIALISING = 200;

/**
 * The lowest layer: it runs meanings statement by statement, on the state itself. It alone halts
 * and faults, and it is all that runs where code cannot be generated.
 */
export class Evaluator {
  private readonly program: Program;
  private readonly byRow = new Map<number, Routine>();
  private readonly byWord = new Map<number, Routine>();

  constructor(program: Program) {
    this.program = program;
  }

  /** The rows that it has met so far. */
  get rowsMet(): number[] {
    return [...this.byRow.keys()];
  }

  /** Runs one instruction, and more until either count, a stop or a breakpoint is reached. */
  run(frame: Frame, allowance: Allowance, lastInstruction: number, lastCycle: number): void {
    const { state, registers, memory, locals } = frame;
    const { storage, design } = this.program;
    const { pcSlot, selfJump = "halts-if-idle" } = design;
    const words = Math.min(storage.words, design.memory.words);
    try {
      do {
        const pc = registers[pcSlot];
        const index = storage.indexAt(pc);
        const routine = this.routineOf(memory[index]);
        if (!routine) {
          state.fault = ILLEGAL_INSTRUCTION;
          return;
        }
        while (locals.length < routine.locals) locals.push(0);
        frame.begin(pc, routine.cycles);
        frame.first = memory[index];
        frame.second = memory[index + 1 === words ? 0 : index + 1];
        if (routine.action(frame) && state.fault !== undefined) {
          frame.undo();
          return;
        }
        const next = locals[NEXT];
        if (next === pc && selfJump !== "loops") {
          state.halted ||= selfJump === "halts" || !frame.changedAnything();
        }
        registers[pcSlot] = next;
        state.instructions++;
        state.cycles += frame.cycles;
        frame.begin(next, 0);
      } while (
        state.instructions < lastInstruction &&
        state.cycles < lastCycle &&
        mayGoOn(frame, allowance, pcSlot)
      );
    } catch (error) {
      // A device has thrown. The instruction has then not happened, and can be tried again.
      frame.undo();
      throw error;
    }
  }

  private routineOf(word: number): Routine | undefined {
    const routine = this.byWord.get(word);
    if (!routine) return this.decode(word);
    if (routine.wait === 0 || --routine.wait > 0) return routine;
    const own = this.routineFor(routine.row, word);
    this.byWord.set(word, own);
    return own;
  }

  private decode(word: number): Routine | undefined {
    const row = this.program.rowOf(word);
    if (row < 0) return undefined;
    const shared = this.byRow.get(row) ?? this.routineFor(row);
    this.byRow.set(row, shared);
    const routine = { ...shared, wait: RUNS_BEFORE_SPECIALISING };
    this.byWord.set(word, routine);
    return routine;
  }

  private routineFor(row: number, word?: number): Routine {
    const { program } = this;
    const { body, cycles, locals } =
      word === undefined ? program.code(row) : program.codeFor(row, { known: [word] });
    return { action: closureOf(program.storage, body), row, cycles, locals, wait: 0 };
  }
}

/** Whether nothing but the counts stands in the way of another instruction. */
export function mayGoOn(
  { state, registers }: Frame,
  allowance: Allowance,
  pcSlot: number,
): boolean {
  return (
    !state.halted &&
    state.fault === undefined &&
    allowance.cutShort !== true &&
    allowance.breakpoints[registers[pcSlot]] === 0
  );
}

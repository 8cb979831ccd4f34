import { type Code, NEXT } from "../code.ts";
import { type Allowance, ILLEGAL_INSTRUCTION } from "../design.ts";
import type { Program } from "../program.ts";
import { type Action, closureOf } from "./closures.ts";
import type { Frame } from "./frame.ts";

/** How an instruction word is run. */
interface Routine {
  action: Action;
  readonly row: number;
  readonly cycles: number;
  readonly locals: number;
  /** It stops counting at Infinity, once the routine is specialised. */
  runs: number;
}

/**
 * After so many runs a word gets closures of its own, in which its fields are constants. That pays
 * much sooner where no generated code will take over.
 */
const RUNS_BEFORE_SPECIALISING = { usually: 2000, alone: 20 };

/**
 * The lowest layer: it runs meanings statement by statement, on the state itself. It alone halts
 * and faults, and it is all that runs where code cannot be generated.
 */
export class Evaluator {
  /** Whether there is no faster layer. */
  isAlone = false;
  private readonly program: Program;
  private readonly byRow = new Map<number, Action>();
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
    const routine = this.byWord.get(word) ?? this.decode(word);
    if (!routine || routine.runs === Infinity) return routine;
    if (++routine.runs >= RUNS_BEFORE_SPECIALISING[this.isAlone ? "alone" : "usually"]) {
      const code = this.program.codeFor(routine.row, { known: [word] });
      routine.action = this.closureOf(code);
      routine.runs = Infinity;
    }
    return routine;
  }

  private decode(word: number): Routine | undefined {
    const row = this.program.rowOf(word);
    if (row < 0) return undefined;
    const code = this.program.code(row);
    const action = this.byRow.get(row) ?? this.closureOf(code);
    this.byRow.set(row, action);
    const { cycles, locals } = code;
    const routine = { action, row, cycles, locals, runs: 0 };
    this.byWord.set(word, routine);
    return routine;
  }

  private closureOf({ body }: Code): Action {
    return closureOf(this.program.storage, body);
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

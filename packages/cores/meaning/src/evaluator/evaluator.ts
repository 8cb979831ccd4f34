import { NEXT } from "../code.ts";
import { type Allowance, type Design, ILLEGAL_INSTRUCTION } from "../design.ts";
import type { Program } from "../program.ts";
import { FIRST_LOCAL, type Frame, VALUE } from "./frame.ts";
import { Routines } from "./routines.ts";
import { perform } from "./step.ts";

/**
 * The lowest layer: it runs meanings step by step, on the state itself. It alone halts and faults,
 * and it is all that runs where code cannot be generated.
 */
export class Evaluator {
  readonly routines: Routines;
  // Designs differ in shape, so V8 would compile the loop anew for each one that it looked into.
  private readonly indexAt: (address: number) => number;
  private readonly pcSlot: number;
  private readonly selfJump: NonNullable<Design["selfJump"]>;
  private readonly words: number;

  constructor(program: Program) {
    const { storage, design } = program;
    this.routines = new Routines(program);
    this.indexAt = storage.indexAt;
    this.pcSlot = design.pcSlot;
    this.selfJump = design.selfJump ?? "halts-if-idle";
    this.words = Math.min(storage.words, design.memory.words);
  }

  /** Runs one instruction, and more until either count, a stop or a breakpoint is reached. */
  run(frame: Frame, allowance: Allowance, lastInstruction: number, lastCycle: number): void {
    const { state } = frame;
    try {
      do this.execute(frame);
      while (
        state.instructions < lastInstruction &&
        state.cycles < lastCycle &&
        this.mayGoOn(frame, allowance)
      );
    } catch (error) {
      // A device has thrown. The instruction has then not happened, and can be tried again.
      frame.undo();
      throw error;
    }
  }

  /** Whether nothing but the counts stands in the way of another instruction. */
  mayGoOn({ state, registers }: Frame, allowance: Allowance): boolean {
    return (
      !state.halted &&
      state.fault === undefined &&
      allowance.cutShort !== true &&
      allowance.breakpoints[registers[this.pcSlot]] === 0
    );
  }

  private execute(frame: Frame): void {
    const { state, registers, memory } = frame;
    frame.begin();
    const pc = registers[this.pcSlot];
    const index = this.indexAt(pc);
    const routine = this.routines.of(memory[index]);
    if (!routine) {
      state.fault = ILLEGAL_INSTRUCTION;
      return;
    }
    if (frame.values.length < routine.values) frame.values = new Int32Array(routine.values);
    const { values } = frame;
    values[VALUE.pc] = pc;
    values[VALUE.firstWord] = memory[index];
    values[VALUE.secondWord] = memory[index + 1 === this.words ? 0 : index + 1];
    values[VALUE.cycles] = routine.cycles;
    perform(routine.first, frame);
    if (state.fault !== undefined) {
      frame.undo();
      return;
    }
    const next = values[FIRST_LOCAL + NEXT];
    if (next === pc && this.selfJump !== "loops") {
      state.halted ||= this.selfJump === "halts" || !frame.changedAnything();
    }
    registers[this.pcSlot] = next;
    state.instructions++;
    state.cycles += values[VALUE.cycles];
  }
}

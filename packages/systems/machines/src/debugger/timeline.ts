import type { Machine, Snapshot } from "@scrapyard/cpu";
import type { Board } from "../board.ts";
import { CLOCKS_BETWEEN_CHECKPOINTS, History } from "./history.ts";
import { InstructionMix } from "./instruction-mix.ts";
import { type Location, writeLocation } from "./locations.ts";

interface Input {
  readonly control: string;
  readonly value: number;
}

/** Something done to a run from outside: working one of the board's controls, or an edit. */
export type Action = Input | { readonly location: Location; readonly value: number };

interface Moment {
  readonly machine: Snapshot;
  readonly board: unknown;
  readonly mix: Float64Array;
  readonly instructionStart: number;
  readonly instructionWord: number;
  readonly waitingInputs: readonly Input[];
}

const NO_INPUTS: readonly Input[] = [];

/**
 * A run of a board that can be wound back and forth. Every clock is the cycle engine's, so even
 * the latches and wires are the same on each pass through a position.
 */
export class Timeline {
  /** Clocks so far. Unlike the CPU's count of cycles, it includes those of a faulting instruction. */
  position = 0;
  /** The position at which the last clock's instruction began. */
  instructionStart = 0;
  /** Controls that were worked in mid-instruction. The board gets them when it ends. */
  waitingInputs = NO_INPUTS;
  readonly mix: InstructionMix;
  readonly history: History<Moment, Action>;
  private readonly board: Board;
  private readonly machine: Machine;
  private instructionWord = 0;

  constructor(board: Board) {
    const { hardware, instructions, name } = board.machine.cpu;
    if (!hardware) throw new Error(`${name} has no control unit and datapath to step through`);
    this.board = board;
    this.machine = board.machine;
    this.mix = new InstructionMix(instructions);
    this.history = new History(() => this.capture());
  }

  /** Runs one clock of a CPU that has not stopped, and replays what was recorded after it. */
  clock(): void {
    const { machine } = this;
    const { state } = machine;
    const { instructions } = state;
    if (machine.betweenInstructions) {
      this.instructionStart = this.position;
      this.instructionWord = machine.readMemory(machine.pc);
    }
    machine.stepClock();
    this.position++;
    if (state.instructions !== instructions) {
      this.mix.add(this.instructionWord, state.cycles - state.startCycle);
    }
    if (this.waitingInputs !== NO_INPUTS) this.deliverInputs();
    if ((this.position & (CLOCKS_BETWEEN_CHECKPOINTS - 1)) === 0) {
      this.history.checkpoint(this.position);
    }
    this.replayActions();
  }

  /** Applies an action and records it, in place of all that was recorded further on. */
  act(action: Action): void {
    this.history.record(this.position, action);
    this.apply(action);
  }

  /** Goes to a position that the run has been at, as it was when the run left it. */
  seek(position: number): void {
    this.restore(this.history.rewind((checkpoint) => checkpoint.position <= position));
    while (this.position < position) this.clock();
  }

  /** Goes to the last checkpoint at or before a count of cycles. */
  rewindToCycle(cycle: number): void {
    this.restore(this.history.rewind(({ state }) => state.machine.state.cycles <= cycle));
  }

  private replayActions(): void {
    const { history } = this;
    while (history.nextActionAt === this.position) this.apply(history.takeAction());
  }

  private apply(action: Action): void {
    if ("location" in action) {
      writeLocation(this.machine, action.location, action.value);
    } else {
      this.waitingInputs = [...this.waitingInputs, action];
      this.deliverInputs();
    }
  }

  private deliverInputs(): void {
    if (!this.machine.betweenInstructions) return;
    for (const { control, value } of this.waitingInputs) this.board.input(control, value);
    this.waitingInputs = NO_INPUTS;
  }

  private capture(): Moment {
    return {
      machine: this.machine.snapshot(),
      board: this.board.save(),
      mix: this.mix.totals.slice(),
      instructionStart: this.instructionStart,
      instructionWord: this.instructionWord,
      waitingInputs: this.waitingInputs,
    };
  }

  private restore({ position, state }: { position: number; state: Moment }): void {
    this.machine.restore(state.machine);
    this.board.restore(state.board);
    this.mix.totals.set(state.mix);
    this.instructionStart = state.instructionStart;
    this.instructionWord = state.instructionWord;
    this.waitingInputs = state.waitingInputs;
    this.position = position;
    this.replayActions();
  }
}

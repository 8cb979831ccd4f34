import type { Machine, Snapshot } from "@scrapyard/cpu";
import type { Board, Conventions, ProgramGuard } from "@scrapyard/system";
import { CallStack, type CallState } from "./call-stack.ts";
import { InstructionMix } from "./instruction-mix.ts";
import { type Location, writeLocation } from "./locations.ts";
import { Tripwires } from "./tripwires.ts";

interface Input {
  readonly control: string;
  readonly value: number;
}

/** Something done to a run from outside: working one of the board's controls, or an edit. */
export type Action = Input | { readonly location: Location; readonly value: number };

interface Latch {
  readonly name: string;
  readonly slot: number;
  readonly value: number;
}

/** What a stepper keeps beside the machine. */
interface Progress {
  /** Clocks so far. Unlike the CPU's count of cycles, it includes those of a faulting instruction. */
  position: number;
  /** Where the fast engine last stopped, or {@link NEVER}. */
  leaptAt: number;
  /** The latches that have not changed since then. The fast engine may have passed over their last load. */
  doubtfulLatches: readonly Latch[];
  /** Of the last clock's instruction: the position at which it began, its address and first word. */
  instructionStart: number;
  instructionAddress: number;
  instructionWord: number;
  jump: ReturnType<CallStack["before"]>;
  /** Controls that were worked in mid-instruction. The board gets them when it ends. */
  waitingInputs: readonly Input[];
}

/** All of a run at one position. */
export interface Moment {
  readonly machine: Snapshot;
  readonly board: unknown;
  readonly mix: Float64Array;
  readonly calls: CallState;
  readonly progress: Readonly<Progress>;
}

export interface LeapOptions {
  readonly shouldStop?: () => boolean;
  /** Follows every call and return, however slow that is. */
  readonly needsCalls?: boolean;
}

/** As `leaptAt`: every clock so far was run by itself. */
export const NEVER: number = Number.NEGATIVE_INFINITY;

const NO_INPUTS: readonly Input[] = [];
/** A leap ends after so many. Where calls come this thickly, following them costs too much. */
const MOST_HANDOVERS = 1 << 12;
const ADDRESSES = 0x10000;
const LONGEST_SHORT_HOP = 64;

/**
 * Takes a board forward, and keeps count of its calls and its instruction mix. On a CPU with no
 * control unit, a clock is a whole instruction.
 */
export class Stepper {
  readonly progress: Progress = {
    position: 0,
    leaptAt: NEVER,
    doubtfulLatches: [],
    instructionStart: 0,
    instructionAddress: 0,
    instructionWord: 0,
    jump: undefined,
    waitingInputs: NO_INPUTS,
  };
  readonly machine: Machine;
  readonly mix: InstructionMix;
  readonly calls: CallStack;
  private readonly board: Board;
  private readonly conventions: Conventions;
  private readonly guard: ProgramGuard | undefined;
  /** By address: how many instructions lie between there and a tripwire; 0 for many. */
  private readonly hops = new Uint8Array(ADDRESSES);
  private tripwires: Tripwires | undefined = undefined;

  constructor(board: Board, conventions: Conventions, guard: ProgramGuard | undefined) {
    this.board = board;
    this.machine = board.machine;
    this.conventions = conventions;
    this.guard = guard;
    this.mix = new InstructionMix(this.machine.cpu.instructions);
    this.calls = new CallStack(this.machine, conventions);
  }

  /** Runs one clock of a CPU that has not stopped. */
  clock(): void {
    const { machine, progress } = this;
    const { cpu, state } = machine;
    const { instructions, cycles } = state;
    // Not sooner, since the wires of the clock that loads a latch still carry its old value.
    if (progress.doubtfulLatches.length > 0) this.trustChangedLatches();
    if (machine.betweenInstructions) {
      if (cpu.interruptPending?.(state)) this.calls.restart();
      this.beginInstruction();
    }
    if (cpu.hardware) machine.stepClock();
    else machine.stepInstruction();
    progress.position++;
    if (state.instructions !== instructions) {
      const start = cpu.hardware ? state.startCycle : cycles;
      this.mix.add(progress.instructionWord, state.cycles - start);
      this.endInstruction();
    }
    if (progress.waitingInputs !== NO_INPUTS) this.deliverInputs();
  }

  /**
   * Runs whole instructions on the fast engine, until the position is `end` or a little more. It asks
   * `shouldStop` at each of the {@link Tripwires}, and may end early. The mix and the latches fall
   * behind, and so do the calls of a program that makes many, unless `needsCalls`. A faulting
   * instruction is left for {@link clock}, which counts its clocks.
   */
  leap(end: number, breakpoints: ReadonlySet<number>, options: LeapOptions): void {
    const { machine, progress, calls } = this;
    const { cpu, state } = machine;
    const { shouldStop, needsCalls = false } = options;
    const unit = cpu.hardware ? "cycles" : "instructions";
    const offset = progress.position - state[unit];
    const followsCalls = needsCalls || calls.state.unseenUntil === undefined;
    this.tripwires ??= new Tripwires(machine, calls.sites, this.guard);
    this.tripwires.arm(breakpoints, followsCalls);
    let handovers = 0;
    for (; handovers < MOST_HANDOVERS && progress.position < end; handovers++) {
      if (calls.state.delayed || this.tripwires.has(machine.pc)) {
        this.beginInstruction();
        machine.stepInstruction();
        if (state.fault === undefined) this.endInstruction();
      } else {
        this.hop(end - progress.position);
      }
      progress.position = state[unit] + offset;
      if (machine.stopped || shouldStop?.()) break;
    }
    state.fault = undefined;
    progress.leaptAt = progress.position;
    progress.doubtfulLatches = Object.entries(cpu.hardware?.latches ?? {}).map(([name, slot]) => ({
      name,
      slot,
      value: state.latches[slot],
    }));
    const isTooBusy = handovers === MOST_HANDOVERS && !needsCalls;
    if (!followsCalls || isTooBusy) calls.loseTrack(progress.position);
  }

  apply(action: Action): void {
    if ("location" in action) {
      writeLocation(this.machine, action.location, action.value, this.conventions.windows);
    } else {
      this.progress.waitingInputs = [...this.progress.waitingInputs, action];
      this.deliverInputs();
    }
  }

  capture(): Moment {
    return {
      machine: this.machine.snapshot(),
      board: this.board.save(),
      mix: this.mix.totals.slice(),
      calls: this.calls.state,
      progress: { ...this.progress },
    };
  }

  restore(moment: Moment): void {
    this.machine.restore(moment.machine);
    this.board.restore(moment.board);
    this.mix.totals.set(moment.mix);
    this.calls.state = moment.calls;
    Object.assign(this.progress, moment.progress);
  }

  /**
   * Runs to the next tripwire. An engine takes time to start on a long run, so it is told how short
   * this one was the last time.
   */
  private hop(clocks: number): void {
    const { machine, hops } = this;
    const { cpu, state, pc } = machine;
    const start = state.instructions;
    const expected = hops[pc] || Number.POSITIVE_INFINITY;
    const stop = machine.run(
      cpu.hardware
        ? { instructions: expected, cycles: clocks }
        : { instructions: Math.min(expected, clocks) },
    );
    const length = state.instructions - start;
    const isShort = stop === "breakpoint" && length < LONGEST_SHORT_HOP;
    hops[pc] = isShort ? Math.max(length, hops[pc]) : 0;
  }

  private trustChangedLatches(): void {
    const { progress } = this;
    const { latches } = this.machine.state;
    const isUnchanged = ({ slot, value }: Latch): boolean => latches[slot] === value;
    if (progress.doubtfulLatches.every(isUnchanged)) return;
    progress.doubtfulLatches = progress.doubtfulLatches.filter(isUnchanged);
  }

  private beginInstruction(): void {
    const { progress, machine } = this;
    const { pc } = machine;
    const word = machine.readMemory(pc);
    progress.instructionStart = progress.position;
    progress.instructionAddress = pc;
    progress.instructionWord = word;
    progress.jump = this.calls.before(pc, word, progress.position);
  }

  private endInstruction(): void {
    const { instructionAddress, instructionWord, jump } = this.progress;
    this.calls.after(instructionAddress, instructionWord, jump);
  }

  private deliverInputs(): void {
    const { machine, progress } = this;
    if (!machine.betweenInstructions) return;
    const { pc } = machine;
    for (const { control, value } of progress.waitingInputs) this.board.input(control, value);
    progress.waitingInputs = NO_INPUTS;
    // Only a reset moves pc.
    if (machine.pc !== pc) this.calls.restart();
  }
}

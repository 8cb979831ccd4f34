import type { Disassembly, Machine, RunLimits, Snapshot, Stop } from "@scrapyard/cpu";
import type { Board } from "../board.ts";
import type { ProgramGuard } from "./program-guard.ts";
import { TRAIL_LENGTH, Trail } from "./trail.ts";

/** Options of a {@link GuardedRun}. */
export interface GuardedRunOptions {
  /** Without it the machine runs on through empty memory, as the hardware does. */
  readonly guard?: ProgramGuard | undefined;
  /** The machine's board, if it has one, so that a replay takes the devices back too. */
  readonly board?: Pick<Board, "save" | "restore"> | undefined;
  /** The run stops with `breakpoint` when `pc` is one of these. */
  readonly breakpoints?: readonly number[] | undefined;
  /** Runs one instruction, where each must be seen, as for a trace. Nothing is then replayed. */
  readonly step?: (() => void) | undefined;
}

interface Checkpoint {
  readonly snapshot: Snapshot;
  readonly devices: unknown;
}

/** Instructions that ran at full speed, so that nobody saw them one by one. */
interface Stretch {
  readonly start: Checkpoint;
  /** The count of instructions at its end. */
  readonly end: number;
  /** The counts and registers at its end, to tell whether a replay took the same way. */
  readonly outcome: string;
  /** Whether it made writes that the guard has not heard of. */
  hasUnseenWrites: boolean;
}

/** A run this short is over before breakpoints on all empty memory could be set. */
const STEPPED_INSTRUCTIONS = 250;
/** Stepping is a few times slower, so a longer run with no guard does without its last instructions. */
const STEPPED_WITHOUT_REPLAY = 250_000;
/** How often the run may stop at a word that it has written before the breakpoints are renewed. */
const MOST_FALSE_ALARMS = 1000;
/** Bounds the memory that checkpoints take. */
const MOST_STRETCHES = 256;
/** Any word but 0 will do. */
const MARKER = 0xa5c3;

function outcomeOf({ state }: Machine): string {
  return [state.instructions, state.cycles, ...state.registers].join();
}

/**
 * Runs a machine at full speed, stops it before it leaves its program, and can tell its last
 * instructions. It keeps a checkpoint for each call of {@link run}, and replays from there only
 * what it turns out to need. A CPU with effects is stepped instead, and never replayed. It sets the machine's breakpoints.
 */
export class GuardedRun {
  /** True while the past is run again. A console should not print then. */
  isReplaying = false;
  private readonly machine: Machine;
  private readonly options: GuardedRunOptions;
  private readonly breakpoints: ReadonlySet<number>;
  private readonly trail: Trail;
  private readonly mayReplay: boolean;
  private readonly steppedInstructions: number;
  private stretches: Stretch[] = [];
  private hasBreakpoints = false;
  private falseAlarms = MOST_FALSE_ALARMS;

  constructor(machine: Machine, options: GuardedRunOptions = {}) {
    this.machine = machine;
    this.options = options;
    this.breakpoints = new Set(options.breakpoints);
    this.trail = new Trail(machine);
    // An effect is its author's code, and may print, or keep state that no snapshot holds.
    this.mayReplay = machine.cpu.instructions.meanings !== undefined;
    if (options.step || (options.guard && !this.mayReplay))
      this.steppedInstructions = Number.POSITIVE_INFINITY;
    else this.steppedInstructions = this.mayReplay ? STEPPED_INSTRUCTIONS : STEPPED_WITHOUT_REPLAY;
  }

  /** As `Machine.run`. Work the board's controls between calls, or through the scheduler. */
  run(limits: RunLimits = {}): Stop | "left-program" {
    const { machine, options } = this;
    const { state } = machine;
    const lastInstruction = state.instructions + (limits.instructions ?? Number.POSITIVE_INFINITY);
    const lastCycle = state.cycles + (limits.cycles ?? Number.POSITIVE_INFINITY);
    for (;;) {
      if (machine.stopped) return machine.stopped;
      if (this.breakpoints.has(machine.pc)) return "breakpoint";
      if (this.hasLeft()) return "left-program";
      if (state.instructions >= lastInstruction || state.cycles >= lastCycle) return "limit";
      if (state.instructions < this.steppedInstructions) this.step(options.step);
      else this.runStretch(lastInstruction, lastCycle);
    }
  }

  /** The last few instructions that completed, oldest first. */
  recent(): Disassembly[] {
    const from = this.machine.state.instructions - TRAIL_LENGTH;
    const latest = this.stretches.filter(({ end }) => end > from);
    this.revisit(latest, (stretch) => this.replay(stretch, from));
    return this.trail.recent();
  }

  private hasLeft(): boolean {
    const { guard } = this.options;
    if (!guard?.hasLeft) return false;
    // The word is zero, but the program may have written that zero.
    const { pc } = this.machine;
    this.reviewWrites((stretch) => this.touches(stretch, pc));
    return guard.hasLeft;
  }

  private step(runInstruction?: () => void): void {
    const { machine } = this;
    const { writes } = machine.state;
    // This takes a pending interrupt, which decides what the next instruction is.
    if (!runInstruction) machine.run({ instructions: 0 });
    this.trail.note();
    if (runInstruction) runInstruction();
    else machine.stepInstruction();
    this.options.guard?.noteWrites(writes);
  }

  /** Runs to a limit, a stop, or a word that may be outside the program. */
  private runStretch(lastInstruction: number, lastCycle: number): void {
    const { machine, breakpoints } = this;
    const { state } = machine;
    const { guard } = this.options;
    const start = this.save();
    do {
      if (this.falseAlarms++ >= MOST_FALSE_ALARMS) this.renewBreakpoints();
      machine.stepInstruction();
    } while (
      machine.run({
        instructions: lastInstruction - state.instructions,
        cycles: lastCycle - state.cycles,
      }) === "breakpoint" &&
      state.instructions < lastInstruction &&
      state.cycles < lastCycle &&
      !breakpoints.has(machine.pc) &&
      !guard?.hasLeft
    );
    const hasUnseenWrites = guard !== undefined && state.writes !== start.snapshot.state.writes;
    this.stretches = this.stretches.filter(
      (each) => each.hasUnseenWrites || each.end > state.instructions - TRAIL_LENGTH,
    );
    this.stretches.push({
      start,
      end: state.instructions,
      outcome: outcomeOf(machine),
      hasUnseenWrites,
    });
    if (this.stretches.length > MOST_STRETCHES) this.reviewWrites(() => true);
  }

  private renewBreakpoints(): void {
    const { machine, breakpoints } = this;
    const { guard } = this.options;
    // Most programs run only what was loaded, so the first breakpoints are simply on all else.
    if (guard && !this.hasBreakpoints) {
      machine.setBreakpointsOutside(
        guard.knownAddresses().filter((each) => !breakpoints.has(each)),
      );
    } else machine.setBreakpoints((guard?.outsideAddresses() ?? []).concat([...breakpoints]));
    this.hasBreakpoints = true;
    this.falseAlarms = 0;
  }

  /** Tells the guard of the writes in those stretches that matter. */
  private reviewWrites(matters: (stretch: Stretch) => boolean): void {
    const unseen = this.stretches.filter(({ hasUnseenWrites }) => hasUnseenWrites);
    this.revisit(unseen, (stretch) => {
      if (!matters(stretch)) return;
      this.replay(stretch, 0);
      stretch.hasUnseenWrites = false;
    });
  }

  /**
   * Whether a stretch uses the word at an address. It is run at full speed with a marker there,
   * which is some ten times faster than watching each instruction.
   */
  private touches({ start, end, outcome }: Stretch, address: number): boolean {
    const { machine } = this;
    this.restore(start);
    machine.writeMemory(address, MARKER);
    machine.run({ instructions: end - machine.state.instructions });
    return machine.readMemory(address) !== MARKER || outcomeOf(machine) !== outcome;
  }

  /** Runs a stretch again, an instruction at a time from the count `from` on. */
  private replay({ start, end }: Stretch, from: number): void {
    const { machine } = this;
    const { state } = machine;
    this.restore(start);
    if (state.instructions < from) machine.run({ instructions: from - state.instructions });
    while (state.instructions < end && !machine.stopped) this.step();
  }

  /** Lets `visit` take the machine into the past, and comes back to the present. */
  private revisit(stretches: readonly Stretch[], visit: (stretch: Stretch) => void): void {
    if (stretches.length === 0 || !this.mayReplay) return;
    const present = this.save();
    this.isReplaying = true;
    this.machine.setBreakpoints([]);
    stretches.forEach(visit);
    this.restore(present);
    this.falseAlarms = MOST_FALSE_ALARMS;
    this.isReplaying = false;
  }

  private save(): Checkpoint {
    return { snapshot: this.machine.snapshot(), devices: this.options.board?.save() };
  }

  private restore({ snapshot, devices }: Checkpoint): void {
    this.machine.restore(snapshot);
    this.options.board?.restore(devices);
  }
}

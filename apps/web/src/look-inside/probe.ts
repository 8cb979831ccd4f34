import { type MachineView, viewMachine } from "@scrapyard/debugger";
import type { LevelChange } from "@scrapyard/midi-uart";
import type { Pacer, PianoPongBoard } from "@scrapyard/piano-pong";

/** What the panel asks of the board's worker. With nothing in it, it only looks. */
export interface Probe {
  /** Emulated time for each unit of wall time; 0 holds the board. */
  readonly rate?: number;
  readonly breakpoints?: readonly number[];
  readonly step?: "clock" | "instruction" | "frame";
}

/** The answer to every {@link Probe}. */
export interface Reading {
  readonly view: MachineView;
  readonly memory: Uint16Array;
  readonly isHeld: boolean;
  readonly frames: number;
  /** Clocks since reset, on which the wire's changes are timed. */
  readonly time: number;
  readonly noteSlots: readonly number[];
  readonly wire: readonly LevelChange[];
}

/** On the cycle engine, so that there is a control state to show afterwards. */
function stepInstruction(board: PianoPongBoard): void {
  do board.stepClock();
  while (!board.machine.betweenInstructions);
}

/** Carries out a probe, in the board's worker. */
export function probeBoard(pacer: Pacer, { rate, breakpoints, step }: Probe): Reading {
  const { board } = pacer;
  const { machine } = board;
  if (breakpoints) machine.setBreakpoints(breakpoints);
  // A run would never get past a breakpoint that it starts on.
  const resumes = pacer.rate === 0 && rate !== undefined && rate > 0;
  if (step === "clock") board.stepClock();
  else if (step || resumes) stepInstruction(board);
  if (step === "frame") board.runFrame();
  pacer.rate = rate ?? pacer.rate;
  // The fast engine has no control states, so a running board is sampled with the other.
  if (pacer.rate > 0 && machine.run({ instructions: 0 }) === "limit") stepInstruction(board);
  return {
    view: viewMachine(machine),
    memory: machine.state.memory.slice(),
    isHeld: pacer.rate === 0,
    frames: board.frames,
    time: machine.time,
    noteSlots: board.noteSlots(),
    wire: board.midiWaveform(),
  };
}

import { Clock } from "@scrapyard/core-bus";
import type { Cpu, RunLimits } from "@scrapyard/cpu";
import { UserError } from "../errors.ts";
import { say } from "../io/output.ts";
import { parseDecimal } from "../options.ts";
import type { Driver } from "./drive.ts";
import type { RunFlags } from "./flags.ts";
import { type Bench, heldClockError } from "./set-up.ts";
import { parseControl } from "./settings.ts";

/** One `--at`. */
interface Cue {
  readonly written: string;
  readonly time: number;
  work(): void;
}

type Run = (limits: RunLimits) => ReturnType<Driver["run"]>;

/** As in a waveform. */
const ASSUMED_MEGAHERTZ = 100;

function clockOf({ clockHertz, name }: Cpu): Clock {
  if (clockHertz !== undefined) return new Clock(clockHertz);
  say(`note: ${name}'s clock is not known, so time is counted at ${ASSUMED_MEGAHERTZ} MHz`);
  return new Clock(ASSUMED_MEGAHERTZ * 1e6);
}

function parseCue(written: string, { system, board }: Bench, clock: Clock): Cue {
  const [, time = "", setting = ""] = /^([^:]*):(.*=.*)$/.exec(written) ?? [];
  const milliseconds = parseDecimal(time);
  if (milliseconds === undefined || !board) {
    throw new UserError(
      `--at ${written}: write it as milliseconds:control=value, such as 250:${board?.controls()[0]?.id ?? "go"}=1`,
    );
  }
  const [id, value] = parseControl(system, board, `--at ${written}`, setting);
  return { written, time: clock.cyclesIn(milliseconds / 1000), work: () => board.input(id, value) };
}

/** Obeys `--seconds` and `--at`: a run by emulated time, in which controls are worked on cue. */
export class Script {
  private readonly bench: Bench;
  private readonly end: number;
  /** Those still to come, earliest first; in a tie, as they were given. */
  private readonly cues: Cue[];

  constructor(bench: Bench, { seconds, at = [] }: RunFlags) {
    const clock = clockOf(bench.machine.cpu);
    this.bench = bench;
    this.end = seconds === undefined ? Number.POSITIVE_INFINITY : clock.cyclesIn(seconds);
    this.cues = at.map((cue) => parseCue(cue, bench, clock)).sort((a, b) => a.time - b.time);
  }

  get isTimeUp(): boolean {
    return this.bench.machine.time >= this.end;
  }

  /** Runs at most so many instructions. A CPU that halts waits for a cue that may restart it. */
  run(run: Run, instructions: number): ReturnType<Run> {
    const { bench, cues, end } = this;
    const { machine, board } = bench;
    const lastInstruction = machine.state.instructions + instructions;
    for (;;) {
      while (cues[0]?.time <= Math.min(machine.time, end)) cues.shift()?.work();
      const hasCue = cues[0]?.time <= end;
      const next = hasCue ? cues[0].time : end;
      const isHeld = board?.clockHeld();
      if (board && isHeld && !Number.isFinite(next)) throw heldClockError(board);
      const stop = isHeld
        ? "limit"
        : run({
            instructions: lastInstruction - machine.state.instructions,
            cycles: next - machine.time,
          });
      const waitsForCue = stop === "halt" && hasCue;
      if (stop !== "limit" && !waitsForCue) return stop;
      if (isHeld || waitsForCue) machine.wait(next - machine.time);
      else if (machine.state.instructions >= lastInstruction && machine.time < next) return "limit";
      if (!hasCue && this.isTimeUp) return "limit";
    }
  }

  /** Says which controls were never worked, as the run was over by then. */
  finish(): void {
    const missed = this.cues.map(({ written }) => `--at ${written}`);
    if (missed.length > 0) say(`note: the run ended before ${missed.join(", ")}`);
  }
}

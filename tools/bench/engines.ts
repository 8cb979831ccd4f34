import {
  ANSWERS,
  allContenders,
  type Contender,
  type Programs,
  type Progress,
} from "./contenders.ts";
import { median, repeat } from "./statistics.ts";

/** One contender's speed on one workload. */
export interface EngineResult extends Pick<Contender, "workload" | "name" | "engine"> {
  readonly microsecondsPerRun: number;
  readonly instructionsPerSecond: number;
  readonly cyclesPerSecond: number;
  /** Against avr8js: in cycles a second for the cycle engine, and otherwise in instructions. */
  readonly timesAvr8js: number;
  /** Against the clock of the CPU's original board, where that is known. */
  readonly timesBoard: number | undefined;
}

const WARM_UP_ROUNDS = 100;
const ROUNDS = 300;
/** Short enough for most turns to go uninterrupted on a busy machine. */
const TURN_MILLISECONDS = 1;
/** How many instructions pass between two looks at the clock. */
const STRIDE = { slow: 5_000, other: 25_000 };

/** Runs a contender's workload round and round, a turn at a time, and checks every answer. */
class Runner {
  /** The counts of one run. */
  readonly whole: Progress;
  private readonly contender: Contender;
  private answers = 0;
  private instructions = 0;

  constructor(contender: Contender) {
    this.contender = contender;
    contender.restart();
    this.whole = contender.advance(2 ** 29);
    this.finishRun(this.whole.answer);
  }

  /** Returns the seconds that a run takes at this turn's speed. */
  takeTurn(): number {
    const stride = ["cycle", "evaluator"].includes(this.contender.engine ?? "")
      ? STRIDE.slow
      : STRIDE.other;
    const before = this.runs;
    const start = performance.now();
    let elapsed = 0;
    while (elapsed < TURN_MILLISECONDS) {
      const { instructions, answer } = this.contender.advance(stride);
      this.instructions = instructions;
      if (answer !== undefined) this.finishRun(answer);
      elapsed = performance.now() - start;
    }
    return elapsed / 1000 / (this.runs - before);
  }

  /** How many runs are done, with the share of the one under way. */
  private get runs(): number {
    return this.answers + (this.instructions && this.instructions / this.whole.instructions);
  }

  private finishRun(answer: number | undefined): void {
    const { name, engine, workload } = this.contender;
    if (answer !== ANSWERS[workload]) {
      throw new Error(`${name} ${engine} gave ${answer} for ${workload}`);
    }
    this.answers++;
    this.instructions = 0;
    this.contender.restart();
  }
}

/** Measures all contenders in turns, so that a machine whose speed drifts treats them alike. */
export async function measureEngines(programs: Programs): Promise<EngineResult[]> {
  const contenders = await allContenders(programs);
  const runners = contenders.map((contender) => new Runner(contender));
  const takeTurns = (): number[] => runners.map((runner) => runner.takeTurn());
  repeat(WARM_UP_ROUNDS, takeTurns);
  const rounds = repeat(ROUNDS, takeTurns);
  const speeds = runners.map(({ whole: { instructions, cycles } }, index) => {
    const seconds = median(rounds.map((round) => round[index]));
    return {
      microsecondsPerRun: seconds * 1e6,
      instructionsPerSecond: instructions / seconds,
      cyclesPerSecond: cycles / seconds,
    };
  });
  return contenders.map(({ workload, name, engine, clockHertz }, index) => {
    const speed = speeds[index];
    // The game has no AVR version. avr8js runs instructions at much the same rate whatever they do.
    const yardstick = workload === "Piano Pong" ? "relPrime" : workload;
    const avr =
      speeds[
        contenders.findIndex((other) => other.name === "avr8js" && other.workload === yardstick)
      ];
    const unit = engine === "cycle" ? "cyclesPerSecond" : "instructionsPerSecond";
    const timesBoard = clockHertz && speed.cyclesPerSecond / clockHertz;
    return { workload, name, engine, ...speed, timesAvr8js: speed[unit] / avr[unit], timesBoard };
  });
}

import { ANSWERS, allContenders, type Contender, type Programs } from "./contenders.ts";
import { median } from "./statistics.ts";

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

const WARM_UP_ROUNDS = 4;
const ROUNDS = 15;
const TURN_MILLISECONDS = 12;

/** Runs a contender again and again for one turn, and returns the seconds that a run takes. */
function takeTurn(contender: Contender): number {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    const { answer } = contender.run();
    if (answer !== ANSWERS[contender.workload]) {
      throw new Error(
        `${contender.name} ${contender.engine} gave ${answer} for ${contender.workload}`,
      );
    }
    const elapsed = performance.now() - start;
    if (elapsed >= TURN_MILLISECONDS) return elapsed / runs / 1000;
  }
}

/** Measures all contenders in turns, so that a machine whose speed drifts treats them alike. */
export async function measureEngines(programs: Programs): Promise<EngineResult[]> {
  const contenders = await allContenders(programs);
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
    contenders.map(takeTurn),
  ).slice(WARM_UP_ROUNDS);
  const speeds = contenders.map((contender, index) => {
    const seconds = median(rounds.map((round) => round[index]));
    const { instructions, cycles } = contender.run();
    return {
      microsecondsPerRun: seconds * 1e6,
      instructionsPerSecond: instructions / seconds,
      cyclesPerSecond: cycles / seconds,
    };
  });
  return contenders.map(({ workload, name, engine, clockHertz }, index) => {
    const speed = speeds[index];
    const avr =
      speeds[
        contenders.findIndex((other) => other.name === "avr8js" && other.workload === workload)
      ];
    const unit = engine === "cycle" ? "cyclesPerSecond" : "instructionsPerSecond";
    const timesBoard = clockHertz && speed.cyclesPerSecond / clockHertz;
    return { workload, name, engine, ...speed, timesAvr8js: speed[unit] / avr[unit], timesBoard };
  });
}

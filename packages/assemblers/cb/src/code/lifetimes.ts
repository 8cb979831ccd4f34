import { CALL_RESULT, type Routine, type Step, sumsOf, type Variable } from "../lowering/steps.ts";

/** When a variable needs a place. Step n reads at time 2n and writes at 2n + 1. */
export interface Lifetime {
  readonly variable: Variable;
  readonly start: number;
  end: number;
  /** The time of the first call after the start, which reads its arguments and then clobbers. */
  readonly nextCall: number;
  /** How many loops are round its declaration. */
  readonly depth: number;
}

/** The time at which parameters are written. */
const ON_ENTRY = -1;

/** For each step: the time of the first call from it on. */
function nextCalls(steps: readonly Step[]): number[] {
  const times = Array<number>(steps.length + 1).fill(Number.POSITIVE_INFINITY);
  for (let index = steps.length - 1; index >= 0; index--) {
    times[index] = steps[index].kind === "call" ? 2 * index : times[index + 1];
  }
  return times;
}

/** For each label: the time of the last jump to it, which for a loop is its end. */
function lastJumps(steps: readonly Step[]): Map<string, number> {
  return new Map(steps.flatMap((step, n) => (step.kind === "jump" ? [[step.label, 2 * n]] : [])));
}

/**
 * The lifetimes of a routine's variables, in the order of their starts. Each is written where it is
 * declared, so it lives from there to its last use, or to the end of the loops between the two.
 */
export function findLifetimes({ parameters, steps }: Routine): Lifetime[] {
  const calls = nextCalls(steps);
  const loopEnds = lastJumps(steps);
  const lifetimes = new Map<Variable, Lifetime>();
  /** The ends of the loops round the step, outermost first. */
  const loops: number[] = [];

  const touch = (variable: Variable, time: number): void => {
    const known = lifetimes.get(variable);
    if (known) {
      known.end = Math.max(known.end, loops[known.depth] ?? time);
    } else if (variable !== CALL_RESULT) {
      const nextCall = calls[Math.ceil(time / 2)];
      lifetimes.set(variable, { variable, start: time, end: time, nextCall, depth: loops.length });
    }
  };

  for (const parameter of parameters) touch(parameter, ON_ENTRY);
  steps.forEach((step, index) => {
    const time = 2 * index;
    if (step.kind === "loop") loops.push(loopEnds.get(step.label) ?? time);
    for (const { terms } of sumsOf(step)) for (const { variable } of terms) touch(variable, time);
    if (step.kind === "assign") touch(step.target, time + 1);
    if (loops.at(-1) === time) loops.pop();
  });
  return [...lifetimes.values()];
}

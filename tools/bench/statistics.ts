export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The milliseconds that an action takes. */
export function timed(action: () => void): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The CPU time of an action in Node, in milliseconds. Other programs do not add to it. */
export function cpuTime(action: () => void): number {
  const before = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The results of so many calls. */
export function repeat<Result>(times: number, action: () => Result): Result[] {
  return Array.from({ length: times }, action);
}

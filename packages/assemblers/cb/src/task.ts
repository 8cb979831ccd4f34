/**
 * A recursive function written as a generator, so that its depth costs heap, not JavaScript's
 * stack. Each cycle of calls must go through {@link descend}; the others are a plain `yield*`.
 */
export type Task<Result = void> = Generator<Task<unknown>, Result, unknown>;

/** Has {@link runTask} run a nested task, and gives its result. */
export function* descend<Result>(task: Task<Result>): Task<Result> {
  return (yield task) as Result;
}

/** Runs a task and all that it descends into. An exception in any of them ends the whole run. */
export function runTask<Result>(root: Task<Result>): Result {
  const stack: Task<unknown>[] = [root];
  let result: unknown;
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next(result);
    if (step.done) stack.pop();
    else stack.push(step.value);
    result = step.value;
  }
  return result as Result;
}

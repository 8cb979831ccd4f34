/**
 * A move through a run that may take long. It yields every few milliseconds, so that a `Runner` can
 * answer in between, and returns what ended it.
 */
export type Journey<Result> = Generator<void, Result, void>;

/** Makes a journey all at once. */
export function complete<Result>(journey: Journey<Result>): Result {
  for (;;) {
    const step = journey.next();
    if (step.done) return step.value;
  }
}

import { type Signal, signal } from "@preact/signals";

/** How long typing must rest before the source is built, in milliseconds. */
const TYPING_REST = 200;
/** A source that is slow to build waits this many times as long again, for a real pause. */
const REST_PER_BUILD = 3;

/** What a source builds to, kept up to date as it is typed without holding the typing up. */
export class LiveBuild<Result> {
  private readonly build: () => Result;
  private readonly result: Signal<Result>;
  private rest = TYPING_REST;
  private pending: ReturnType<typeof setTimeout> | undefined;

  constructor(build: () => Result) {
    this.build = build;
    this.result = signal(build());
  }

  /** The last result. Reading it subscribes, as with a signal. */
  get value(): Result {
    return this.result.value;
  }

  /** What the source builds to as it stands, even in the midst of typing. */
  latest(): Result {
    if (this.pending !== undefined) this.now();
    return this.result.peek();
  }

  /** Builds when the typing rests. */
  soon(): void {
    clearTimeout(this.pending);
    this.pending = setTimeout(() => this.now(), this.rest);
  }

  now(): void {
    clearTimeout(this.pending);
    this.pending = undefined;
    const started = performance.now();
    this.result.value = this.build();
    this.rest = TYPING_REST + REST_PER_BUILD * (performance.now() - started);
  }
}

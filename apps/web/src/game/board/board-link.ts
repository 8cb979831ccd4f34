import { type Remote, wrap } from "comlink";
import type { Emulator, Update } from "./emulator.ts";
import type { Match } from "./match.ts";

/** Why the game stands still. It runs while there is no reason. */
export type PauseReason = "player" | "hidden" | "set-up";

interface Listeners {
  onUpdate(update: Update): void;
  onProblem(message: string): void;
}

/**
 * The page's end of the worker that runs the board. It sends the wall clock once per display
 * frame, and only after the last answer, so a slow machine never builds a queue.
 */
export class BoardLink {
  readonly remote: Remote<Emulator>;
  private readonly listeners: Listeners;
  private readonly pauses = new Set<PauseReason>();
  private matchNumber = 0;
  private awaitsUpdate = false;

  constructor(listeners: Listeners) {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onerror = this.fail;
    this.remote = wrap<Emulator>(worker);
    this.listeners = listeners;
    requestAnimationFrame(this.tick);
  }

  get isPaused(): boolean {
    return this.pauses.size > 0;
  }

  isPausedOnlyBy(reason: PauseReason): boolean {
    return this.pauses.size === 1 && this.pauses.has(reason);
  }

  /** Builds a new board, as if the power had been off. */
  start(match: Match, startsAtOnce: boolean): void {
    this.matchNumber++;
    this.remote.start(match, startsAtOnce).then((problem) => {
      if (problem) this.listeners.onProblem(problem);
    }, this.fail);
  }

  setPaused(reason: PauseReason, isPaused: boolean): void {
    if (isPaused) this.pauses.add(reason);
    else this.pauses.delete(reason);
    if (isPaused) void this.remote.pause();
  }

  private readonly fail = (error: unknown): void => {
    console.error(error);
    this.listeners.onProblem("The emulated board has stopped. Reload the page.");
  };

  private readonly tick = (now: number): void => {
    requestAnimationFrame(this.tick);
    const { matchNumber } = this;
    if (this.isPaused || this.awaitsUpdate || matchNumber === 0) return;
    this.awaitsUpdate = true;
    this.remote.tick(now).then((update) => {
      this.awaitsUpdate = false;
      if (matchNumber === this.matchNumber) this.listeners.onUpdate(update);
    }, this.fail);
  };
}

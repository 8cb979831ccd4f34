import { dispatchTo, type Match, type Message, type Reports, type Requests } from "./protocol.ts";

/** Why the game stands still. It runs while there is no reason. */
export type PauseReason = "player" | "hidden" | "set-up";

interface Listeners {
  onUpdate(update: Reports["update"]): void;
  onProblem(message: string): void;
}

/**
 * The page's end of the worker that runs the board. It sends the wall clock once per display
 * frame, and only after the last answer, so a slow machine never builds a queue.
 */
export class BoardLink {
  onReading: ((reading: Reports["reading"]["reading"]) => void) | undefined;
  onPicture: ((patches: Reports["picture"]["patches"]) => void) | undefined;
  private readonly worker = new Worker(new URL("./board.worker.ts", import.meta.url), {
    type: "module",
  });
  private readonly pauses = new Set<PauseReason>();
  private matchNumber = 0;
  private awaitsUpdate = false;

  constructor({ onUpdate, onProblem }: Listeners) {
    this.worker.onmessage = dispatchTo<Reports>({
      update: (update) => {
        this.awaitsUpdate = false;
        if (update.matchNumber === this.matchNumber) onUpdate(update);
      },
      picture: ({ patches }) => this.onPicture?.(patches),
      reading: ({ reading }) => this.onReading?.(reading),
      problem: ({ message }) => onProblem(message),
    });
    this.worker.onerror = () => onProblem("The emulated board has stopped. Reload the page.");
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
    this.send({ type: "start", match, startsAtOnce, matchNumber: ++this.matchNumber });
  }

  setPaused(reason: PauseReason, isPaused: boolean): void {
    if (isPaused) this.pauses.add(reason);
    else this.pauses.delete(reason);
    if (isPaused) this.send({ type: "pause" });
  }

  send(request: Message<Requests>): void {
    this.worker.postMessage(request);
  }

  private readonly tick = (now: number): void => {
    requestAnimationFrame(this.tick);
    if (this.isPaused || this.awaitsUpdate || this.matchNumber === 0) return;
    this.awaitsUpdate = true;
    this.send({ type: "tick", now });
  };
}

/** A timestamp further in the past than this is from some other clock. */
const OLDEST_STAMP_MS = 5000;
/** Presses that queued while the page was busy are handed over with less than this between them. */
const BURST_MS = 100;

/** Says when a key of one MIDI port went down: by its timestamp, unless that cannot be true. */
export class PressClock {
  private lastArrival = 0;
  /** Every press made before this time has arrived already. */
  private settled = 0;

  /** Both times are meant to be on `performance.now()`. */
  timeOf(timeStamp: number, now: number): number {
    if (now - this.lastArrival > BURST_MS) this.settled = this.lastArrival;
    this.lastArrival = now;
    const earliest = Math.max(this.settled, now - OLDEST_STAMP_MS);
    return timeStamp > earliest && timeStamp <= now ? timeStamp : now;
  }
}

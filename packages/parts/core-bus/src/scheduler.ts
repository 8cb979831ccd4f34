/** One device's standing appointment with the {@link Scheduler}. */
export interface Timer {
  /** Books a cycle, in place of any earlier booking. */
  at(cycle: number): void;
  /** Drops the booking, if there is one. */
  cancel(): void;
}

/**
 * Lets devices book future cycles, so that a CPU can run undisturbed until the next one.
 * Timers are made once and booked again and again: the bookings are then just numbers, which a
 * snapshot can copy, and running allocates nothing.
 */
export class Scheduler {
  /** The earliest booked cycle, or Infinity. */
  nextDue: number = Number.POSITIVE_INFINITY;
  private readonly bookings: number[] = [];
  private readonly callbacks: ((cycle: number) => void)[] = [];

  /** Makes an unbooked timer. The callback gets the cycle it booked, so a period never drifts. */
  timer(callback: (cycle: number) => void): Timer {
    const index = this.callbacks.push(callback) - 1;
    this.bookings.push(Number.POSITIVE_INFINITY);
    return {
      at: (cycle) => this.book(index, cycle),
      cancel: () => this.book(index, Number.POSITIVE_INFINITY),
    };
  }

  /** Fires every booking up to and including `now`, earliest first; in a tie, the older timer. */
  runUntil(now: number): void {
    while (this.nextDue <= now && this.nextDue !== Number.POSITIVE_INFINITY) {
      const cycle = this.nextDue;
      const index = this.bookings.indexOf(cycle);
      this.book(index, Number.POSITIVE_INFINITY);
      this.callbacks[index](cycle);
    }
  }

  /** A copy of the bookings, for {@link restore}. */
  save(): number[] {
    return [...this.bookings];
  }

  /** Puts back bookings saved from a scheduler with the same timers. */
  restore(bookings: readonly number[]): void {
    for (let index = 0; index < this.bookings.length; index++) {
      this.book(index, bookings[index] ?? Number.POSITIVE_INFINITY);
    }
  }

  private book(index: number, cycle: number): void {
    const { bookings } = this;
    bookings[index] = cycle;
    let earliest = Number.POSITIVE_INFINITY;
    for (let other = 0; other < bookings.length; other++) {
      if (bookings[other] < earliest) earliest = bookings[other];
    }
    this.nextDue = earliest;
  }
}

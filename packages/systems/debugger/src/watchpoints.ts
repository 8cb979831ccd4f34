import type { Machine } from "@scrapyard/cpu";
import type { RegisterWindow } from "@scrapyard/system";
import { type Location, readerOf } from "./locations.ts";

/** Stops a run at the clock that changes a location. */
export interface Watchpoint {
  readonly location: Location;
  /** Stop only when it changes to this. */
  readonly value?: number | undefined;
}

/** The change that a watchpoint has caught. */
export interface WatchHit {
  readonly location: Location;
  readonly from: number;
  readonly to: number;
}

/** Compares watched locations with how they were a clock ago. */
export class Watcher {
  private readonly watches: (Watchpoint & { readonly read: () => number; last: number })[];

  constructor(
    machine: Machine,
    watchpoints: readonly Watchpoint[],
    windows?: readonly RegisterWindow[],
  ) {
    this.watches = watchpoints.map(({ location, value }) => {
      const read = readerOf(machine, location, windows);
      return { location, value, read, last: read() };
    });
  }

  /** The first watched change since the last call, or since the watcher was made. */
  check(): WatchHit | undefined {
    for (let index = 0; index < this.watches.length; index++) {
      const watch = this.watches[index];
      const from = watch.last;
      const to = watch.read();
      watch.last = to;
      if (to !== from && (watch.value ?? to) === to) return { location: watch.location, from, to };
    }
    return undefined;
  }
}

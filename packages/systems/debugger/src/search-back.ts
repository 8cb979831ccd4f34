import type { Journey } from "./journey.ts";
import { CLOCKS_AT_ONCE, type Timeline } from "./timeline.ts";

/** What to look for in a run's past. */
export interface Search<Found> {
  /** Called at the start of each stretch. What it gives is then asked after each clock. */
  begin(): () => Found | undefined;
  /** The positions to search: after the first, up to and with the second. */
  readonly after: number;
  readonly upTo: number;
  /** Whether it only ever finds something at a breakpoint, so that the fast engine will do. */
  readonly isAtBreakpoints?: boolean;
}

/** The last find, by replaying ever longer stretches. It leaves the timeline anywhere. */
export function* searchBack<Found>(
  timeline: Timeline,
  { begin, after, upTo, isAtBreakpoints }: Search<Found>,
): Journey<{ position: number; found: Found } | undefined> {
  const earliest = Math.max(after, timeline.history.start);
  let last: { position: number; found: Found } | undefined;
  for (let end = upTo, span = CLOCKS_AT_ONCE; end > earliest && !last; end -= span, span *= 2) {
    yield* timeline.travel(Math.max(earliest, end - span));
    const find = begin();
    const note = (): boolean => {
      const found = find();
      if (found !== undefined) last = { position: timeline.position, found };
      return false;
    };
    while (timeline.position < end) {
      if (!(isAtBreakpoints && timeline.leap(end, { shouldStop: note }))) {
        const pause = Math.min(end, timeline.position + timeline.clocksBeforeNextLeap);
        while (timeline.position < pause) {
          timeline.clock();
          note();
        }
      }
      yield;
    }
  }
  return last;
}

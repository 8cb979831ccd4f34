import type { Signals } from "@scrapyard/fsm-control";

/** What the hardware did in one clock. */
export interface ClockReport {
  /** The control unit's state during the clock. */
  readonly state: string;
  readonly signals: Signals;
  /** The wires' values during the clock. */
  readonly nets: Readonly<Record<string, number>>;
  /** The clock-level registers after its edge. */
  readonly latches: Readonly<Record<string, number>>;
}

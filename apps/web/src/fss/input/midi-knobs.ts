import { signal } from "@preact/signals";
import { KNOBS, RING_LIGHTS } from "../controls.ts";

/** What a controller's knobs send: where they stand, or how far they have just been turned. */
export type KnobCoding = "position" | "twosComplement" | "offset" | "signBit";

/** One control change. `source` tells ports and channels apart. */
export interface ControlChange {
  readonly source: string;
  readonly controller: number;
  readonly value: number;
  readonly milliseconds: number;
}

/** The panel's knobs, as a controller needs them. */
interface Panel {
  shownBy(knob: number): number;
  turn(knob: number, steps: number): void;
}

const HIGHEST = 127;
const MIDDLE = 64;
/** Controllers 32 to 63 can be the fine halves of 0 to 31. */
const FINE = 32;
/** Bank select, data entry, the pedals, parameter numbers and channel modes. */
const NOT_KNOBS = [0, 32, 6, 38, 64, 65, 66, 67, 68, 69, 88, 96, 97, 98, 99, 100, 101, 121, 122];
/** A knob that is turned sends again within this time. A piano that sets up a voice does not. */
const TURN_MS = 1000;
/** After this long, the ring has caught up with all the steps that it was given. */
const REST_MS = 1000;

/** The least travel that a light takes, so that a knob near its end makes no ring jump. */
const POSITIONS_PER_LIGHT = 2;

/** Moves a ring's level with a knob, such that the knob's remaining travel covers the ring's. */
function follow(level: number, from: number, to: number): number {
  const [lightsLeft, travelLeft] =
    to > from ? [RING_LIGHTS - level, HIGHEST - from] : [level, from];
  const travel = Math.max(travelLeft, POSITIONS_PER_LIGHT * lightsLeft, 1);
  return level + (lightsLeft * (to - from)) / travel;
}

/** Gives the panel's knobs to the first three that are turned on a MIDI controller. */
export class MidiKnobs {
  readonly coding = signal<KnobCoding>("position");
  /** By the panel's knob. */
  readonly assigned = signal<readonly ControlChange[]>([]);
  private readonly panel: Panel;
  private readonly latest = new Map<string, ControlChange>();
  /** For knobs with end stops: the values that their steps lead to, with the fractions. */
  private levels: (number | undefined)[] = [];

  constructor(panel: Panel) {
    this.panel = panel;
  }

  take(change: ControlChange): void {
    const key = `${change.source} ${change.controller}`;
    const before = this.latest.get(key);
    this.latest.set(key, change);
    if (!before) return;
    const knob = this.find(change) ?? this.assign(change, before);
    if (knob !== undefined) this.panel.turn(knob, this.stepsOf(knob, change, before));
  }

  forget(): void {
    this.assigned.value = [];
    this.latest.clear();
    this.levels = [];
  }

  private find({ source, controller }: ControlChange): number | undefined {
    const knob = this.assigned
      .peek()
      .findIndex((each) => each.source === source && each.controller === controller);
    return knob < 0 ? undefined : knob;
  }

  private assign(change: ControlChange, before: ControlChange): number | undefined {
    const { controller, value, milliseconds } = change;
    const assigned = this.assigned.peek();
    const coarse = this.latest.get(`${change.source} ${controller - FINE}`);
    const isFineHalf =
      controller < 2 * FINE && coarse && milliseconds - coarse.milliseconds < TURN_MS;
    const hasMoved = value !== before.value || this.coding.peek() !== "position";
    const isTurning = hasMoved && milliseconds - before.milliseconds < TURN_MS;
    const isKnob = isTurning && !isFineHalf && !NOT_KNOBS.includes(controller);
    if (!isKnob || assigned.length === KNOBS.length) return undefined;
    this.assigned.value = [...assigned, change];
    return assigned.length;
  }

  private stepsOf(knob: number, change: ControlChange, before: ControlChange): number {
    const { value, milliseconds } = change;
    const coding = this.coding.peek();
    if (coding === "offset") return value - MIDDLE;
    if (coding === "signBit") return value < MIDDLE ? value : MIDDLE - value;
    if (coding === "twosComplement") return value < MIDDLE ? value : value - 2 * MIDDLE;

    // The ring may have been changed otherwise, as by a program. It must not jump back.
    const shown = this.panel.shownBy(knob);
    const old = this.levels[knob] ?? shown;
    const hasRested = milliseconds - before.milliseconds > REST_MS;
    const level = hasRested && Math.round(old) !== shown ? shown : old;
    const next = follow(level, before.value, value);
    this.levels[knob] = next;
    return Math.round(next) - Math.round(level);
  }
}

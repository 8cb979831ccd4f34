import { signal } from "@preact/signals";
import { KNOBS, RING_LIGHTS } from "../controls.ts";

/** What a controller's knobs send: where they stand, or how far they have just been turned. */
export type KnobCoding = "position" | "twosComplement" | "offset";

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

/** How a knob with end stops is tied to a ring. */
interface Grip {
  /** Where the knob and the ring stood when they were tied. */
  readonly position: number;
  readonly value: number;
  /** The value that the steps given since then lead to. */
  readonly reached: number;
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

/** The value for a position, such that the knob's remaining travel covers the ring's, either way. */
function scale({ position, value }: Grip, to: number): number {
  if (to === position) return value;
  return to < position
    ? Math.round((value * to) / position)
    : Math.round(value + ((RING_LIGHTS - value) * (to - position)) / (HIGHEST - position));
}

/** Gives the panel's knobs to the first three that are turned on a MIDI controller. */
export class MidiKnobs {
  readonly coding = signal<KnobCoding>("position");
  /** By the panel's knob. */
  readonly assigned = signal<readonly ControlChange[]>([]);
  private readonly panel: Panel;
  private readonly latest = new Map<string, ControlChange>();
  private grips: (Grip | undefined)[] = [];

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
    this.grips = [];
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
    if (coding === "twosComplement") return value < MIDDLE ? value : value - 2 * MIDDLE;

    // The ring may have been changed otherwise, as by a program. It must not jump back.
    const shown = this.panel.shownBy(knob);
    const old = this.grips[knob];
    const hasRested = milliseconds - before.milliseconds > REST_MS;
    const isLoose = !old || (hasRested && old.reached !== shown);
    const grip = isLoose ? { position: before.value, value: shown, reached: shown } : old;
    const reached = scale(grip, value);
    this.grips[knob] = { ...grip, reached };
    return reached - grip.reached;
  }
}

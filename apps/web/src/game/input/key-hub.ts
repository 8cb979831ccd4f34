import type { Side } from "@scrapyard/piano-pong";
import { type Damper, SILENCE, type Synth } from "../sound/synth.ts";

/** How hard a key counts as struck where nothing measures it. */
export const PLAIN_VELOCITY = 96;

/** A key going down, on any kind of keyboard. */
export interface Press {
  /** Names the keyboard: a MIDI port, a finger, the computer's keys. */
  readonly source: string;
  /** The first two say which labels the player needs: names of notes, or of computer keys. */
  readonly kind: "midi" | "computer" | "other";
  readonly note: number;
  readonly velocity: number;
  /** When it went down, on `performance.now()`. */
  readonly timeStamp: number;
  /** The player whose own keyboard this is, if anyone's. */
  readonly side: Side | undefined;
}

interface HubListeners {
  onPress(press: Press): void;
  onRelease(press: Press): void;
}

/** Joins all keyboards into one stream of presses and releases, and sounds every note at once. */
export class KeyHub {
  /** While set, presses sound and go here, and the game does not hear them. */
  capture: ((press: Press) => void) | undefined;
  /** False for a piano that makes its own sound. */
  soundsMidi = true;
  private readonly synth: Synth;
  private readonly listeners: HubListeners;
  private readonly down = new Map<string, { press: Press; damper: Damper }>();
  /** For each source whose pedal is down, the notes that it keeps sounding. */
  private readonly sustained = new Map<string, Map<number, Damper>>();

  constructor(synth: Synth, listeners: HubListeners) {
    this.synth = synth;
    this.listeners = listeners;
  }

  get held(): Press[] {
    return Array.from(this.down.values(), ({ press }) => press);
  }

  press(press: Press): void {
    const { source, kind, note, velocity } = press;
    this.release(source, note);
    this.sustained.get(source)?.get(note)?.();
    const damper = kind !== "midi" || this.soundsMidi ? this.synth.play(note, velocity) : SILENCE;
    this.down.set(`${note} ${source}`, { press, damper });
    if (this.capture) this.capture(press);
    else this.listeners.onPress(press);
  }

  /** Presses and lets go of a note for the player, as a button does. */
  tap(note: number, side: Side): void {
    const source = "button";
    const timeStamp = performance.now();
    this.press({ source, kind: "other", note, velocity: PLAIN_VELOCITY, timeStamp, side });
    this.release(source, note);
  }

  release(source: string, note: number): void {
    const key = this.down.get(`${note} ${source}`);
    if (!key) return;
    this.down.delete(`${note} ${source}`);
    const pedal = this.sustained.get(source);
    if (pedal) pedal.set(note, key.damper);
    else key.damper();
    this.listeners.onRelease(key.press);
  }

  setPedal(source: string, isDown: boolean): void {
    const notes = this.sustained.get(source) ?? new Map<number, Damper>();
    if (isDown) {
      this.sustained.set(source, notes);
      return;
    }
    this.sustained.delete(source);
    for (const damper of notes.values()) damper();
  }

  /** Lets go of all that a source holds, as when it is unplugged. */
  releaseAll(source: string): void {
    this.setPedal(source, false);
    for (const { note } of this.held) this.release(source, note);
  }
}

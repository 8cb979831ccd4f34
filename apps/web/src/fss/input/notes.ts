import { computed, signal } from "@preact/signals";
import { isTyping, ROW_PAIRS } from "../../shared/input/key-rows.ts";
import type { Tone } from "../sound/voice.ts";

/** The computer keys and the keys on the page are the two octaves round middle C. */
export const LOWEST_NOTE = 48;
export const KEY_CODES: readonly string[] = ROW_PAIRS.flat();
/** Of a key that cannot tell how hard it is struck. */
export const PLAIN_FORCE = 0.8;

interface Held extends Tone {
  /** A MIDI port, a pointer, or the computer's keyboard. */
  readonly source: string;
  /** Its key is up, and only the pedal holds it. */
  readonly isSustained?: boolean;
}

/** The keys that are down. There is one voice, so the latest sounds, and then the one before it. */
export class Notes {
  readonly held = signal<readonly Held[]>([]);
  readonly sounding = computed((): Tone | undefined => {
    const held = this.held.value;
    return held.findLast(({ isSustained }) => !isSustained) ?? held.at(-1);
  });
  private readonly pedals = new Set<string>();

  press(source: string, note: number, force: number): void {
    const isReplaced = (each: Held): boolean =>
      each.isSustained || (each.source === source && each.note === note);
    this.held.value = [...this.without(isReplaced), { source, note, force }];
  }

  release(source: string, note: number): void {
    const key = this.held.peek().find((each) => each.source === source && each.note === note);
    if (!key) return;
    const isKept = this.pedals.has(source) && key === this.sounding.peek();
    const rest = this.without((each) => each === key);
    this.held.value = isKept ? [...rest, { ...key, isSustained: true }] : rest;
  }

  setPedal(source: string, isDown: boolean): void {
    if (isDown) {
      this.pedals.add(source);
    } else {
      this.pedals.delete(source);
      this.held.value = this.without((each) => each.source === source && !!each.isSustained);
    }
  }

  releaseAll(source: string): void {
    this.pedals.delete(source);
    this.held.value = this.without((each) => each.source === source);
  }

  private without(isGone: (key: Held) => boolean): Held[] {
    return this.held.peek().filter((key) => !isGone(key));
  }
}

export function listenToComputerKeys(notes: Notes): void {
  const source = "computer";
  const noteOf = ({ code }: KeyboardEvent): number => LOWEST_NOTE + KEY_CODES.indexOf(code);
  addEventListener("keydown", (event) => {
    if (!KEY_CODES.includes(event.code) || isTyping(event)) return;
    event.preventDefault();
    if (!event.repeat) notes.press(source, noteOf(event), PLAIN_FORCE);
  });
  addEventListener("keyup", (event) => notes.release(source, noteOf(event)));
  // A key that comes up in another window is never reported.
  addEventListener("blur", () => notes.releaseAll(source));
}

import { OCTAVE, type Side } from "@scrapyard/piano-pong";
import { isTyping, ROW_PAIRS } from "../../shared/input/key-rows.ts";
import type { Seat } from "../seats.ts";
import { type KeyHub, PLAIN_VELOCITY, type Press } from "./key-hub.ts";

const SHIFTS: Readonly<Record<Side, string>> = { left: "ShiftLeft", right: "ShiftRight" };
/** What the board's font can show. */
const DRAWABLE = /^[!-_]$/;

interface KeyboardApi {
  keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> };
}

/** A computer key as the press of a note. It is released when that key comes up. */
function pressOf({ code, timeStamp }: KeyboardEvent, side: Side, note: number): Press {
  return { source: code, kind: "computer", note, velocity: PLAIN_VELOCITY, timeStamp, side };
}

/**
 * Computer keys, by physical position. Alone, the two row pairs are two octaves. Two players have
 * a pair each, and in the wide range each one's Shift key reaches their upper octave.
 */
export class ComputerKeys {
  seats: readonly Seat[] = [];
  private readonly hub: KeyHub;
  private readonly shifts = new Set<string>();
  private layout: ReadonlyMap<string, string> | undefined;

  constructor(hub: KeyHub) {
    this.hub = hub;
    addEventListener("keydown", (event) => this.keyDown(event));
    addEventListener("keyup", ({ code }) => {
      this.shifts.delete(code);
      hub.releaseAll(code);
    });
    // A key that comes up in another window is never reported.
    addEventListener("blur", () => {
      this.shifts.clear();
      for (const code of ROW_PAIRS.flat()) hub.releaseAll(code);
    });
  }

  /** Learns what is printed on the keys, where the browser tells; otherwise US labels stay. */
  async learnLayout(): Promise<void> {
    this.layout = await (navigator as KeyboardApi).keyboard
      ?.getLayoutMap?.()
      .catch(() => undefined);
  }

  /** The label of the key for a side's row. `^` stands for Shift. */
  capOf(side: Side, row: number): string {
    const isUpper = row >= OCTAVE;
    const isShared = this.seats.length > 1;
    const code = ROW_PAIRS[Number(isShared ? side === "right" : isUpper)][row % OCTAVE];
    const printed = this.layout?.get(code)?.toUpperCase() ?? "";
    const label = code.startsWith("Key") && DRAWABLE.test(printed) ? printed : code.slice(-1);
    return isShared && isUpper ? `^${label}` : label;
  }

  private keyDown(event: KeyboardEvent): void {
    const { code } = event;
    if (code.startsWith("Shift")) this.shifts.add(code);
    const pair = ROW_PAIRS.findIndex((codes) => codes.includes(code));
    if (pair < 0 || isTyping(event)) return;
    event.preventDefault();
    if (event.repeat) return;
    const isShared = this.seats.length > 1;
    const { side, lowestNote, rows } = this.seats[isShared ? pair : 0];
    const isUpper = isShared ? rows > OCTAVE && this.shifts.has(SHIFTS[side]) : pair > 0;
    const note = lowestNote + ROW_PAIRS[pair].indexOf(code) + (isUpper ? OCTAVE : 0);
    this.hub.press(pressOf(event, side, note));
  }
}

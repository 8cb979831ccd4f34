import { OCTAVE, type Panel, type Side } from "@scrapyard/piano-pong";
import type { ComputerKeys } from "../input/computer-keys.ts";
import { nameWithOctave, printedName, rowOf, seatOf } from "../seats.ts";

/** What keys are called. A letter such as B names a note to a pianist, and a key to a typist. */
export class KeyLabels {
  /** The keyboard that was last played or plugged in. */
  keyboard: "midi" | "computer" | "touch" = matchMedia("(pointer: coarse)").matches
    ? "touch"
    : "computer";
  private readonly keys: ComputerKeys;

  constructor(keys: ComputerKeys) {
    this.keys = keys;
  }

  /** Whether the labels are those of computer keys. */
  get areCaps(): boolean {
    return this.keyboard === "computer";
  }

  /** For the keyboards on the board's screen, which otherwise show the notes' names. */
  keyCaps(): Panel["keyCaps"] {
    const caps = this.keys.seats.map(({ side, rows }) => [
      side,
      Array.from({ length: rows }, (_, row) => this.keys.capOf(side, row)),
    ]);
    return this.areCaps ? Object.fromEntries(caps) : {};
  }

  /** Such as `E`, `E (press C)` or, where the octave matters, `E5`. */
  nameOf(side: Side, note: number): string {
    const seat = seatOf(this.keys.seats, side);
    const row = rowOf(seat, note);
    const name = seat.rows > OCTAVE ? nameWithOctave(seat.lowestNote + row) : printedName(note);
    const cap = this.keys.capOf(seat.side, row).replace("^", "Shift+");
    return this.areCaps ? `${name} (press ${cap})` : name;
  }

  /** Which keys are one of two players' own, such as `any key from Z to M`. */
  shareOf(side: Side, split: number | undefined): string {
    const { keys } = this;
    if (this.areCaps)
      return `any key from ${keys.capOf(side, 0)} to ${keys.capOf(side, OCTAVE - 1)}`;
    if (this.keyboard === "touch" || split === undefined) return "any note";
    const lowestRight = nameWithOctave(split);
    return side === "left" ? `any note below ${lowestRight}` : `any note from ${lowestRight} up`;
  }
}

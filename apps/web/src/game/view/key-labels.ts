import { type NoteNames, noteName, OCTAVE, type Panel, type Side } from "@scrapyard/piano-pong";
import type { ComputerKeys } from "../input/computer-keys.ts";
import { rowOf, seatOf } from "../seats.ts";

/**
 * What keys are called. A letter such as B names a note to a pianist and a key to a typist, so only
 * one kind of letter shows at a time. Do-re-mi cannot be taken for a key, and shows beside both.
 */
export class KeyLabels {
  /** The keyboard that was last played or plugged in. */
  keyboard: "midi" | "computer" | "touch" = matchMedia("(pointer: coarse)").matches
    ? "touch"
    : "computer";
  noteNames: NoteNames = "letters";
  private readonly keys: ComputerKeys;

  constructor(keys: ComputerKeys) {
    this.keys = keys;
  }

  get showsCaps(): boolean {
    return this.keyboard === "computer";
  }

  get showsNames(): boolean {
    return !this.showsCaps || this.noteNames === "do-re-mi";
  }

  /** For the board's screen, which shows these in place of the notes' names. */
  keyCaps(): Panel["keyCaps"] {
    const caps = this.keys.seats.map(({ side, rows }) => [
      side,
      Array.from({ length: rows }, (_, row) => this.keys.capOf(side, row)),
    ]);
    return this.showsNames ? {} : Object.fromEntries(caps);
  }

  /** Such as `F♯` or `Fa♯`. */
  name(note: number): string {
    return noteName(note, this.noteNames).replace("#", "♯");
  }

  /** Such as `F♯4`, where middle C is `C4`. */
  nameWithOctave(note: number): string {
    return `${this.name(note)}${Math.floor(note / OCTAVE) - 1}`;
  }

  /** Such as `C4 (60)`. Makers number octaves differently, so the MIDI number is given too. */
  fullName(note: number): string {
    return `${this.nameWithOctave(note)} (${note})`;
  }

  /** The label of a lone player's key for a note, as the court shows it. */
  shortNameOf(note: number): string {
    return this.showsNames ? this.name(note) : this.keys.capOf("left", note % OCTAVE);
  }

  /** What to do for a note: `play E`, `play E5` where the octave matters, `press C`, or both. */
  actionFor(side: Side, note: number): string {
    const seat = seatOf(this.keys.seats, side);
    const row = rowOf(seat, note);
    const name = seat.rows > OCTAVE ? this.nameWithOctave(seat.lowestNote + row) : this.name(note);
    const press = `press ${this.keys.capOf(seat.side, row).replace("^", "Shift+")}`;
    if (!this.showsNames) return press;
    return this.showsCaps ? `play ${name} (${press})` : `play ${name}`;
  }

  /** Which keys are one of two players' own, such as `any key from Z to M`. */
  shareOf(side: Side, split: number | undefined): string {
    const { keys } = this;
    if (this.showsCaps)
      return `any key from ${keys.capOf(side, 0)} to ${keys.capOf(side, OCTAVE - 1)}`;
    if (this.keyboard === "touch" || split === undefined) return "any note";
    const lowestRight = this.nameWithOctave(split);
    return side === "left" ? `any note below ${lowestRight}` : `any note from ${lowestRight} up`;
  }
}

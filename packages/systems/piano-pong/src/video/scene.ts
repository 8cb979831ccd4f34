import { MAP, type ReadWord } from "../board/memory-map.ts";
import { readCourt } from "../board/song-status.ts";
import { type NoteNames, OCTAVE } from "../notes.ts";
import { type GameOptions, RANGES } from "../options.ts";
import { type Canvas, LETTER_PIXELS, type Placement } from "./canvas.ts";
import { type KeyShape, keysOf } from "./layout.ts";

export const LETTER_PITCH: number = LETTER_PIXELS + 1;

/** One frame being painted, back to front, and the registers that all its painters need. */
export class Scene {
  readonly read: ReadWord;
  readonly range: GameOptions["range"];
  readonly keys: readonly KeyShape[];
  readonly noteNames: NoteNames;
  readonly isCalm: boolean;
  /** Whether this is a song whose balls rest until their keys come. */
  readonly ballsWait: boolean;
  readonly now: number;
  private readonly canvas: Canvas;
  private readonly art: number;
  private readonly isFitted: boolean;

  constructor(read: ReadWord, canvas: Canvas) {
    const court = readCourt(read);
    this.read = read;
    this.canvas = canvas;
    this.range = RANGES[read(MAP.SWITCH_RANGE)] ?? "octave";
    this.keys = keysOf(this.range, court);
    this.isFitted = court !== undefined;
    this.ballsWait = this.isFitted && read(MAP.SWITCH_WAIT) !== 0;
    this.noteNames = read(MAP.SWITCH_NAMES) ? "do-re-mi" : "letters";
    this.isCalm = read(MAP.SWITCH_CALM) !== 0;
    this.now = read(MAP.CLOCK_MS);
    this.art = read(MAP.VIDEO_ART);
  }

  /** The key on a row or, on a fitted court, of a note. What lies beyond the keys is folded in. */
  key(row: number, note: number): KeyShape {
    const { keys } = this;
    if (!this.isFitted) return keys[row % keys.length];
    const index = note - keys[0].note;
    const above = Math.max(0, Math.ceil((index - keys.length + 1) / OCTAVE));
    const below = Math.max(0, Math.ceil(-index / OCTAVE));
    return keys[index + (below - above) * OCTAVE];
  }

  box(x: number, y: number, width: number, height: number, colour: number): void {
    this.canvas.box(Math.round(x), Math.round(y), Math.round(width), Math.round(height), colour);
  }

  /** A box with its corners cut, centred on a point. */
  plate(x: number, y: number, width: number, height: number, colour: number): void {
    this.box(x - width / 2 + 2, y - height / 2, width - 4, height, colour);
    this.box(x - width / 2, y - height / 2 + 2, width, height - 4, colour);
  }

  /** A line of text, centred on a point. Colour may depend on the letter's place. */
  text(
    text: string,
    { x, y, size }: Placement,
    colour: number | ((index: number) => number),
  ): void {
    if (this.art === 0) return;
    const font = this.read(this.art + MAP.ART_FONT);
    const left = Math.round(x - ((text.length * LETTER_PITCH - 1) * size) / 2);
    const top = Math.round(y - (LETTER_PIXELS * size) / 2);
    for (let index = 0; index < text.length; index++) {
      const at = { x: left + index * LETTER_PITCH * size, y: top, size };
      const ink = typeof colour === "number" ? colour : colour(index);
      if (text[index] !== " ") this.canvas.letter(font, text.charCodeAt(index), at, ink);
    }
  }

  /** The picture at an address, centred on a point. Address 0 is none. */
  picture(
    address: number,
    { x, y, size }: Placement,
    ownersColour: number,
    mirrored = false,
  ): void {
    if (this.art === 0 || address === 0) return;
    const palette = this.read(this.art + MAP.ART_PALETTE);
    const at = { x: Math.round(x), y: Math.round(y), size };
    this.canvas.picture(address, at, { palette, ownersColour, mirrored });
  }

  ball(at: Placement, colour: number): void {
    this.picture(this.read(this.art + MAP.ART_BALL), at, colour);
  }
}

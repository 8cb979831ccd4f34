import { toSigned } from "@scrapyard/core-bus";
import { MAP, type ReadWord } from "../board/memory-map.ts";
import { noteColour } from "../notes.ts";
import { type GameOptions, RANGES } from "../options.ts";
import { BLACK, VIOLET } from "./colours.ts";
import { type KeyShape, keysOf, SCREEN } from "./layout.ts";
import { Box, LETTER_PIXELS, Letter, Picture, type Placement, type Shape } from "./shapes.ts";

/** Shapes are filed by bands of this many lines, so that a line looks only at those near it. */
const BAND_LINES = 8;
const LETTER_PITCH = LETTER_PIXELS + 1;
const LONGEST_MESSAGE = SCREEN.width / LETTER_PITCH;
const LARGEST_TEXT = 15;
const RAINBOW = 0;

/** The shapes of one frame, back to front, and the registers that all its painters need. */
export class Scene {
  readonly read: ReadWord;
  readonly range: GameOptions["range"];
  readonly keys: readonly KeyShape[];
  readonly isCalm: boolean;
  readonly now: number;
  private readonly art: number;
  private readonly bands: Shape[][] = Array.from({ length: SCREEN.height / BAND_LINES }, () => []);

  constructor(read: ReadWord) {
    this.read = read;
    this.range = RANGES[read(MAP.SWITCH_RANGE)] ?? "octave";
    this.keys = keysOf(this.range);
    this.isCalm = read(MAP.SWITCH_CALM) !== 0;
    this.now = read(MAP.CLOCK_MS);
    this.art = read(MAP.VIDEO_ART);
  }

  /** The key on a row. A row past the top wraps round. */
  key(row: number): KeyShape {
    return this.keys[row % this.keys.length];
  }

  box(x: number, y: number, width: number, height: number, colour: number): void {
    this.add(new Box(Math.round(x), Math.round(y), Math.round(width), Math.round(height), colour));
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
      if (text[index] !== " ")
        this.add(new Letter(this.read, font, text.charCodeAt(index), at, ink));
    }
  }

  /** The message at an address, with a shadow. `place` maps its own x and y to the screen. */
  message(address: number, place = (x: number, y: number) => ({ x, y })): void {
    const { read } = this;
    const size = Math.min(Math.max(read(address + MAP.MESSAGE_SIZE), 1), LARGEST_TEXT);
    const colour = read(address + MAP.MESSAGE_COLOUR);
    const top = toSigned(read(address + MAP.MESSAGE_Y));
    const { x, y } = place(
      toSigned(read(address + MAP.MESSAGE_X)),
      top + (LETTER_PIXELS * size) / 2,
    );
    let text = "";
    while (text.length < LONGEST_MESSAGE) {
      const code = read(address + MAP.MESSAGE_TEXT + text.length);
      if (code === 0) break;
      text += String.fromCharCode(code);
    }
    const drop = Math.max(2, Math.round(size * 0.6));
    this.text(text, { x: x + drop, y: y + drop, size }, size > 4 ? VIOLET : BLACK);
    this.text(text, { x, y, size }, colour === RAINBOW ? (index) => noteColour(index * 2) : colour);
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
    this.add(new Picture(this.read, address, at, { palette, ownersColour, mirrored }));
  }

  ball(at: Placement, colour: number): void {
    this.picture(this.read(this.art + MAP.ART_BALL), at, colour);
  }

  paintLine(line: Uint8Array, y: number): void {
    for (const shape of this.bands[Math.floor(y / BAND_LINES)]) {
      if (y >= shape.top && y < shape.bottom) shape.paint(line, y);
    }
  }

  private add(shape: Shape): void {
    const end = Math.min(shape.bottom, SCREEN.height) / BAND_LINES;
    for (let band = Math.max(0, Math.floor(shape.top / BAND_LINES)); band < end; band++) {
      this.bands[band].push(shape);
    }
  }
}

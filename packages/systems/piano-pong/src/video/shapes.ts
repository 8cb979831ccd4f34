import { MAP, type ReadWord } from "../board/memory-map.ts";
import { SCREEN } from "./layout.ts";

/** Something that covers the lines from `top` to just before `bottom`. */
export interface Shape {
  readonly top: number;
  readonly bottom: number;
  /** Paints its part of line `y`. */
  paint(line: Uint8Array, y: number): void;
}

/** Where a glyph's top left corner is, and how many screen pixels each of its own takes. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

export const LETTER_PIXELS = 7;
const FIRST_CODE = 32;
const FONT_CODES = 64;
const LETTERS_ABREAST = 8;
const PIXELS_PER_WORD = 4;
const CLEAR = 0;
const OWNERS_COLOUR = 1;
/** Bounds what a program can make the generator do in one line. */
const LARGEST_PICTURE = 64;

function paintRun(line: Uint8Array, x: number, length: number, colour: number): void {
  const end = Math.min(x + length, SCREEN.width);
  for (let at = Math.max(x, 0); at < end; at++) line[at] = colour;
}

export class Box implements Shape {
  readonly top: number;
  readonly bottom: number;
  private readonly left: number;
  private readonly right: number;
  private readonly colour: number;

  constructor(x: number, y: number, width: number, height: number, colour: number) {
    this.top = y;
    this.bottom = y + height;
    this.left = Math.max(x, 0);
    this.right = Math.max(x + width, 0);
    this.colour = colour;
  }

  paint(line: Uint8Array): void {
    const { left, right, colour } = this;
    // A call to `fill` costs more than a few stores.
    if (right - left > 16) line.fill(colour, left, right);
    else paintRun(line, left, right - left, colour);
  }
}

/** A character of the font. Each of its rows is read through port B as the beam reaches it. */
export class Letter implements Shape {
  readonly top: number;
  readonly bottom: number;
  private readonly read: ReadWord;
  private readonly address: number;
  private readonly at: Placement;
  private readonly colour: number;

  constructor(read: ReadWord, font: number, code: number, at: Placement, colour: number) {
    const index = (code - FIRST_CODE) & (FONT_CODES - 1);
    const column = index % LETTERS_ABREAST;
    this.top = at.y;
    this.bottom = at.y + LETTER_PIXELS * at.size;
    this.read = read;
    this.address = font + (index - column) * LETTER_PIXELS + column;
    this.at = at;
    this.colour = colour;
  }

  paint(line: Uint8Array, y: number): void {
    const { x, size } = this.at;
    const bits = this.read(this.address + Math.floor((y - this.top) / size) * LETTERS_ABREAST);
    for (let column = 0; column < LETTER_PIXELS; column++) {
      const isSet = (bits >> (LETTER_PIXELS - 1 - column)) & 1;
      if (isSet) paintRun(line, x + column * size, size, this.colour);
    }
  }
}

/** How a picture is painted. */
export interface PictureStyle {
  readonly palette: number;
  readonly ownersColour: number;
  readonly mirrored: boolean;
}

/** A picture in memory, centred on `at`. */
export class Picture implements Shape {
  readonly top: number;
  readonly bottom: number;
  private readonly read: ReadWord;
  private readonly pixels: number;
  private readonly words: number;
  private readonly left: number;
  private readonly size: number;
  private readonly style: PictureStyle;

  constructor(read: ReadWord, address: number, { x, y, size }: Placement, style: PictureStyle) {
    const height = Math.min(read(address + MAP.PICTURE_HEIGHT), LARGEST_PICTURE) * size;
    this.words = Math.min(read(address + MAP.PICTURE_WIDTH), LARGEST_PICTURE / PIXELS_PER_WORD);
    this.top = y - (height >> 1);
    this.bottom = this.top + height;
    this.left = x - (this.words * PIXELS_PER_WORD * size) / 2;
    this.read = read;
    this.pixels = address + MAP.PICTURE_PIXELS;
    this.size = size;
    this.style = style;
  }

  paint(line: Uint8Array, y: number): void {
    const { read, size, words, left } = this;
    const { palette, ownersColour, mirrored } = this.style;
    const row = this.pixels + Math.floor((y - this.top) / size) * words;
    const width = words * PIXELS_PER_WORD;
    for (let column = 0; column < width; column++) {
      const word = read(row + (column >> 2));
      const index = (word >> (12 - 4 * (column & 3))) & 0xf;
      if (index === CLEAR) continue;
      const colour = index === OWNERS_COLOUR ? ownersColour : read(palette + index);
      paintRun(line, left + (mirrored ? width - 1 - column : column) * size, size, colour);
    }
  }
}

import { MAP, type ReadWord } from "../board/memory-map.ts";
import { SCREEN } from "./layout.ts";

/** Where a glyph is, and how many screen pixels each of its own takes. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

/** How a picture is painted. */
interface PictureStyle {
  readonly palette: number;
  readonly ownersColour: number;
  readonly mirrored: boolean;
}

export const LETTER_PIXELS = 7;
const FIRST_CODE = 32;
const FONT_CODES = 64;
const LETTERS_ABREAST = 8;
const PIXELS_PER_WORD = 4;
const CLEAR = 0;
const OWNERS_COLOUR = 1;
/** Bounds what a program can make the generator do. */
const LARGEST_PICTURE = 64;
/** Up to this many stores cost less than a call to `fill`. */
const SHORT_RUN = 16;

const { width: WIDTH, height: HEIGHT } = SCREEN;

/** A frame's pixels, and the three things that can be painted on them. All are clipped. */
export class Canvas {
  readonly pixels: Uint8Array = new Uint8Array(WIDTH * HEIGHT);
  private readonly read: ReadWord;

  constructor(read: ReadWord) {
    this.read = read;
  }

  /** In whole pixels. */
  box(x: number, y: number, width: number, height: number, colour: number): void {
    const { pixels } = this;
    const left = Math.max(x, 0);
    const run = Math.min(x + width, WIDTH) - left;
    const end = Math.min(y + height, HEIGHT) * WIDTH;
    if (run <= 0) return;
    for (let start = Math.max(y, 0) * WIDTH + left; start < end; start += WIDTH) {
      if (run > SHORT_RUN) pixels.fill(colour, start, start + run);
      else for (let at = start; at < start + run; at++) pixels[at] = colour;
    }
  }

  /** A character of the font at an address, by its top left corner. */
  letter(font: number, code: number, { x, y, size }: Placement, colour: number): void {
    const index = (code - FIRST_CODE) & (FONT_CODES - 1);
    const abreast = index % LETTERS_ABREAST;
    const address = font + (index - abreast) * LETTER_PIXELS + abreast;
    for (let row = 0; row < LETTER_PIXELS; row++) {
      const bits = this.read(address + row * LETTERS_ABREAST);
      for (let column = 0; column < LETTER_PIXELS; column++) {
        const isSet = (bits >> (LETTER_PIXELS - 1 - column)) & 1;
        if (isSet) this.box(x + column * size, y + row * size, size, size, colour);
      }
    }
  }

  /** The picture at an address, by its middle. */
  picture(address: number, { x, y, size }: Placement, style: PictureStyle): void {
    const { read } = this;
    const { palette, ownersColour, mirrored } = style;
    const height = Math.min(read(address + MAP.PICTURE_HEIGHT), LARGEST_PICTURE);
    const words = Math.min(read(address + MAP.PICTURE_WIDTH), LARGEST_PICTURE / PIXELS_PER_WORD);
    const width = words * PIXELS_PER_WORD;
    const [left, top] = [x - (width * size) / 2, y - ((height * size) >> 1)];
    const pixels = address + MAP.PICTURE_PIXELS;
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const word = read(pixels + row * words + (column >> 2));
        const index = (word >> (12 - 4 * (column & 3))) & 0xf;
        if (index === CLEAR) continue;
        const colour = index === OWNERS_COLOUR ? ownersColour : read(palette + index);
        const across = mirrored ? width - 1 - column : column;
        this.box(left + across * size, top + row * size, size, size, colour);
      }
    }
  }
}

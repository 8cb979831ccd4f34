import { addressedCell, type Controller, cellAt } from "./controller.ts";
import { characterFor, GLYPH_HEIGHT, GLYPH_WIDTH, glyphFor } from "./font.ts";
import { COLUMNS, DISPLAY, ROWS } from "./protocol.ts";

/** A picture of the glass. */
export interface LcdPixels {
  readonly width: number;
  readonly height: number;
  /** Row by row, a byte a pixel: 0 between the cells, 1 a clear dot, 2 a dark dot. */
  readonly data: Uint8Array;
}

const CLEAR_DOT = 1;
const DARK_DOT = 2;
const GAP = 1;
const WIDTH = COLUMNS * (GLYPH_WIDTH + GAP) - GAP;
const HEIGHT = ROWS * (GLYPH_HEIGHT + GAP) - GAP;

const FULL_ROW = 0b11111;
const CGRAM_GLYPHS = 8;
const BLINK_MICROSECONDS = 500_000;

function litCell(controller: Controller, row: number, column: number): number | undefined {
  return controller.displayControl & DISPLAY.ON ? cellAt(controller, row, column) : undefined;
}

export function visibleText(controller: Controller): string[] {
  return Array.from({ length: ROWS }, (_, row) =>
    Array.from({ length: COLUMNS }, (_, column) => {
      const cell = litCell(controller, row, column);
      return cell === undefined ? " " : characterFor(controller.ddram[cell]);
    }).join(""),
  );
}

function glyphOf({ cgram }: Controller, code: number): number[] {
  // CGRAM's glyphs appear twice among the first sixteen codes.
  if (code >= 2 * CGRAM_GLYPHS) return glyphFor(code);
  const start = (code % CGRAM_GLYPHS) * GLYPH_HEIGHT;
  return [...cgram.subarray(start, start + GLYPH_HEIGHT)];
}

/** A cell's rows of dots, with the cursor if it is there. */
function dotsOf(controller: Controller, cell: number, microseconds: number): number[] {
  const { ddram, displayControl, inCgram } = controller;
  const rows = glyphOf(controller, ddram[cell]);
  if (inCgram || cell !== addressedCell(controller)) return rows;
  if (displayControl & DISPLAY.CURSOR) rows[GLYPH_HEIGHT - 1] = FULL_ROW;
  const blinkIsDark = Math.floor(microseconds / BLINK_MICROSECONDS) % 2 === 1;
  return displayControl & DISPLAY.BLINK && blinkIsDark ? rows.fill(FULL_ROW) : rows;
}

function drawCell(data: Uint8Array, row: number, column: number, dots: readonly number[]): void {
  const corner = row * (GLYPH_HEIGHT + GAP) * WIDTH + column * (GLYPH_WIDTH + GAP);
  for (let y = 0; y < GLYPH_HEIGHT; y++) {
    for (let x = 0; x < GLYPH_WIDTH; x++) {
      const isDark = ((dots[y] ?? 0) >> (GLYPH_WIDTH - 1 - x)) & 1;
      data[corner + y * WIDTH + x] = isDark ? DARK_DOT : CLEAR_DOT;
    }
  }
}

export function renderPixels(controller: Controller, microseconds: number): LcdPixels {
  const data = new Uint8Array(WIDTH * HEIGHT);
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < COLUMNS; column++) {
      const cell = litCell(controller, row, column);
      drawCell(data, row, column, cell === undefined ? [] : dotsOf(controller, cell, microseconds));
    }
  }
  return { width: WIDTH, height: HEIGHT, data };
}

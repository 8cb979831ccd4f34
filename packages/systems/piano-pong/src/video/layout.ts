import type { Side } from "../board/sides.ts";
import { isBlackKey, OCTAVE } from "../notes.ts";
import type { GameOptions } from "../options.ts";

/** The picture's size in pixels. */
export const SCREEN = { width: 640, height: 480 } as const;

/** The strip between the scores above and the tug of war below. */
export const COURT = { top: 32, height: 364, bottom: 396, middle: 214 } as const;
export const KEYBOARD_WIDTH = 80;
const BLACK_KEY_WIDTH = 48;
/** From keyboard to keyboard. */
export const CROSSING_WIDTH: number = SCREEN.width - 2 * KEYBOARD_WIDTH;

const WHITE_KEYS = 7;
/** For each note of the octave, the white keys below it. */
const WHITES_BELOW = [0, 1, 1, 2, 2, 3, 4, 4, 5, 5, 6, 6];
const BLACK_KEY_SHARE = 0.6;

/** Where a key lies. Its back is at the screen's edge, and its tip points into the court. */
export interface KeyShape {
  readonly row: number;
  readonly isBlack: boolean;
  readonly top: number;
  readonly middle: number;
  readonly width: number;
  readonly height: number;
}

function keyShapes(octaves: number): KeyShape[] {
  const whiteHeight = COURT.height / (octaves * WHITE_KEYS);
  return Array.from({ length: octaves * OCTAVE }, (_, row) => {
    const isBlack = isBlackKey(row);
    const below = Math.floor(row / OCTAVE) * WHITE_KEYS + WHITES_BELOW[row % OCTAVE];
    const middle = COURT.bottom - (below + (isBlack ? 0 : 0.5)) * whiteHeight;
    const height = isBlack ? 2 * Math.round((whiteHeight * BLACK_KEY_SHARE) / 2) : whiteHeight;
    const width = isBlack ? BLACK_KEY_WIDTH : KEYBOARD_WIDTH;
    return { row, isBlack, top: middle - height / 2, middle, width, height };
  });
}

const ONE_OCTAVE = keyShapes(1);
const TWO_OCTAVES = keyShapes(2);

/** The keys of each upright keyboard, by row: the lowest C, at the bottom, comes first. */
export function keysOf(range: GameOptions["range"]): readonly KeyShape[] {
  return range === "wide" ? TWO_OCTAVES : ONE_OCTAVE;
}

/** The screen x of something `inset` from a side's edge: of its left end, if it has a width. */
export function fromEdge(side: Side, inset: number, width = 0): number {
  return side === "left" ? inset : SCREEN.width - inset - width;
}

/** The key that the picture shows at a pixel, if any. */
export function keyAt(
  x: number,
  y: number,
  range: GameOptions["range"],
): { side: Side; row: number } | undefined {
  const side = x < SCREEN.width / 2 ? "left" : "right";
  const hits = keysOf(range).filter(
    ({ top, width, height }) => fromEdge(side, x) < width && y >= top && y < top + height,
  );
  const key = hits.find(({ isBlack }) => isBlack) ?? hits[0];
  return key && { side, row: key.row };
}

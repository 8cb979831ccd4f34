// A page imports this file. It must not use the memory map, which would bring the assembler along.

import type { Side } from "../board/sides.ts";
import type { Offer } from "../board/song-status.ts";
import { isBlackKey, MIDDLE_C, MIDI_NOTES, OCTAVE } from "../notes.ts";
import type { GameOptions } from "../options.ts";

/** The picture's size in pixels. */
export const SCREEN = { width: 640, height: 480 } as const;

/** The strip between the scores above and the tug of war below. */
export const COURT = { top: 32, height: 364, bottom: 396, middle: 214 } as const;
export const KEYBOARD_WIDTH = 80;
const BLACK_KEY_WIDTH = 48;
/** From keyboard to keyboard. */
export const CROSSING_WIDTH: number = SCREEN.width - 2 * KEYBOARD_WIDTH;

const BLACK_KEY_SHARE = 0.6;
/** In semitones. On a wider court the keys would be too thin for their labels. */
export const WIDEST_COURT = 28;
/** A fitted court has at least an octave, so that every note has a place on it. */
const FEWEST_WHITE_KEYS = 8;

/** The notes of a tune, which the keyboards on screen are fitted to. */
export interface Court {
  readonly lowest: number;
  readonly highest: number;
}

/** Where a key lies. Its back is at the screen's edge, and its tip points into the court. */
export interface KeyShape {
  readonly note: number;
  /** What the game calls it. On a fitted court, keys in different octaves may share a row. */
  readonly row: number;
  readonly isBlack: boolean;
  readonly top: number;
  readonly middle: number;
  readonly width: number;
  readonly height: number;
}

function notesBetween(lowest: number, highest: number): number[] {
  return Array.from({ length: highest - lowest + 1 }, (_, index) => lowest + index);
}

/** Also for a note below 0, which a spare key at the foot of a court may be. */
function isWhite(note: number): boolean {
  return !isBlackKey(note + OCTAVE);
}

function keyShapes(lowest: number, highest: number, rows: number): KeyShape[] {
  const notes = notesBetween(lowest, highest);
  const whiteHeight = COURT.height / notes.filter(isWhite).length;
  const edge = (whites: number): number => Math.round(COURT.bottom - whites * whiteHeight);
  let below = 0;
  return notes.map((note) => {
    const isBlack = !isWhite(note);
    const row = (((note - MIDDLE_C) % rows) + rows) % rows;
    const bottom = edge(below);
    const height = isBlack
      ? 2 * Math.round((whiteHeight * BLACK_KEY_SHARE) / 2)
      : bottom - edge(++below);
    const top = bottom - (isBlack ? height / 2 : height);
    const width = isBlack ? BLACK_KEY_WIDTH : KEYBOARD_WIDTH;
    return { note, row, isBlack, top, middle: top + (height >> 1), width, height };
  });
}

/** From white key to white key, with one to spare at the top, where the song's name stands. */
function fittedShapes(court: Court, rows: number): KeyShape[] {
  const whiteFrom = (note: number, step: number): number => (isWhite(note) ? note : note + step);
  const first = court.lowest % MIDI_NOTES;
  const last = Math.min(Math.max(court.highest, first), first + WIDEST_COURT);
  let [lowest, highest] = [whiteFrom(first, -1), whiteFrom(whiteFrom(last, 1) + 1, 1)];
  const spare = FEWEST_WHITE_KEYS - notesBetween(lowest, highest).filter(isWhite).length;
  for (let added = 0; added < spare; added++) {
    if (added % 2 === 0) lowest = whiteFrom(lowest - 1, -1);
    else highest = whiteFrom(highest + 1, 1);
  }
  return keyShapes(lowest, highest, rows);
}

/** The keys of each upright keyboard, from the lowest, which is at the bottom. */
export function keysOf(range: GameOptions["range"], court?: Court): readonly KeyShape[] {
  const rows = range === "wide" ? 2 * OCTAVE : OCTAVE;
  return court ? fittedShapes(court, rows) : keyShapes(MIDDLE_C, MIDDLE_C + rows - 1, rows);
}

/** The screen x of something `inset` from a side's edge: of its left end, if it has a width. */
export function fromEdge(side: Side, inset: number, width = 0): number {
  return side === "left" ? inset : SCREEN.width - inset - width;
}

/** The key that the picture shows at a pixel, if any. In a song, pass its status's `court`. */
export function keyAt(
  x: number,
  y: number,
  range: GameOptions["range"],
  court?: Court,
): { side: Side; row: number } | undefined {
  const side = x < SCREEN.width / 2 ? "left" : "right";
  const hits = keysOf(range, court).filter(
    ({ top, width, height }) => fromEdge(side, x) < width && y >= top && y < top + height,
  );
  const key = hits.find(({ isBlack }) => isBlack) ?? hits[0];
  return key && { side, row: key.row };
}

/** Which of a song's offers the picture shows at a pixel, if any. */
export function offerAt(x: number, y: number, offers: readonly Offer[]): Offer | undefined {
  if (x < KEYBOARD_WIDTH || x >= SCREEN.width - KEYBOARD_WIDTH) return undefined;
  return offers.find(({ top, bottom }) => y >= top && y < bottom);
}

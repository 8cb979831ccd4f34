import { type GameOptions, OCTAVE, type Side } from "@scrapyard/piano-pong";

export const MIDDLE_C = 60;

/** Where a person's computer keys and touch keys lie among the MIDI notes. */
export interface Seat {
  readonly side: Side;
  readonly lowestNote: number;
  readonly rows: number;
}

/** A seat for each person. Someone who only watches can still make sounds from the left one. */
export function seatsOf({ mode, players, range }: GameOptions): Seat[] {
  const rows = range === "wide" ? 2 * OCTAVE : OCTAVE;
  if (players < 2 || mode === "song") return [{ side: "left", lowestNote: MIDDLE_C, rows }];
  const gap = rows - OCTAVE;
  return [
    { side: "left", lowestNote: MIDDLE_C - rows, rows },
    { side: "right", lowestNote: MIDDLE_C + gap, rows },
  ];
}

/** The row on which a seat has a note, in whichever octave. */
export function rowOf({ lowestNote, rows }: Seat, note: number): number {
  return (((note - lowestNote) % rows) + rows) % rows;
}

/** The seat of a side. Alone, a person has both sides' keys. */
export function seatOf(seats: readonly Seat[], side: Side | undefined): Seat {
  return seats.find((seat) => seat.side === side) ?? seats[0];
}

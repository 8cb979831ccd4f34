import type { Side } from "../board/sides.ts";

// The bit generator's own colours, as RRRGGGBB.
export const BLACK = 0b000_000_00;
export const NAVY = 0b000_000_01;
export const PLUM = 0b001_000_01;
export const DUSK = 0b001_001_01;
export const SLATE = 0b010_010_01;
export const INDIGO = 0b001_001_10;
export const VIOLET = 0b010_001_10;
export const LILAC = 0b100_100_11;
export const SILVER = 0b110_110_11;
export const WHITE = 0b111_111_11;
export const GOLD = 0b111_110_00;
export const MINT = 0b011_111_10;
export const AMBER = 0b110_100_00;
export const BROWN = 0b100_010_00;
export const RED = 0b111_000_00;

export const PLAYER_COLOURS: Readonly<Record<Side, number>> = {
  left: 0b000_110_11,
  right: 0b111_010_10,
};

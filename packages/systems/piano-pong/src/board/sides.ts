/** The two sides of the court. In memory, a player is 1 + the index here. */
export const SIDES = ["left", "right"] as const;

/** A side of the court, and its player. */
export type Side = (typeof SIDES)[number];

/** The word that stands for a player; 0 for nobody. */
export function playerWord(side: Side | undefined): number {
  return side ? SIDES.indexOf(side) + 1 : 0;
}

/** The player that a word stands for, if any. */
export function sideOf(word: number): Side | undefined {
  return SIDES[word - 1];
}

import { noteName } from "../notes.ts";
import type { Scene } from "./scene.ts";

/** A note's name, centred: a large letter, and a small sharp sign at its shoulder. */
export function drawNoteName(
  scene: Scene,
  row: number,
  x: number,
  y: number,
  colour: number,
): void {
  const [letter, sharp] = noteName(row);
  scene.text(letter, { x: sharp ? x - 4 : x, y, size: 2 }, colour);
  if (sharp) scene.text(sharp, { x: x + 8, y: y - 3, size: 1 }, colour);
}

import { noteName } from "../notes.ts";
import type { Scene } from "./scene.ts";
import type { Placement } from "./shapes.ts";

/** A note's name, centred: a large letter, and a small sharp sign at its shoulder. */
export function drawNoteName(
  scene: Scene,
  row: number,
  { x, y, size }: Placement,
  colour: number,
): void {
  const [letter, sharp] = noteName(row);
  scene.text(letter, { x: sharp ? x - 2 * size : x, y, size }, colour);
  if (sharp) scene.text(sharp, { x: x + 4 * size, y: y - 1.5 * size, size: size - 1 }, colour);
}

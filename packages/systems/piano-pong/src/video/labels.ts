import { MAP } from "../board/memory-map.ts";
import { playerWord, SIDES, type Side } from "../board/sides.ts";
import { noteName } from "../notes.ts";
import type { Placement } from "./canvas.ts";
import { DUSK, WHITE } from "./colours.ts";
import { LETTER_PITCH, type Scene } from "./scene.ts";

/** The side of a key cap whose letter is at size 2. */
const CAP_SIZE = 22;

/** The label of the computer key that plays a row; empty if it has none. */
export function capOf(scene: Scene, side: Side, row: number): string {
  const word = scene.read(MAP.KEY_CAPS + playerWord(side) * MAP.KEYBOARD_WORDS + row);
  if (word === 0) return "";
  return String.fromCharCode(...[word >> 8, word & 0xff].filter((code) => code !== 0));
}

/** The cap of any player's row. While there is one, a letter on screen never names a note. */
export function anyCapOf(scene: Scene, row: number): string {
  return SIDES.map((side) => capOf(scene, side, row)).find(Boolean) ?? "";
}

/** A row's note, in the font's letters. */
export function nameOf(scene: Scene, row: number): string {
  return noteName(row, scene.noteNames).toUpperCase();
}

/** How much wider than one letter a label is. A sharp sign is small, and needs no room. */
export function extraWidth(label: string, size: number): number {
  return (label.replace(/(?<=.)#/, "").length - 1) * LETTER_PITCH * size;
}

/** A note's name, centred: large letters, and a small sharp sign at their shoulder. */
export function drawNoteName(scene: Scene, row: number, at: Placement, colour: number): void {
  const { x, y, size } = at;
  const name = nameOf(scene, row);
  if (size === 1 || !name.endsWith("#")) {
    scene.text(name, at, colour);
    return;
  }
  const shoulder = x + 4 * size + extraWidth(name, size) / 2;
  scene.text(name.slice(0, -1), { x: x - 2 * size, y, size }, colour);
  scene.text("#", { x: shoulder, y: y - 1.5 * size, size: size - 1 }, colour);
}

/** A computer key, centred: its label on a dark plate, no taller than `height`. */
export function drawCap(
  scene: Scene,
  cap: string,
  { x, y, height = CAP_SIZE }: { x: number; y: number; height?: number },
  colour: number = DUSK,
): void {
  scene.plate(x, y, CAP_SIZE, Math.min(CAP_SIZE, height), colour);
  scene.text(cap, { x, y, size: cap.length > 1 || height < 2 * LETTER_PITCH ? 1 : 2 }, WHITE);
}

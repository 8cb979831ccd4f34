import { MAP } from "../board/memory-map.ts";
import { playerWord, SIDES, type Side } from "../board/sides.ts";
import { readTarget } from "../board/status.ts";
import { noteColour, noteName } from "../notes.ts";
import { AMBER, BLACK, BROWN, DUSK, GOLD, RED, SILVER, SLATE, WHITE } from "./colours.ts";
import { missedRow } from "./effects.ts";
import { COURT, fromEdge, KEYBOARD_WIDTH, type KeyShape } from "./layout.ts";
import { drawNoteName } from "./note-label.ts";
import type { Scene } from "./scene.ts";

/** The band of the note's colour at a key's tip. */
const TIP_WIDTH = 4;
/** From a key's tip to the middle of its label. */
const LABEL_INSET = 18;
const CAP_SIZE = 22;
const PAD = { size: 40, perLetter: 18, gap: 4 };

type Paint = readonly [face: number, edge: number];
const IVORY: Paint = [WHITE, SILVER];
const EBONY: Paint = [BLACK, SLATE];
const TARGET: Paint = [GOLD, AMBER];
const MISSED: Paint = [RED, BROWN];

function tableWord(scene: Scene, table: number, side: Side, row: number): number {
  return scene.read(table + playerWord(side) * MAP.KEYBOARD_WORDS + row);
}

/** The label of the computer key that plays a row; empty if it has none. */
function capOf(scene: Scene, side: Side, row: number): string {
  const word = tableWord(scene, MAP.KEY_CAPS, side, row);
  return String.fromCharCode(...[word >> 8, word & 0xff].filter((code) => code !== 0));
}

function drawLabel(scene: Scene, side: Side, key: KeyShape, ink: number): void {
  const { row, middle: y } = key;
  const x = fromEdge(side, key.width - LABEL_INSET);
  const cap = capOf(scene, side, row);
  if (cap === "") {
    drawNoteName(scene, row, { x, y, size: 2 }, ink);
    return;
  }
  if (key.isBlack || key.height > 2 * CAP_SIZE) {
    scene.text(noteName(row), { x: fromEdge(side, 10), y, size: 1 }, ink);
  }
  scene.plate(x, y, CAP_SIZE, Math.min(CAP_SIZE, key.height), key.isBlack ? SLATE : DUSK);
  scene.text(cap, { x, y, size: cap.length > 1 ? 1 : 2 }, WHITE);
}

function drawKey(scene: Scene, side: Side, key: KeyShape, mark: Paint | undefined): void {
  const { row, isBlack, top, width, height } = key;
  const strip = (inset: number, y: number, across: number, down: number, colour: number): void =>
    scene.box(fromEdge(side, inset, across), y, across, down, colour);
  const isLit = tableWord(scene, MAP.KEY_LIGHTS, side, row) !== 0;
  const [face, edge] = mark ?? (isBlack ? EBONY : IVORY);
  if (isBlack) strip(0, top - 1, width + 2, height + 3, BLACK);
  else strip(0, top + height - 2, width, 2, DUSK);
  const faceHeight = isBlack ? height : height - 2;
  strip(0, top, width, faceHeight, isLit ? noteColour(row) : face);
  if (!isLit) strip(0, top + faceHeight - 2, width, 2, edge);
  if (isBlack && scene.range === "white") return;
  strip(width - TIP_WIDTH, top, TIP_WIDTH, faceHeight, noteColour(row));
  drawLabel(scene, side, key, isLit || mark ? BLACK : isBlack ? SILVER : SLATE);
}

/** A pad where the ball will land. It names the computer key to press, or else the note. */
function drawLandingPad(scene: Scene, side: Side, { row, middle }: KeyShape): void {
  const cap = capOf(scene, side, row);
  const width = PAD.size + ((cap || noteName(row)).length - 1) * PAD.perLetter;
  const x = fromEdge(side, KEYBOARD_WIDTH + PAD.gap + width / 2);
  const y = Math.min(Math.max(middle, COURT.top + PAD.size / 2), COURT.bottom - PAD.size / 2);
  scene.plate(x, y, width + 4, PAD.size + 4, BLACK);
  scene.plate(x, y, width, PAD.size, AMBER);
  scene.plate(x, y - 2, width, PAD.size - 4, GOLD);
  const at = { x, y: y - 2, size: 3 };
  if (cap === "") drawNoteName(scene, row, at, BLACK);
  else scene.text(cap, at, BLACK);
}

/** The two upright keyboards, with their lights, labels and the key that is pointed out. */
export function drawKeyboards(scene: Scene): void {
  for (const side of SIDES) {
    const target = readTarget(scene.read, side);
    const marks = new Map([
      [missedRow(scene, side), MISSED],
      [target, TARGET],
    ]);
    for (const isBlack of [false, true]) {
      for (const key of scene.keys) {
        if (key.isBlack === isBlack) drawKey(scene, side, key, marks.get(key.row));
      }
    }
    if (target !== undefined) drawLandingPad(scene, side, scene.key(target));
  }
}

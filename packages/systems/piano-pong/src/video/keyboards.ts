import { MAP } from "../board/memory-map.ts";
import { playerWord, SIDES, type Side } from "../board/sides.ts";
import { readTarget } from "../board/status.ts";
import { noteColour } from "../notes.ts";
import { AMBER, BLACK, BROWN, DUSK, GOLD, RED, SILVER, SLATE, WHITE } from "./colours.ts";
import { missedKey } from "./effects.ts";
import { anyCapOf, capOf, drawCap, drawNoteName, nameOf } from "./labels.ts";
import { COURT, fromEdge, KEYBOARD_WIDTH, type KeyShape } from "./layout.ts";
import type { Scene } from "./scene.ts";

/** The band of the note's colour at a key's tip. */
const TIP_WIDTH = 4;
/** From a key's tip to the middle of its label. */
const LABEL_INSET = 18;
const NAME_INSET = 20;
const SMALLEST_FOR_LARGE_NAME = 16;
const PAD = { size: 40, perLetter: 18, gap: 4 };

type Paint = readonly [face: number, edge: number];
const IVORY: Paint = [WHITE, SILVER];
const EBONY: Paint = [BLACK, SLATE];
const TARGET: Paint = [GOLD, AMBER];
const MISSED: Paint = [RED, BROWN];

/** A key has one label: its computer key's or, if nobody types, its note's name. */
function drawLabel(scene: Scene, side: Side, key: KeyShape, ink: number): void {
  const { row, middle: y, height } = key;
  const x = fromEdge(side, key.width - LABEL_INSET);
  const cap = capOf(scene, side, row);
  const isInLetters = scene.noteNames === "letters";
  if (cap) drawCap(scene, cap, { x, y, height }, key.isBlack ? SLATE : DUSK);
  if (!anyCapOf(scene, row)) {
    const size = isInLetters && height >= SMALLEST_FOR_LARGE_NAME ? 2 : 1;
    drawNoteName(
      scene,
      row,
      { x: isInLetters ? x : fromEdge(side, key.width - NAME_INSET), y, size },
      ink,
    );
  } else if (!isInLetters && !key.isBlack) {
    // No syllable can be taken for a computer key.
    drawNoteName(scene, row, { x: fromEdge(side, NAME_INSET), y, size: 1 }, ink);
  }
}

function drawKey(scene: Scene, side: Side, key: KeyShape, mark: Paint | undefined): void {
  const { row, isBlack, top, width, height } = key;
  const strip = (inset: number, y: number, across: number, down: number, colour: number): void =>
    scene.box(fromEdge(side, inset, across), y, across, down, colour);
  const isLit = scene.read(MAP.KEY_LIGHTS + playerWord(side) * MAP.KEYBOARD_WORDS + row) !== 0;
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
  const size = cap || scene.noteNames === "letters" ? 3 : 2;
  const width = PAD.size + ((cap || nameOf(scene, row)).length - 1) * PAD.perLetter;
  const x = fromEdge(side, KEYBOARD_WIDTH + PAD.gap + width / 2);
  const y = Math.min(Math.max(middle, COURT.top + PAD.size / 2), COURT.bottom - PAD.size / 2);
  scene.plate(x, y, width + 4, PAD.size + 4, BLACK);
  scene.plate(x, y, width, PAD.size, AMBER);
  scene.plate(x, y - 2, width, PAD.size - 4, GOLD);
  const at = { x, y: y - 2, size };
  if (cap === "") drawNoteName(scene, row, at, BLACK);
  else scene.text(cap, at, BLACK);
}

/** The two upright keyboards, with their lights, labels and the key that is pointed out. */
export function drawKeyboards(scene: Scene): void {
  for (const side of SIDES) {
    const row = readTarget(scene.read, side);
    const target = row === undefined ? row : scene.key(row, scene.read(MAP.VIDEO_TARGET_NOTE));
    const marks = new Map([
      [missedKey(scene, side), MISSED],
      [target, TARGET],
    ]);
    for (const isBlack of [false, true]) {
      for (const key of scene.keys) {
        if (key.isBlack === isBlack) drawKey(scene, side, key, marks.get(key));
      }
    }
    // A ball that rests takes the pad's place.
    const isTaken = scene.ballsWait && scene.read(MAP.STATUS_WAITED) !== 0;
    if (target && !isTaken) drawLandingPad(scene, side, target);
  }
}

import { toSigned } from "@scrapyard/core-bus";
import { MAP } from "../board/memory-map.ts";
import { playerWord, SIDES } from "../board/sides.ts";
import {
  AMBER,
  BLACK,
  BROWN,
  DUSK,
  GOLD,
  LILAC,
  PLAYER_COLOURS,
  PLUM,
  RED,
  VIOLET,
  WHITE,
} from "./colours.ts";
import { COURT, SCREEN } from "./layout.ts";
import type { Scene } from "./scene.ts";

const MIDDLE = SCREEN.width / 2;
const FLOOR = 466;
const FIGURE = { size: 3, y: FLOOR - 30, fromKnot: 168 };
const ROPE = { y: FLOOR - 26, thickness: 4, twist: 8, halfLength: FIGURE.fromKnot - 12 };
/** From the middle to the mark where a match is won. */
const WINNING_DISTANCE = 115;
/** More marks than this would run together. */
const MOST_MARKS = 20;
/** The glow behind the figures: lines of plum that thicken towards the floor. */
const GLOW = [
  [410, 1],
  [418, 2],
  [426, 4],
  [433, 6],
  [441, FLOOR - 441],
];

function drawStage(scene: Scene): void {
  scene.box(0, COURT.bottom, SCREEN.width, 2, VIOLET);
  scene.box(0, COURT.bottom + 2, SCREEN.width, FLOOR - COURT.bottom - 2, BLACK);
  for (const [y, height] of GLOW) scene.box(0, y, SCREEN.width, height, PLUM);
  scene.box(0, FLOOR, SCREEN.width, 2, LILAC);
  scene.box(0, FLOOR + 2, SCREEN.width, SCREEN.height - FLOOR - 2, DUSK);
}

/** A mark on the floor for each point, and a flag where each player wins. */
function drawMarks(scene: Scene, marks: number): void {
  const shown = marks > MOST_MARKS ? 1 : marks;
  scene.box(MIDDLE - 2, FLOOR, 4, 12, WHITE);
  for (const side of SIDES) {
    const reach = side === "left" ? -WINNING_DISTANCE : WINNING_DISTANCE;
    const colour = PLAYER_COLOURS[side];
    for (let mark = 1; mark <= shown; mark++) {
      scene.box(MIDDLE + (reach * mark) / shown - 2, FLOOR + 4, 4, 7, colour);
    }
    scene.box(MIDDLE + reach - 1, FLOOR - 58, 2, 58, LILAC);
    for (let step = 0; step < 4; step++) {
      const x = MIDDLE + reach + Math.sign(reach) * (3 + 4 * step) - 2;
      scene.box(x, FLOOR - 58 + 2 * step, 4, 14 - 4 * step, colour);
    }
  }
}

function drawRope(scene: Scene, knot: number): void {
  const { y, thickness, twist, halfLength } = ROPE;
  scene.box(knot - halfLength, y, 2 * halfLength, thickness, AMBER);
  for (let x = knot - halfLength; x < knot + halfLength; x += twist) {
    scene.box(x, y, 2, thickness, BROWN);
  }
  scene.plate(knot, y + 2, 12, 12, GOLD);
  for (let step = 0; step < 5; step++) {
    scene.box(knot - 5 + step, y + 8 + 3 * step, 10 - 2 * step, 3, RED);
  }
}

function knotX({ read }: Scene): number {
  const marks = read(MAP.VIDEO_ROPE_MARKS);
  const pulled = marks && toSigned(read(MAP.VIDEO_KNOT)) / (marks * MAP.KNOT_STEPS);
  return Math.round(MIDDLE + pulled * WINNING_DISTANCE);
}

/** The middle of the room between the figures, where no ball comes. */
export function aboveKnot(scene: Scene): { x: number; y: number } {
  return { x: knotX(scene), y: ROPE.y - 20 };
}

/** The stage below the court: the two figures, and the rope whose knot shows the score. */
export function drawTugOfWar(scene: Scene): void {
  const { read } = scene;
  const marks = read(MAP.VIDEO_ROPE_MARKS);
  const knot = knotX(scene);
  drawStage(scene);
  if (marks > 0) {
    drawMarks(scene, marks);
    drawRope(scene, knot);
  }
  for (const side of SIDES) {
    const isRight = side === "right";
    const at = { x: knot + (isRight ? 1 : -1) * FIGURE.fromKnot, y: FIGURE.y, size: FIGURE.size };
    scene.picture(read(MAP.VIDEO_FIGURES + playerWord(side)), at, PLAYER_COLOURS[side], isRight);
  }
}

import { MAP } from "../board/memory-map.ts";
import type { Ball } from "../board/note-managers.ts";
import { noteColour } from "../notes.ts";
import type { Placement } from "./canvas.ts";
import { BLACK, SILVER } from "./colours.ts";
import { anyCapOf, capOf, drawCap, drawNoteName, extraWidth, nameOf } from "./labels.ts";
import { COURT, CROSSING_WIDTH, fromEdge, KEYBOARD_WIDTH, SCREEN } from "./layout.ts";
import type { Scene } from "./scene.ts";

/** From the keyboard to the middle of a ball that waits there. */
const RESTING_GAP = 20;
const BAND = { width: 26, height: 22 };
/** The streaks behind a ball: how far off its middle line, and from where to where behind it. */
const TRAIL = [
  { dy: -8, from: 16, to: 34 },
  { dy: -1, from: 19, to: 52 },
  { dy: 6, from: 16, to: 28 },
];

function drawTrail(scene: Scene, ball: Ball, inset: number, y: number, colour: number): void {
  for (const { dy, from, to } of TRAIL) {
    const length = Math.min(to, SCREEN.width - KEYBOARD_WIDTH - inset) - from;
    if (length > 0) scene.box(fromEdge(ball.side, inset + from, length), y + dy, length, 2, colour);
  }
}

/** What its key is labelled with. A name that is too long for the ball gets a band across it. */
function drawLabel(scene: Scene, { side, row }: Ball, at: Placement): void {
  const cap = capOf(scene, side, row) || anyCapOf(scene, row);
  if (cap) {
    drawCap(scene, cap, at);
    return;
  }
  const extra = extraWidth(nameOf(scene, row), at.size);
  if (extra > 0) {
    scene.plate(at.x, at.y, BAND.width + extra + 4, BAND.height + 4, BLACK);
    scene.plate(at.x, at.y, BAND.width + extra, BAND.height, noteColour(row));
  }
  drawNoteName(scene, row, at, BLACK);
}

function drawBall(scene: Scene, ball: Ball): void {
  const isSecret = ball.look === MAP.LOOK_SECRET;
  const gap = ball.isFlying ? ball.distance * CROSSING_WIDTH : RESTING_GAP;
  const inset = KEYBOARD_WIDTH + (scene.ballsWait ? Math.max(gap, RESTING_GAP) : gap);
  const x = Math.round(fromEdge(ball.side, inset));
  const y = isSecret ? COURT.middle : scene.key(ball.row, ball.note).middle;
  const colour = isSecret ? SILVER : noteColour(ball.row);
  const isMoving = ball.isFlying && !(scene.ballsWait && scene.read(MAP.STATUS_WAITED) > 0);
  if (isMoving && !scene.isCalm) drawTrail(scene, ball, inset, y, colour);
  const at = { x, y, size: 2 };
  scene.ball(at, colour);
  if (isSecret) scene.text("?", at, BLACK);
  else drawLabel(scene, ball, at);
}

/** Every ball in play, with the one due first on top. */
export function drawBalls(scene: Scene, balls: readonly Ball[]): void {
  for (const ball of balls.toSorted((a, b) => b.distance - a.distance)) drawBall(scene, ball);
}

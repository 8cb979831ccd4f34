import type { Ball } from "../board/note-managers.ts";
import { SIDES, type Side } from "../board/sides.ts";
import { BLACK, DUSK, GOLD, INDIGO, NAVY, PLAYER_COLOURS, VIOLET } from "./colours.ts";
import { COURT, CROSSING_WIDTH, fromEdge, KEYBOARD_WIDTH, SCREEN } from "./layout.ts";
import type { Scene } from "./scene.ts";

const NET = { width: 4, dash: 14, pitch: 26 };
const LINE = 2;

/** The zone is as wide as the window of the next ball to come, and lights up while it is open. */
function drawZone(scene: Scene, side: Side, balls: readonly Ball[]): void {
  const [next] = balls
    .filter((ball) => ball.side === side && ball.zone > 0 && ball.distance >= -ball.zone)
    .sort((a, b) => a.distance - b.distance);
  if (!next) return;
  const width = Math.round(Math.min(next.zone, 0.5) * CROSSING_WIDTH);
  const strip = (inset: number, across: number, colour: number): void =>
    scene.box(
      fromEdge(side, KEYBOARD_WIDTH + inset, across),
      COURT.top,
      across,
      COURT.height,
      colour,
    );
  strip(0, width, next.isInZone ? INDIGO : DUSK);
  strip(width, LINE, next.isInZone ? GOLD : PLAYER_COLOURS[side]);
}

/** The score bar's ground, the lanes of the white keys, the net and the zones. */
export function drawCourt(scene: Scene, balls: readonly Ball[]): void {
  scene.box(0, 0, SCREEN.width, COURT.top - LINE, BLACK);
  scene.box(0, COURT.top - LINE, SCREEN.width, LINE, VIOLET);
  scene.box(KEYBOARD_WIDTH, COURT.top, CROSSING_WIDTH, COURT.height, NAVY);
  for (const { isBlack, top } of scene.keys) {
    if (!isBlack && top > COURT.top) scene.box(KEYBOARD_WIDTH, top - 1, CROSSING_WIDTH, LINE, DUSK);
  }
  for (const side of SIDES) drawZone(scene, side, balls);
  if (!balls.some(({ isFlying }) => isFlying)) return;
  for (let y = COURT.top + (NET.pitch - NET.dash) / 2; y < COURT.bottom; y += NET.pitch) {
    scene.box((SCREEN.width - NET.width) / 2, y, NET.width, NET.dash, INDIGO);
  }
}

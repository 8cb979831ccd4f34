import { toWord } from "@scrapyard/core-bus";
import { MAP } from "../board/memory-map.ts";
import { playerWord, SIDES, type Side } from "../board/sides.ts";
import { noteColour } from "../notes.ts";
import { WHITE } from "./colours.ts";
import { COURT, CROSSING_WIDTH, fromEdge, KEYBOARD_WIDTH, type KeyShape } from "./layout.ts";
import { drawMessage } from "./messages.ts";
import type { Scene } from "./scene.ts";
import { aboveKnot } from "./tug-of-war.ts";

const SPARKS = 14;
const SPARK_REACH = 90;
const MESSAGE_RISE = 14;
const CONFETTI_PIECES = 60;

/** A half ring of sparks that flies out of a key and fades. `age` goes from 0 to 1. */
function drawSparks(scene: Scene, side: Side, key: KeyShape, age: number): void {
  const size = Math.round(8 * (1 - age));
  for (let spark = 0; spark < SPARKS; spark++) {
    const angle = (spark / (SPARKS - 1) - 0.5) * Math.PI;
    const reach = SPARK_REACH * Math.sqrt(age) * (spark % 2 ? 0.6 : 1);
    const x = fromEdge(side, KEYBOARD_WIDTH + reach * Math.cos(angle), size);
    const y = key.middle + reach * Math.sin(angle);
    const isInCourt = y >= COURT.top && y + size <= COURT.bottom;
    if (isInCourt) scene.box(x, y, size, size, spark % 2 ? WHITE : noteColour(key.row));
  }
}

function burstField(scene: Scene, side: Side, offset: number): number {
  return scene.read(MAP.BURSTS + playerWord(side) * MAP.BURST_WORDS + offset);
}

function burstKey(scene: Scene, side: Side): KeyShape {
  return scene.key(burstField(scene, side, MAP.BURST_ROW), scene.read(MAP.VIDEO_BURST_NOTE));
}

/** The key that a player has just failed to press, if any. */
export function missedKey(scene: Scene, side: Side): KeyShape | undefined {
  const field = (offset: number): number => burstField(scene, side, offset);
  return field(MAP.BURST_MESSAGE) && field(MAP.BURST_IS_MISS) ? burstKey(scene, side) : undefined;
}

/** What marks each player's latest catch or miss. */
export function drawBursts(scene: Scene): void {
  for (const side of SIDES) {
    const field = (offset: number): number => burstField(scene, side, offset);
    const message = field(MAP.BURST_MESSAGE);
    if (message === 0) continue;
    const key = burstKey(scene, side);
    const age = Math.min(toWord(scene.now - field(MAP.BURST_TIME)) / MAP.BURST_MS, 1);
    if (field(MAP.BURST_IS_MISS) === 0 && !scene.isCalm) drawSparks(scene, side, key, age);
    // In a song the next balls follow close behind, and would cover a word beside the key.
    if (scene.read(MAP.VIDEO_PROGRESS) > 0) {
      drawMessage(scene, message, () => aboveKnot(scene));
      continue;
    }
    const rise = scene.isCalm ? 0 : age * MESSAGE_RISE;
    drawMessage(scene, message, (x, y) => ({
      x: fromEdge(side, KEYBOARD_WIDTH + x),
      y: key.middle + y - rise,
    }));
  }
}

export function drawConfetti(scene: Scene): void {
  if (scene.read(MAP.VIDEO_CONFETTI) === 0) return;
  const time = scene.isCalm ? 0 : scene.now;
  for (let piece = 0; piece < CONFETTI_PIECES; piece++) {
    // Products with odd numbers scatter the pieces, so that they need no state.
    const x = (piece * piece * 37 + piece * 101) % (CROSSING_WIDTH - 20);
    const y = (piece * 151 + time * (0.06 + (piece % 5) * 0.015)) % (COURT.height - 8);
    const sway = Math.sin(time / 250 + piece);
    const height = 3 + 4 * Math.abs(sway);
    scene.box(KEYBOARD_WIDTH + 7 + x + 6 * sway, COURT.top + y, 6, height, noteColour(piece));
  }
}

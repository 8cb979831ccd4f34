import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { type BoardSetup, noteColour, PianoPongBoard, SCREEN } from "@scrapyard/piano-pong";
import { toRgba } from "@scrapyard/vga-timing";
import { cpuTime, median, repeat } from "./statistics.ts";
import type { Measurement } from "./tables.ts";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const MIDDLE_C = 60;
/** A pixel of that key on the left player's keyboard. */
const KEY_PIXEL = 350 * SCREEN.width + 60;

/** A game that plays itself, and does for each frame what the page's worker does. */
function selfPlaying(setup: BoardSetup): (milliseconds: number) => void {
  const board = new PianoPongBoard({ players: 0, ...setup });
  const { buffer } = toRgba(board.pixels);
  return (milliseconds) => {
    for (const end = board.milliseconds + milliseconds; board.milliseconds < end; ) {
      if (board.runFrame() !== "limit") throw new Error("the game's CPU has stopped");
      toRgba(board.pixels, buffer);
      board.status();
      board.takeTones();
    }
  };
}

function timesRealTime(): number {
  const play = selfPlaying({ skipSpins: false });
  play(SECOND);
  return SECOND / median(repeat(9, () => cpuTime(() => play(SECOND))));
}

function liveMegabytes(): number {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc(); gc();");
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

function tenMinutesOfPlay(): Measurement[] {
  const play = selfPlaying({});
  play(MINUTE);
  const early = liveMegabytes();
  const share = cpuTime(() => play(9 * MINUTE)) / (9 * MINUTE);
  const growth = liveMegabytes() - early;
  // The board has to outlive the measurement, or what it holds would not count.
  play(1);
  return [
    { what: "In play, skipping spins, % of a core", value: 100 * share, atMost: 5 },
    { what: "Growth of live memory from minute 1 to minute 10, MB", value: growth, atMost: 1 },
  ];
}

function framesUntilPressShows(millisecondsIntoFrame: number): number {
  const board = new PianoPongBoard();
  board.runFrame();
  board.runUntil(board.milliseconds + millisecondsIntoFrame);
  board.sendMidi([0x90, MIDDLE_C, 100]);
  const { frames } = board;
  while (board.pixels[KEY_PIXEL] !== noteColour(MIDDLE_C)) {
    if (board.frames - frames > 60) throw new Error("a key press never showed");
    board.runFrame();
  }
  return board.frames - frames;
}

/** The Piano Pong board, video included. */
export function measureGame(): Measurement[] {
  const delays = Array.from({ length: 34 }, (_, index) => framesUntilPressShows(index / 2));
  return [
    { what: "Every instruction executed, × real time", value: timesRealTime(), atLeast: 3 },
    ...tenMinutesOfPlay(),
    { what: "Key press to changed frame, at worst, frames", value: Math.max(...delays), atMost: 2 },
  ];
}

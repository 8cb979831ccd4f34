import { assembleOrThrow } from "@scrapyard/asm";
import type { Engine } from "@scrapyard/cpu";
import { FSS_FIRMWARE, FSS_SYSTEM, FssBoard } from "@scrapyard/machines/fss";
import { cpuTime, median, repeat } from "./statistics.ts";
import type { Measurement } from "./tables.ts";

const CLOCKS_PER_MILLISECOND = 50_000;
const START_UP_MILLISECONDS = 2800;
const ROUND_MILLISECONDS = 640;
const ROUNDS = 9;

function run(board: FssBoard, milliseconds: number): void {
  const stop = board.machine.run({ cycles: milliseconds * CLOCKS_PER_MILLISECOND });
  if (stop !== "limit") throw new Error("the FSS firmware has stopped");
}

function expectFirstRing(board: FssBoard, value: number): void {
  const ring = board.views().find((view) => view.kind === "lights");
  if (ring?.lit.indexOf(0) !== value) throw new Error(`the first ring does not show ${value}`);
}

function timesRealTime(round: (board: FssBoard) => void, engine: Engine = "fast"): number {
  const board = new FssBoard();
  board.machine.load(assembleOrThrow(FSS_SYSTEM.assembler, FSS_FIRMWARE.source));
  run(board, START_UP_MILLISECONDS);
  board.machine.engine = engine;
  const milliseconds = median(
    repeat(engine === "fast" ? ROUNDS : 1, () => cpuTime(() => round(board))),
  );
  return ROUND_MILLISECONDS / milliseconds;
}

function poll(board: FssBoard): void {
  run(board, ROUND_MILLISECONDS);
  expectFirstRing(board, 9);
}

function turnUpAndDown(board: FssBoard): void {
  for (const [steps, value] of [
    [9, 18],
    [-9, 9],
  ]) {
    board.input("knob1", steps);
    run(board, ROUND_MILLISECONDS / 2);
    expectFirstRing(board, value);
  }
}

/** The FSS board with our firmware. Every instruction and every edge of I2C is executed. */
export function measureFss(): Measurement[] {
  return [
    { what: "Polling the controls, × real time", value: timesRealTime(poll), atLeast: 10 },
    { what: "A knob turning, × real time", value: timesRealTime(turnUpAndDown), atLeast: 10 },
    { what: "Polling on the cycle engine, × real time", value: timesRealTime(poll, "cycle") },
  ];
}

import { expect, test } from "vitest";
import { Pacer } from "../src/index.ts";
import { bench, started } from "./support/bench.ts";

/** Calls a pacer as a display would. The wall clock starts far from the board's. */
function paced({ board }, hertz = 60) {
  const pacer = new Pacer(board);
  const wall = { pacer, now: 50_000, pass };
  function pass(milliseconds) {
    for (const end = wall.now + milliseconds; wall.now < end; ) {
      wall.now += 1000 / hertz;
      pacer.advance(wall.now);
    }
  }
  pacer.advance(wall.now);
  return wall;
}

test.each([10, 60, 144])("the board keeps real time at %i calls a second", (hertz) => {
  const game = bench();
  const wall = paced(game, hertz);
  wall.pass(10_000);
  expect(Math.abs(game.board.milliseconds - (wall.now - 50_000))).toBeLessThan(17);
});

test("a stall or a pause is not made up for", () => {
  const game = bench();
  const wall = paced(game);
  wall.now += 5000;
  wall.pass(100);
  wall.pacer.pause();
  wall.now += 5000;
  wall.pass(100);
  expect(game.board.milliseconds).toBeLessThan(400);
});

test("slow motion, and a breakpoint that holds the board", () => {
  const game = bench();
  const { board } = game;
  const wall = paced(game);
  wall.pacer.rate = 0.001;
  wall.pass(1000);
  expect(board.milliseconds).toBeCloseTo(1, 1);
  wall.pacer.rate = 1;
  board.machine.setBreakpoints([board.program.symbols.get("take_key")]);
  wall.pacer.sendMidi([0x90, 60, 100], wall.now);
  wall.pass(1000);
  expect([wall.pacer.rate, board.machine.getRegister("r0")]).toEqual([0, 60]);
  const { time } = board.machine;
  board.stepClock();
  expect(board.machine.time).toBe(time + 1);
});

test("a key changes the very next frame", () => {
  const game = bench();
  const wall = paced(game, 59);
  wall.pass(100);
  wall.pacer.sendMidi([0x90, 60, 100], wall.now + 16);
  wall.pass(1);
  expect(game.status().phase).toBe("serve");
});

test.each([
  ["before the zone, and arrives in it,", 1550, 200, "catch"],
  ["in the zone, and arrives after it,", 2100, 170, "send"],
])("a press that is made %s counts as of its timestamp", (_name, madeAfter, delay, phase) => {
  const game = started({ players: 2 });
  game.board.setPanel({ graceMs: 200 });
  game.tap(52, {}, 20);
  const wall = paced(game);
  const timeStamp = wall.now + madeAfter - 40;
  wall.pass(madeAfter + delay);
  wall.pacer.sendMidi([0x90, 64, 100], timeStamp);
  wall.pass(40);
  expect(game.status()).toMatchObject({ phase, rope: 0 });
});

test("a stall does not make a press late", () => {
  const game = started({ players: 2 });
  game.tap(52);
  const wall = paced(game);
  wall.pass(1700);
  wall.now += 2000;
  wall.pacer.sendMidi([0x90, 64, 100], wall.now);
  wall.pass(1);
  expect(game.status().phase).toBe("send");
});

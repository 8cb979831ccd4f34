import { DebugSession } from "@scrapyard/debugger";
import { beforeEach, describe, expect, test } from "vitest";
import { CLOCKS_PER_MS, FIRMWARE, fssWith, picture } from "./bench.ts";

const DARK = picture([0, 0, 0], "00000");
const range = (from, to) =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, n) => from + n * Math.sign(to - from));
const frame = (...values) => picture(values, "11111");

// Starting up takes 137 million clocks, so it is done once.
const fss = fssWith();
const { board, machine, changes, run, hold, lit } = fss;
run(2800);
const startUp = [...changes];
const ready = { machine: machine.snapshot(), board: board.save() };

function backToReady(target = fss) {
  target.machine.restore(ready.machine);
  target.board.restore(ready.board);
  target.changes.length = 0;
}

function tap(id) {
  hold(id);
  run(70);
}

function turn(id, steps) {
  board.input(id, steps);
  run(Math.abs(steps) * 32 + 40);
}

beforeEach(() => backToReady());

test("start-up sweeps the rings, and recalls program 1 after 2.74 s", () => {
  expect(startUp.map((change) => change.lit)).toEqual([
    ...range(0, 19).map((n) => frame(n, 0, 0)),
    ...range(1, 19).map((n) => frame(19, n, 0)),
    ...range(1, 19).map((n) => frame(19, 19, n)),
    ...[...range(18, 0), ...range(1, 9)].map((n) => frame(n, n, n)),
    picture([9, 9, 9], "01000"),
  ]);
  expect(startUp.at(-1).ms / 1000).toBeCloseTo(2.74, 2);
});

describe("knobs", () => {
  test.each([
    ["knob1", 3, [12, 9, 9]],
    ["knob2", -4, [9, 5, 9]],
    ["knob3", 1, [9, 9, 10]],
  ])("%s by %i changes its ring, and lights Save", (id, steps, values) => {
    turn(id, steps);
    expect(lit()).toBe(picture(values, "11000"));
  });

  test("a value stops at its ends, and comes back from them at once", () => {
    turn("knob1", 12);
    turn("knob2", -11);
    expect(lit()).toBe(picture([19, 0, 9], "11000"));
    turn("knob1", -1);
    turn("knob2", 1);
    expect(lit()).toBe(picture([18, 1, 9], "11000"));
  });

  test("turning beyond an end is no change, but turning there and back is", () => {
    tap("program3");
    turn("knob3", 1);
    expect(lit()).toBe(picture([11, 15, 19], "00010"));
    turn("knob3", -1);
    turn("knob3", 1);
    expect(lit()).toBe(picture([11, 15, 19], "10010"));
  });

  test.each([0, 5, 13, 27])("no step is lost when all three begin %i ms apart", (gap) => {
    for (const [id, steps] of Object.entries({ knob1: 4, knob2: -3, knob3: 2 })) {
      board.input(id, steps);
      run(gap);
    }
    board.input("knob1", -1);
    run(360);
    expect(lit()).toBe(picture([12, 6, 11], "11000"));
  });

  test.each([
    ["save", 50, [9, 12, 9], "11000"],
    ["program2", 33, [2, 19, 8], "10100"],
  ])("no step is lost in the repaint as %s comes up", (id, ms, values, indicators) => {
    hold(id, ms);
    board.input("knob2", id === "save" ? 3 : 2);
    run(170);
    expect(lit()).toBe(picture(values, indicators));
  });
});

describe("programs", () => {
  test.each([
    ["program1", [9, 9, 9], "01000"],
    ["program2", [2, 17, 8], "00100"],
    ["program3", [11, 15, 19], "00010"],
  ])("%s recalls its values, and discards what is not saved", (id, values, indicators) => {
    turn("knob1", 1);
    tap(id);
    expect(lit()).toBe(picture(values, indicators));
  });

  test("of two buttons, the lower wins", () => {
    board.input("program3", 1);
    hold("program2");
    expect(lit()).toBe(picture([2, 17, 8], "00100"));
  });

  test("Save stores in the current program, and all else waits for its release", () => {
    tap("program2");
    turn("knob3", 2);
    board.input("save", 1);
    tap("program1");
    expect(lit()).toBe(picture([2, 17, 10], "00100"));
    board.input("save", 0);
    run(40);
    tap("program1");
    expect(lit()).toBe(picture([9, 9, 9], "01000"));
    tap("program2");
    expect(lit()).toBe(picture([2, 17, 10], "00100"));
  });

  test("a saved program outlives a reset, and start-up ignores the controls", () => {
    turn("knob1", -2);
    tap("save");
    board.input("reset", 1);
    turn("knob2", 3);
    tap("program2");
    run(2550);
    expect(lit()).toBe(picture([7, 9, 9], "01000"));
  });
});

test("it starts up again from a reset at any point of a transfer", () => {
  for (let clocks = 0; clocks < 0.5 * CLOCKS_PER_MS; clocks += 241) {
    backToReady();
    board.input("save", 1);
    board.input("program1", 1);
    machine.run({ cycles: clocks });
    board.reset();
    expect(run(1)).toBe("limit");
  }
  run(40);
  expect(lit()).toBe(frame(0, 0, 0));
});

describe("shows", () => {
  /** Starts the nth show, and returns the changes of the lights in so many ms. */
  function watch(show, ms) {
    for (let taps = 0; taps < 2 * (show - 1); taps++) tap("play");
    hold("play");
    expect(lit()).toBe(DARK);
    changes.length = 0;
    run(ms);
    return changes;
  }
  const shiftedIn = (bits) =>
    [...bits].map((_, n) => [...bits.slice(0, n + 1)].reverse().join("").padEnd(62, "0"));

  test.each([
    [1, shiftedIn("11111000001"), 0.36],
    [2, shiftedIn("101"), 0.4],
    [3, [...shiftedIn("1".padEnd(57, "0")), DARK, ...shiftedIn("1")], 0.69],
    [4, [...range(0, 19), ...range(18, 0), 1].map((n) => frame(n, n, n)), 1.25 + 0.031],
    [5, shiftedIn("11111000001"), 0.36],
  ])("start %i shows a round, and begins the next in time", (show, pictures, seconds) => {
    const seen = watch(show, seconds * 1000 + 60).slice(0, pictures.length);
    expect(seen.map((change) => change.lit)).toEqual(pictures);
    expect(Math.abs((seen.at(-1).ms - seen[0].ms) / 1000 - seconds)).toBeLessThan(0.012);
  });

  test("a show ignores the other controls, and a tap brings back what was not saved", () => {
    turn("knob2", 2);
    tap("play");
    turn("knob1", 2);
    tap("program2");
    tap("save");
    tap("play");
    expect(lit()).toBe(picture([9, 11, 9], "11000"));
  });

  test("holding Play/Pause to stop does not start the next show", () => {
    tap("play");
    hold("play", 200);
    run(100);
    expect(lit()).toBe(picture([9, 9, 9], "01000"));
  });
});

test("both engines latch the same lights at the same clocks", () => {
  const [fast, cycle] = ["fast", "cycle"].map((engine) => {
    const own = fssWith(FIRMWARE, { engine });
    backToReady(own);
    own.board.input("knob2", -1);
    own.run(50);
    own.hold("play", 31);
    own.run(40);
    return { changes: own.changes, views: own.board.views(), registers: own.machine.registers() };
  });
  expect(fast.changes).toHaveLength(4);
  expect(cycle).toEqual(fast);
});

test("going back in a debugger restores the panel, and going on turns the knob again", () => {
  const session = new DebugSession(board);
  const runTo = (ms) => {
    while (session.position < ms * CLOCKS_PER_MS)
      session.run(ms * CLOCKS_PER_MS - session.position);
    return session.view().devices;
  };
  session.act({ control: "knob1", value: 1 });
  const midway = runTo(12);
  const after = runTo(56);
  expect(lit()).toBe(picture([10, 9, 9], "11000"));
  session.seek(12 * CLOCKS_PER_MS);
  expect(lit()).toBe(picture([9, 9, 9], "01000"));
  expect(session.view().devices).toEqual(midway);
  expect(runTo(56)).toEqual(after);
});

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { seededRandom } from "../../../../tools/build/seeded-random.ts";
import { MAP } from "../src/board/memory-map.ts";
import { MODES } from "../src/options.ts";
import { bench } from "./support/bench.ts";

const TEN_MINUTES = 600_000;
/** Only free play's `flight` has a reason to last longer. */
const LONGEST_PHASE_MS = 30_000;

function mash({ board, wait }, roll, held) {
  for (let fingers = roll(5) === 0 ? 10 : 1; fingers > 0; fingers--) {
    const note = roll(128);
    const isDown = held.delete(note) || !held.add(note);
    board.sendMidi([0x90 + roll(16), note, 0xf8, isDown ? 0 : 1 + (note % 127)]);
  }
  wait(roll(250));
}

const wordsAt = ({ machine }, address, count) => [
  ...machine.state.memory.slice(address, address + count),
];

test.each(MODES)("ten minutes of key mashing in %s", (mode) => {
  const seed = MODES.indexOf(mode);
  const game = bench({ mode, seed, players: 1 + (seed % 2), range: seed > 2 ? "wide" : "white" });
  const { board } = game;
  const roll = seededRandom(seed);
  const held = new Set();
  let last = { phase: "", since: 0 };
  while (board.milliseconds < TEN_MINUTES) {
    mash(game, roll, held);
    const { phase, rope } = board.status();
    if (phase !== last.phase) last = { phase, since: board.milliseconds };
    if (mode !== "free") expect(board.milliseconds - last.since).toBeLessThan(LONGEST_PHASE_MS);
    expect(Math.abs(rope)).toBeLessThanOrEqual(5);
    expect(board.machine.stopped).toBeUndefined();
  }
  for (const note of held) board.sendMidi([0x80, note, 0]);
  game.wait(3000);
  const lights = wordsAt(board, MAP.KEY_LIGHTS + MAP.KEYBOARD_WORDS, MAP.KEYBOARD_WORDS);
  const stuck = [...board.noteSlots(), ...wordsAt(board, MAP.KEYS_HELD, 128), ...lights];
  expect(stuck.filter((word) => word !== 0)).toEqual([]);
  expect(board.machine.getRegister("r11"), "the stack is empty").toBe(MAP.SWITCH_MODE);
});

test.each([
  ["ten minutes of play", TEN_MINUTES, false],
  ["a minute of video", TEN_MINUTES / 10, true],
])("memory stays flat through %s", (_name, duration, video) => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const game = bench({ mode: "multiball", video });
  const roll = seededRandom(1);
  const held = new Set();
  const heapAt = (milliseconds) => {
    while (game.board.milliseconds < milliseconds) mash(game, roll, held);
    collect();
    return process.memoryUsage().heapUsed;
  };
  const early = heapAt(duration / 10);
  expect(heapAt(duration) - early).toBeLessThan(1e6);
});

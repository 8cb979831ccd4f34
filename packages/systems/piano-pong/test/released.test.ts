import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { assembleGame, BUILT_IN_SONGS, PianoPongBoard } from "../src/index.ts";
import { started } from "./support/bench.ts";
import { ABSENT, PERFECT, playMatch } from "./support/players.ts";

/** The game's sources at version 1.0.0, of which people have copies. Never edit them. */
const FOLDER = new URL("../../../../fixtures/1.0.0/game-sources/", import.meta.url);
const RELEASED = Object.fromEntries(
  readdirSync(FOLDER, { recursive: true })
    .filter((name) => name.endsWith(".asm"))
    .map((name) => name.replaceAll("\\", "/"))
    .map((name) => [name, readFileSync(new URL(name, FOLDER), "utf8")]),
);
const melody = BUILT_IN_SONGS[0].melody.slice(0, 8);

describe.each([
  ["the released sources", RELEASED],
  ["the released main.asm alone", { "main.asm": RELEASED["main.asm"] }],
])("%s, as a ROM", (_name, sources) => {
  const { program } = assembleGame(sources);

  test.each(["rally", "multiball", "memory", "song"])("play %s to its end", (mode) => {
    expect(program).toBeDefined();
    const winnerOf = (left) =>
      playMatch(started({ program, mode, melody, speed: 1 }), { left }).winner;
    expect([winnerOf(PERFECT), winnerOf(ABSENT)]).toEqual(["left", "right"]);
  });
});

test.each(Object.keys(RELEASED))("a stored edit of %s plays, or says why it cannot", (file) => {
  const { program, diagnostics } = assembleGame({ [file]: RELEASED[file] });
  if (!program) {
    expect(diagnostics[0].message).toMatch(/"\w+"/);
    return;
  }
  const song = playMatch(started({ program, mode: "song", melody }), { left: PERFECT });
  expect(song).toMatchObject({ winner: "left", accuracy: 100 });
  expect(playMatch(started({ program, speed: 5 }), { left: ABSENT }).winner).toBe("right");
});

test("a script can start and serve in the board's first two frames", () => {
  const board = new PianoPongBoard({ mode: "rally", players: 2, video: false });
  for (const note of [60, 52]) {
    board.sendMidi([0x90, note, 100]);
    board.runFrame();
  }
  expect(board.status()).toMatchObject({ phase: "flight", turn: "right", note: 64 });
});

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { toRgba } from "@scrapyard/vga-timing";
import { decode, encode } from "fast-png";
import { expect, test } from "vitest";
import { BUILT_IN_SONGS, SCREEN } from "../src/index.ts";
import { readScore } from "../src/songs/score.ts";
import { bench, started } from "./support/bench.ts";

/** After a change to the picture, run this with UPDATE_FRAMES=1, and look at the new files. */
const FOLDER = new URL("frames/", import.meta.url);
const CAPS = { keyCaps: { left: [..."ZSXDCVGBHNJM"] } };
const FUR_ELISE = BUILT_IN_SONGS.at(-1);
const SHORT = { ...readScore(240, "C D E F G", "C:5"), title: "Five fingers.mid" };

function song(setup, panel = {}) {
  const game = bench({ mode: "song", video: true, hasNextSong: true, ...setup });
  game.board.setPanel(panel);
  return game;
}

/** Plays the first notes of a piece on the beat. */
function play(game, { melody }, count) {
  game.tap(60);
  const due = game.firstDue();
  for (const { note, seconds } of melody.slice(0, count)) {
    game.board.runUntil(due + seconds * 1000);
    game.tap(note);
  }
  return game;
}

const SCENES = {
  // Right has missed, so the knot must lie to the left.
  "rally-left-leads": () => {
    const game = started({ players: 2, speed: 5, video: true });
    game.tap(52);
    game.until({ rope: -1 });
    game.tap(66);
    return [game, 500];
  },
  "song-title": () => [song({ piece: FUR_ELISE, range: "white" }), 100],
  "song-count-in": () => [play(song({ tempo: 75 }, { noteNames: "do-re-mi" }), SHORT, 0), 1000],
  "song-typist": () => [play(song({ piece: FUR_ELISE }, CAPS), FUR_ELISE, 3), 100],
  "song-waiting": () => [play(song({ piece: SHORT, wait: "on" }, CAPS), SHORT, 1), 1000],
  "song-won": () => [play(song({ piece: SHORT }), SHORT, 5), 1700],
  "song-lost": () => [play(song({ piece: SHORT }, CAPS), SHORT, 2), 2500],
};

test.each(Object.entries(SCENES))("the picture of %s is as stored", (name, scene) => {
  const [game, milliseconds] = scene();
  game.wait(milliseconds);
  const data = toRgba(game.board.pixels);
  const file = new URL(`${name}.png`, FOLDER);
  if (process.env.UPDATE_FRAMES) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(file, encode({ ...SCREEN, data }));
  }
  const stored = decode(readFileSync(file)).data;
  expect(
    data.findIndex((byte, index) => byte !== stored[index]),
    "the first byte that differs",
  ).toBe(-1);
});

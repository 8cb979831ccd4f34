import { DEFAULT_OPTIONS } from "@scrapyard/piano-pong";
import { afterEach, expect, test, vi } from "vitest";
import { Records, recordKey } from "../../src/game/storage/records.ts";

/** As version 1.0 stored them. */
const RELEASED = `{"version":1,"data":{
  "rally/1/3/octave":{"streak":14,"accuracy":0,"wins":2},
  "song/1/2/white/twinkle":{"streak":30,"accuracy":91,"wins":1},
  "song/1/3/octave/my song.mid/2":{"streak":5,"accuracy":40,"wins":0}}}`;

function openRecords(text = null) {
  const storage = { text };
  vi.stubGlobal("localStorage", {
    getItem: () => storage.text,
    setItem: (_key, value) => Object.assign(storage, { text: value }),
  });
  return { records: new Records(), stored: () => JSON.parse(storage.text) };
}
afterEach(() => vi.unstubAllGlobals());

const keyOf = (options, song = "twinkle") => recordKey({ ...DEFAULT_OPTIONS, ...options }, song);

test("old scores are found as before, and all outlast the first new one", () => {
  const { records, stored } = openRecords(RELEASED);
  const twinkle = keyOf({ mode: "song", speed: 2, range: "white" });
  expect(records.get(keyOf({ tempo: 50, wait: "on" }))).toMatchObject({ streak: 14, wins: 2 });
  records.improve(twinkle, { streak: 3, accuracy: 75, score: 60, stars: 2, wins: 1 });
  expect(stored()).toEqual({
    version: 2,
    data: {
      "rally/1/3/octave": { streak: 14, accuracy: 0, wins: 2, score: 0, stars: 0 },
      "song/1/2/white/twinkle": { streak: 30, accuracy: 91, wins: 2, score: 60, stars: 2 },
      "song/1/3/octave/my song.mid/2": { streak: 5, accuracy: 40, wins: 0, score: 20, stars: 1 },
    },
  });
});

test("a file's old scores go to the first file of that name", () => {
  const { records } = openRecords(RELEASED);
  for (const id of ["file-a", "file-b"]) records.claimForFile("my song.mid", id);
  expect(records.get(keyOf({ mode: "song" }, "file-a/2")).accuracy).toBe(40);
  expect(records.get(keyOf({ mode: "song" }, "file-b/2")).accuracy).toBe(0);
});

test("slower and waiting runs are kept apart; a faster one counts as written", () => {
  const { records } = openRecords();
  const runs = [{ tempo: 50 }, { tempo: 75 }, { wait: "on" }, { tempo: 50, wait: "on" }, {}];
  expect(new Set(runs.map((run) => keyOf({ mode: "song", ...run }))).size).toBe(runs.length);
  records.improve(keyOf({ mode: "song", wait: "on" }), { stars: 3 });
  records.improve(keyOf({ mode: "song", tempo: 120 }), { stars: 1 });
  expect(records.starsOf("twinkle")).toEqual({ unaided: 1, aided: 3 });
  expect(records.starsOf("twin")).toEqual({ unaided: 0, aided: 0 });
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { melodyOf, readMidiFile } from "../src/index.ts";
import { bench } from "./support/bench.ts";

/** Other people's MIDI files, which are not part of the project. Their README lists what they hold. */
const FOLDER = new URL("../../../../../shared/midi-files/", import.meta.url);
/** Name, format, tracks, ticks per quarter, notes, seconds. */
const ROW = /^\| (\S+\.mid) \|(?: \d+ \|){3} (\d+) \| ([\d.]+) \|/gm;
const REFUSALS = {
  "test-empty.mid": /no melody: it has no notes/,
  "test-all-gm-percussion.mid": /no melody: all its 183 notes are drums/,
};

const open = (name) => readMidiFile(readFileSync(new URL(name, FOLDER)));
const names = () => readdirSync(FOLDER).filter((name) => name.endsWith(".mid"));

describe.skipIf(!existsSync(FOLDER))("the sample MIDI files beside the checkout", () => {
  test("have the notes and the length that their README gives", () => {
    const rows = readFileSync(new URL("README.md", FOLDER), "utf8").matchAll(ROW);
    const listed = Array.from(rows, ([, name, notes, seconds]) => [
      name,
      { noteCount: Number(notes), seconds: expect.closeTo(Number(seconds), 3) },
    ]);
    const found = names().map((name) => {
      const { noteCount, seconds } = open(name);
      return [name, { noteCount, seconds }];
    });
    expect(Object.fromEntries(found)).toEqual(Object.fromEntries(listed));
  });

  test("play to their end as songs", () => {
    for (const name of names().filter((each) => !(each in REFUSALS))) {
      const melody = melodyOf(open(name));
      const game = bench({ mode: "song", players: 0, melody });
      game.until({ phase: "over" });
      expect(game.status().longestStreak, name).toBe(melody.length);
    }
  });

  test.each(Object.entries(REFUSALS))("%s is refused with its cause", (name, cause) => {
    expect(() => melodyOf(open(name))).toThrow(cause);
  });
});

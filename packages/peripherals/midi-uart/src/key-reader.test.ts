import { expect, test } from "vitest";
import { KeyReader, MidiParser } from "./index.ts";

/** Reads batches of hex bytes, `gap` milliseconds apart. */
function read(batches, gap = 200) {
  const parser = new MidiParser();
  const reader = new KeyReader();
  return batches.flatMap((hex, index) =>
    hex.split(" ").flatMap((byte) => {
      const message = parser.push(Number.parseInt(byte, 16));
      const event = message && reader.read(message, index * gap);
      return event ? Object.values(event).join(" ") : [];
    }),
  );
}

test("a key on three layers is one press and one release, each time", () => {
  const stroke = ["90 3c 40 91 3c 30 92 3c 20", "80 3c 00 91 3c 00 82 3c 00"];
  const once = ["press 60 64", "release 60"];
  expect(read([...stroke, ...stroke])).toEqual([...once, ...once]);
});

test("a quick repeat on one channel, and a later one on another, are presses", () => {
  expect(read(["90 3c 40", "90 3c 41"], 20)).toEqual(["press 60 64", "press 60 65"]);
  expect(read(["90 3c 40", "91 3c 41"], 80)).toEqual(["press 60 64", "press 60 65"]);
});

test("drum pads neither press nor let go of a key", () => {
  expect(read(["90 24 40", "99 24 7f", "89 24 00", "99 26 7f", "b9 7b 00"])).toEqual([
    "press 36 64",
  ]);
});

test("a keyboard that is set to channel 10 plays", () => {
  expect(read(["b0 07 64", "99 3c 40", "b9 40 7f", "99 3c 00"])).toEqual([
    "press 60 64",
    "pedal true",
    "release 60",
  ]);
});

test("a pad that was down before the first key still comes up", () => {
  expect(read(["99 24 7f", "90 3c 40", "89 24 00"]).at(-1)).toBe("release 36");
});

test("controller 121 lifts the pedal; all notes off and a reset let go of everything", () => {
  expect(read(["b0 40 40", "b0 79 00", "b0 7b 00", "fe", "ff"])).toEqual([
    "pedal true",
    "pedal false",
    "releaseAll",
    "releaseAll",
  ]);
});

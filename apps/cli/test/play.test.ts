import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { workspace } from "./support/command.ts";

const GAME = fileURLToPath(
  new URL("../../../packages/systems/piano-pong/programs/main.asm", import.meta.url),
);

/** A MIDI file of taps, each [seconds since the one before, note], at 100 ticks a second. */
function midiFile(taps) {
  const events = taps.flatMap(([seconds, note]) => {
    const ticks = Math.round(seconds * 100);
    return [0x80 | (ticks >> 7), ticks & 0x7f, 0x90, note, 90, 0, note, 0];
  });
  const track = [0, 0, 0, events.length + 4, ...events, 0, 0xff, 0x2f, 0];
  const header = [0, 0, 0, 6, 0, 0, 0, 1, 0, 50];
  return Buffer.concat(["MThd", header, "MTrk", track].map((part) => Buffer.from(part)));
}

function headless(folder, ...flags) {
  const { status, stdout, stderr } = folder.run(["play", "--headless", "--json", ...flags]);
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test("a MIDI file starts, serves and catches, and the last frame is a PNG", () => {
  const folder = workspace({
    "keys.mid": midiFile([
      [0.1, 60],
      [0.1, 52],
      [1.9, 64],
    ]),
  });
  const flags = [
    "--seconds",
    "2.5",
    "--players",
    "2",
    "--midi",
    "keys.mid",
    "--screenshot",
    "a.png",
  ];
  const result = headless(folder, ...flags);
  expect(result).toMatchObject({ frames: 148, phase: "send", turn: "right", rope: 0 });
  expect(result.cycles).toBeCloseTo(250e6, -1);
  expect(decode(readFileSync(folder.path("a.png")))).toMatchObject({ width: 640, height: 480 });
});

test("the engine, skipping, and the game's source as a ROM all give the same result", () => {
  const run = (...flags) => headless(workspace(), "--seconds", "1.2", "--players", "0", ...flags);
  const usual = run();
  for (const flags of [["--engine", "cycle"], ["--no-skip"], ["--rom", GAME]]) {
    expect(run(...flags)).toEqual(usual);
  }
  expect(run("--range", "wide").frameHash).not.toBe(usual.frameHash);
});

test("a ROM that halts leaves the title, and one that faults is the user's error", () => {
  const folder = workspace({ "halt.asm": "halt", "fault.asm": ".word 0xFFFF" });
  const result = headless(folder, "--seconds", "1", "--players", "0", "--rom", "halt.asm");
  expect(result).toMatchObject({ frames: 59, phase: "title", rope: 0, instructions: 2 });
  const { status, stderr } = folder.run("play --headless --seconds 0.1 --rom fault.asm");
  expect([status, stderr]).toEqual([1, expect.stringContaining("illegal-instruction")]);
});

test("a copy of main.asm runs anywhere, with the game's files unless others lie beside it", () => {
  const main = readFileSync(GAME, "utf8").replace("WINNING_SCORE 5", "WINNING_SCORE 1");
  const keys = midiFile([
    [0.1, 60],
    [0.1, 52],
  ]);
  const folder = workspace({ "mine.asm": main, "keys.mid": keys });
  const flags = "--seconds 3 --players 2 --midi keys.mid --rom mine.asm".split(" ");
  expect(headless(folder, ...flags)).toMatchObject({ phase: "over", rope: -1 });
  const speeds = readFileSync(GAME.replace("main.asm", "speeds.asm"), "utf8");
  writeFileSync(folder.path("speeds.asm"), speeds.replace("1900", "9000"));
  expect(headless(folder, ...flags).phase).toBe("flight");
});

test.each(["--song", "--mode song --midi"])("%s plays a file as the melody", (flags) => {
  const folder = workspace({
    "song.mid": midiFile([
      [0, 60],
      [0.5, 62],
    ]),
  });
  const result = headless(
    folder,
    "--seconds",
    "3",
    "--players",
    "0",
    ...flags.split(" "),
    "song.mid",
  );
  expect(result).toMatchObject({ phase: "over", accuracy: 100, fileNotes: 2, fileSeconds: 0.5 });
});

test("a song waits at its tempo, and its result has the grades and stars", () => {
  const folder = workspace({
    "song.mid": midiFile([
      [0, 60],
      [0.5, 62],
    ]),
    "keys.mid": midiFile([
      [0.1, 60],
      [4.5, 60],
      [1, 62],
    ]),
  });
  const flags = "--seconds 7.5 --song song.mid --midi keys.mid --tempo 50 --wait on".split(" ");
  expect(headless(folder, ...flags)).toMatchObject({
    phase: "over",
    tempo: 50,
    wait: "on",
    perfect: 1,
    good: 1,
    missed: 0,
    score: 75,
    stars: 2,
  });
});

test.each([
  ["--headless --seconds 1 --tempo 10", /from 25 to 150/],
  ["--headless", /needs --seconds/],
  ["--seconds 1", /--seconds needs --headless/],
  ["--headless --seconds 0", /above 0/],
  ["--headless --seconds 1 --mode golf", /rally, multiball, memory, song or free/],
  ["--headless --seconds 1 --midi notes.txt", /notes.txt: cannot be played: it is not a MIDI file/],
  ["--headless --seconds 1 --rom -", /there is no program in it/],
  ["--headless --seconds 1 --song twinkel", /built-in songs are .*twinkle/],
  ["--headless --seconds 1 --midi notes.txt --screenshot notes.txt", /not overwritten/],
])("play %s is refused", (flags, message) => {
  const { status, stderr } = workspace({ "notes.txt": "C D E" }).run(`play ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("served, the options go into the address, and a ROM goes to the page as one source", async () => {
  const folder = workspace({ "rom.asm": 'nop\n.include "end.asm"', "end.asm": "halt" });
  const { output } = await folder.start(
    "play --no-open --port 0 --speed 1 --song twinkle --rom rom.asm",
  );
  const url = new URL(output.stdout.trim());
  expect(url.search).toBe("?mode=song&speed=1&song=twinkle&rom=1");
  expect(await (await fetch(new URL("rom.json", url))).json()).toEqual({ "main.asm": "nop\nhalt" });
});

test("a ROM may be an image or its disassembly, and starts after its jump table", async () => {
  // The table's one word, 0x0004, is no instruction.
  const folder = workspace({ "rom.asm": "nop\nnop\nnop\n.spin\njcond spin r15 r15 eq\n" });
  folder.run("asm rom.asm --isa scrap --format mif -o rom.mif");
  folder.run("disasm rom.mif --isa scrap -o again.asm");
  const [source, ...others] = ["rom.asm", "rom.mif", "again.asm"].map((rom) =>
    folder.run(`play --headless --seconds 0.02 --json --rom ${rom}`),
  );
  expect(source.status).toBe(0);
  expect(others).toEqual([source, source]);
  const { output } = await folder.start("play --no-open --port 0 --rom rom.mif");
  const sources = await (await fetch(new URL("rom.json", output.stdout.trim()))).json();
  expect(sources["main.asm"]).toMatch(/^\.entry 0x0001\n/);
});

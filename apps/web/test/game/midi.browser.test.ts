import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { openGame, PIANO } from "./support/game-page.ts";
import { installStandInMidi } from "./support/stand-in-midi.ts";

const site = useSite();
const THROUGH = "Midi Through Port-0";
const open = (query, midi = {}) =>
  openGame(site, query, { midi: { plugged: [THROUGH, PIANO], ...midi } });

const START = [{ phase: "title" }, 60];
const RIGHT_KEY = { offBy: 0 };
const WRONG_KEY = { offBy: 1 };

test("a match on the second input: a hit, a wrong key, no key, and a win", async () => {
  const game = await open("?players=2&speed=4");
  const rightLetsOnePass = (rope) => [
    [{ phase: "serve", turn: "right", rope }, 67],
    [{ phase: "catch", turn: "left" }, RIGHT_KEY],
    [{ phase: "send", turn: "left" }, 48],
  ];
  const result = await game.play(
    START,
    [{ phase: "serve", turn: "left" }, 52],
    [{ phase: "catch", turn: "right" }, RIGHT_KEY],
    [{ phase: "send", turn: "right", rope: 0 }],
    [{ phase: "catch", turn: "left" }, WRONG_KEY],
    [{ phase: "serve", turn: "left", rope: 1 }, 55],
    ...[0, -1, -2, -3, -4].flatMap(rightLetsOnePass),
    [{ phase: "over" }],
  );
  expect(result).toMatchObject({ winner: "left", rope: "-5" });
  await game.sees("Left wins!");
  await game.page.keyboard.press("Space");
  expect(await game.until({ phase: "serve" })).not.toHaveProperty("winner");
}, 300_000);

test("a press counts by its timestamp", async () => {
  const game = await open("?players=2&speed=1");
  // Made before the zone, this wrong key only sounds, so the right one can still catch.
  const early = { ...WRONG_KEY, earlierMs: 2000 };
  const result = await game.play(
    START,
    [{ phase: "serve" }, 52],
    [{ phase: "catch" }, early, RIGHT_KEY],
    [{ phase: "send" }],
  );
  expect(result).toMatchObject({ turn: "right", rope: "0" });
});

test("a pianist is told notes, and a typist keys", async () => {
  const game = await open("?players=2&range=wide");
  await game.page.keyboard.press("Space");
  await game.sees("Left: Play any note below C4 to serve.");
  await game.page.keyboard.press("KeyQ");
  await game.sees("Left: Play any key from Z to M to serve.");
  const { words } = await game.play([{ phase: "serve" }, 52], [{ phase: "flight" }]);
  expect(words).toContain("Right: Get ready for E6.");
});

test("what real keyboards send: clocks, sensing, any channel, echoes, chords, far keys", async () => {
  const game = await open("?mode=free");
  const chord = Array.from({ length: 10 }, (_, finger) => 50 + finger);
  await game.page.evaluate(
    ([piano, through, notes]) => {
      for (const bytes of [
        [0xf8],
        [0xfe],
        [0xc0, 5],
        [0xe0, 0, 64],
        [0x99, 0, 1],
        [0x9f, 127, 127],
      ]) {
        midi.send(piano, bytes);
      }
      const now = performance.now();
      for (const port of [piano, through]) midi.send(port, [0x90, 69, 90], now);
      for (const note of notes) midi.send(piano, [0x93, note, 80]);
      return when({ phase: "flight" });
    },
    [PIANO, THROUGH, chord],
  );
  expect(await game.sentNotes()).toEqual([0, 127, 69, ...chord]);
  expect(await game.page.evaluate(() => heard)).toContain(440);
  await game.sees("B3 (59)");
});

test("plugged in, out and in again; unplugging lets go of held keys", async () => {
  const game = await open("", { plugged: [] });
  const { page } = game;
  await game.sees("No MIDI device found");
  for (const note of [60, 62]) {
    await page.evaluate((name) => midi.plug(name), PIANO);
    await game.sees(PIANO);
    await page.evaluate(([name, key]) => midi.send(name, [0x90, key, 100]), [PIANO, note]);
    await page.locator(".piano .down").waitFor();
    await page.evaluate((name) => midi.unplug(name), PIANO);
    await game.sees("No MIDI device found");
    expect(await page.locator(".piano .down").count()).toBe(0);
  }
  expect(await game.sentNotes()).toEqual([60, 62]);
});

test("a busy port is named, leaves the others working, and can be tried again", async () => {
  const game = await open("", { busy: [THROUGH, "Late pad"] });
  await game.sees(`${THROUGH} is busy in another program`);
  await game.tap(60);
  await game.until({ phase: "serve" });
  await game.page.evaluate(() => midi.plug("Late pad"));
  await game.sees("Late pad (busy)");
  await game.page.evaluate(() => midi.busy.clear());
  await game.button("Connect MIDI keyboard").click();
  await game.sees("Listening to:");
  await game.tap(62, THROUGH);
  expect(await game.sentNotes()).toEqual([60, 62]);
});

test("two keyboards, one a player; a device can be ignored", async () => {
  const game = await open("?players=2", { plugged: ["<b>Pad</b>", THROUGH, PIANO] });
  await game.page.getByLabel("<b>Pad</b>").selectOption("left");
  await game.page.getByLabel(PIANO).selectOption("right");
  await game.page.getByLabel(THROUGH).selectOption("off");
  await game.tap(30, THROUGH);
  await game.tap(40);
  await game.until({ phase: "serve" });
  await game.tap(41);
  await game.tap(79, "<b>Pad</b>");
  await game.until({ turn: "right", rope: -1 });
  expect(await game.sentNotes()).toEqual([40, 41, 79]);
});

test("the split point is set by a key, and is kept", async () => {
  const game = await open("?players=2");
  await game.page.getByText("Split point, latency").click();
  await game.button("Set split point").click();
  await game.tap(10);
  await game.sees("too few keys");
  await game.tap(72);
  await game.sees("The right player starts at C5 (72).");
  const { note } = await game.play(START, [{ phase: "serve" }, 64], [{ phase: "flight" }]);
  expect(note).toBe("76");
  await game.page.reload();
  await game.isReady();
  expect(await game.page.locator("#split-info").textContent()).toContain("C5 (72)");
});

test("tapping along sets the latency offset, which then dates each press back", async () => {
  const game = await open("");
  const { page } = game;
  await page.getByText("Split point, latency").click();
  await page.evaluate((piano) => {
    document.querySelector("#metronome").animate = () => {
      const timeStamp = performance.now() + 80;
      setTimeout(() => midi.tap(piano, 60, timeStamp), 100);
    };
  }, PIANO);
  await game.button("Calibrate").click();
  await game.sees(/You tapped \d+ ms late/);
  const offset = Number.parseInt(await page.locator("#latency-value").textContent(), 10);
  expect(Math.abs(offset - 80)).toBeLessThan(30);
  const stampedBack = await page.evaluate((piano) => {
    const now = performance.now();
    midi.tap(piano, 60, now);
    return now - sent.at(-1).timeStamp;
  }, PIANO);
  expect(stampedBack).toBeCloseTo(offset);
});

test("Connect works while the renderer loads, and a second click does no harm", async () => {
  const script = `addEventListener("DOMContentLoaded", () => {
    for (const _ of [1, 2]) document.querySelector("#connect-midi").click();
  }); (${installStandInMidi})({ plugged: ["${PIANO}"] })`;
  const game = await openGame(site, "", { script });
  await game.sees(PIANO);
  await game.tap(60);
  expect(await game.sentNotes()).toEqual([60]);
});

test("access that is already granted is taken at once", async () => {
  const script = `(${installStandInMidi})({ plugged: ["${PIANO}"] })`;
  const game = await openGame(site, "", { script, permissions: ["midi", "midi-sysex"] });
  await game.sees(PIANO);
  await game.tap(60);
  await game.until({ phase: "serve" });
  await game.sees("Click anywhere to turn the sound on");
});

test.each([
  ["has no Web MIDI", "delete Navigator.prototype.requestMIDIAccess"],
  ["Permission for MIDI was refused", ""],
  [
    "did not answer",
    "navigator.requestMIDIAccess = () => Promise.reject(new DOMException('', 'InvalidStateError'))",
  ],
])("the page says: %s; and computer keys still play", async (message, script) => {
  const game = await openGame(site, "", { script });
  await game.button("Connect MIDI keyboard").click();
  await game.sees(message);
  await game.page.keyboard.press("KeyZ");
  await game.until({ phase: "serve" });
});

import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { openGame, PIANO } from "./support/game-page.ts";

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
  expect(words).toContain("Right: Get ready to play E6.");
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
        [0x98, 0, 1],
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

test("layers are one press, pads none, and controller 121 lifts the pedal", async () => {
  const game = await open("?mode=free");
  const stops = await game.page.evaluate((piano) => {
    const now = performance.now();
    const send = (...messages) => messages.map((bytes) => midi.send(piano, bytes, now));
    send([0xb0, 64, 127], [0x90, 60, 90], [0x91, 60, 70], [0x99, 36, 127]);
    let damped = 0;
    OscillatorNode.prototype.stop = () => damped++;
    send([0x80, 60, 0], [0x81, 60, 0]);
    const underPedal = damped;
    send([0xb0, 121, 0]);
    return [underPedal, damped];
  }, PIANO);
  expect(await game.sentNotes()).toEqual([60]);
  // A note has two strings.
  expect(stops).toEqual([0, 2]);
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

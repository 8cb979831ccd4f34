import { describe, expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { openGame, PIANO } from "./support/game-page.ts";
import { BROWSERS, installStandInMidi } from "./support/stand-in-midi.ts";

const site = useSite();
const THROUGH = "Midi Through Port-0";
const NO_KEYBOARD = /No MIDI keyboard found.*close any other program/;
const standIn = (system) => `(${installStandInMidi})(${JSON.stringify(system)})`;
const connect = (game) => game.button("Connect MIDI keyboard").click();

describe.each(BROWSERS)("with MIDI as %s has it", (browser) => {
  const open = (system) => openGame(site, "", { midi: { browser, ...system } });
  /** Firefox notices nothing until it is asked again. */
  const change = async (game, action, name) => {
    await game.page.evaluate(([what, device]) => midi[what](device), [action, name]);
    if (browser === "Firefox") await connect(game);
  };

  test("Midi Through is no keyboard; one that comes and goes is followed, and lets go", async () => {
    const game = await open({ plugged: [THROUGH] });
    const { page } = game;
    await game.sees(NO_KEYBOARD);
    expect(await page.locator("#connect-midi").getAttribute("class")).toBe("primary");
    for (const note of [60, 62]) {
      await change(game, "plug", PIANO);
      await game.sees("Connected.");
      await page.evaluate(([name, key]) => midi.send(name, [0x90, key, 100]), [PIANO, note]);
      await page.locator(".piano .down").waitFor();
      await change(game, "unplug", PIANO);
      await game.sees(NO_KEYBOARD);
      expect(await page.locator(".piano .down").count()).toBe(0);
    }
    expect(await game.sentNotes()).toEqual([60, 62]);
  });

  test("a busy keyboard is blamed on another program, and works once that lets go", async () => {
    const game = await open({ plugged: [THROUGH, PIANO], busy: [PIANO] });
    await game.sees(browser === "Firefox" ? `${PIANO} is busy in another program` : NO_KEYBOARD);
    await game.tap(60, THROUGH);
    await game.tap(61);
    await change(game, "free");
    await game.sees("Connected.");
    await game.tap(62);
    expect(await game.sentNotes()).toEqual([60, 62]);
  });

  test("a busy output holds nothing up, and no output is taken", async () => {
    const game = await open({ plugged: [PIANO, "Synth"], busy: ["output Synth"] });
    await game.tap(60);
    await game.until({ phase: "serve" });
    expect(await game.page.evaluate(() => midi.openPorts())).toEqual([
      `input ${PIANO}`,
      "input Synth",
    ]);
  });

  test("each click asks, and says so at once; a key is still heard once", async () => {
    const script = standIn({ browser, plugged: [PIANO], isAsked: true });
    const game = await openGame(site, "", { script });
    for (const _ of [1, 2]) await connect(game);
    expect(await game.page.locator("#midi-status").textContent()).toContain("Asking");
    await game.page.evaluate(() => midi.allow());
    await game.sees("Connected.");
    await game.tap(60);
    expect(await game.page.evaluate(() => midi.requests)).toBe(2);
    expect(await game.sentNotes()).toEqual([60]);
  });
});

test("Firefox refuses while nothing is plugged in, and then allows", async () => {
  const game = await openGame(site, "", { midi: { browser: "Firefox" } });
  await game.sees("In Firefox, plug the keyboard in first");
  await game.page.evaluate((name) => midi.plug(name), PIANO);
  await connect(game);
  await game.sees("Connected.");
});

test("Connect works while the renderer loads", async () => {
  const script = `addEventListener("DOMContentLoaded", () => {
    document.querySelector("#connect-midi").click();
  }); ${standIn({ plugged: [PIANO] })}`;
  const game = await openGame(site, "", { script });
  await game.sees(PIANO);
  await game.tap(60);
  expect(await game.sentNotes()).toEqual([60]);
});

test("access that is already granted is taken at once", async () => {
  const script = standIn({ plugged: [PIANO] });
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
  await connect(game);
  await game.sees(message);
  await game.page.keyboard.press("KeyZ");
  await game.until({ phase: "serve" });
});

import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { openGame, PIANO } from "./support/game-page.ts";
import { installStandInMidi } from "./support/stand-in-midi.ts";

const site = useSite();
const midi = { plugged: [PIANO] };

/** Runs in the page: all that is played goes to one second of tape, as `tape.startRendering()`. */
function recordOnTape() {
  window.AudioContext = class extends OfflineAudioContext {
    state = "running";
    constructor() {
      super(1, 48_000, 48_000);
      window.tape = this;
    }
    async resume() {}
  };
}

/** Runs in the page: Chromium's rule that Alt is no gesture, which automation switches off. */
function allowSoundOnlyAfterClick() {
  let hasClicked = false;
  addEventListener("pointerdown", () => (hasClicked = true), { capture: true });
  window.AudioContext = class extends AudioContext {
    get state() {
      return hasClicked ? super.state : "suspended";
    }
    resume() {
      return hasClicked ? super.resume() : new Promise(() => {});
    }
  };
}

test.each([
  ["one loud key is heard", [60], 0.2],
  ["ten do not clip", [36, 40, 43, 48, 52, 60, 64, 67, 72, 76], 0.5],
  ["nor does a forearm", Array.from({ length: 24 }, (_, key) => 48 + key), 0.5],
])("%s", async (_name, notes, least) => {
  const { page } = await openGame(site, "?mode=free", { midi, script: recordOnTape });
  const peak = await page.evaluate(
    async ([piano, keys]) => {
      // The limiter starts shut, and opens in its first moments.
      const struck = tape.suspend(0.5).then(() => {
        for (const note of keys) midi.send(piano, [0x90, note, 127]);
        return OfflineAudioContext.prototype.resume.call(tape);
      });
      const [sound] = await Promise.all([tape.startRendering(), struck]);
      return sound.getChannelData(0).reduce((most, level) => Math.max(most, Math.abs(level)), 0);
    },
    [PIANO, notes],
  );
  expect(peak).toBeGreaterThan(least);
  expect(peak).toBeLessThan(1);
});

test("a piano with its own sound is not doubled; the machine and computer keys still sound", async () => {
  const game = await openGame(site, "?speed=5&seed=1", { midi });
  const { page } = game;
  const heard = () => page.evaluate(() => heard);
  await page.getByLabel("My piano makes its own sound").check();
  await game.play([{ phase: "title" }, 69]);
  expect(await heard()).toEqual([]);
  await game.play([{ phase: "serve" }, 64]);
  await expect.poll(heard, { timeout: 60_000 }).not.toEqual([]);
  await page.reload();
  await game.isReady();
  expect(await page.getByLabel("My piano makes its own sound").isChecked()).toBe(true);
  await page.keyboard.press("KeyN");
  expect(await heard()).toContain(440);
});

test("Alt does not turn the sound on, so the page asks for a click until it is", async () => {
  const script = `(${allowSoundOnlyAfterClick})(); (${installStandInMidi})(${JSON.stringify(midi)})`;
  const game = await openGame(site, "", { script, permissions: ["midi", "midi-sysex"] });
  const hint = game.page.getByText("Click anywhere to turn the sound on");
  await game.sees(PIANO);
  await game.page.keyboard.press("Alt");
  await game.tap(60);
  await hint.waitFor();
  await game.page.getByRole("heading", { name: "Piano Pong" }).click();
  await hint.waitFor({ state: "detached" });
});

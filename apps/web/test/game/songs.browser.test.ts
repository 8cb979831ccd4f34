import { BUILT_IN_SONGS } from "@scrapyard/piano-pong";
import { expect, test } from "vitest";
import { axeViolations } from "../support/axe.ts";
import { useSite } from "../support/browser.ts";
import { openGame, PIANO } from "./support/game-page.ts";
import { midiFile } from "./support/midi-file.ts";

const site = useSite();
const TUNE = [64, 67, 72];
/** An A of 110 Hz under each note. */
const BASS = [45, 45, 45];

/** Opens the game on a short tune with a bass. */
async function openTune(query) {
  const game = await openGame(site, `?mode=song&speed=4&${query}`, { midi: { plugged: [PIANO] } });
  await game.addFile("tune.mid", midiFile(TUNE, BASS));
  await game.sees("tune.mid: 6 notes");
  return game;
}

const START = [{ phase: "title" }, 60];
const EVERY_NOTE = TUNE.map((note) => [{ phase: "catch", note }, note]);
const OVER = [{ phase: "over" }];

test("tempo, waiting and backing come from the URL, go back to it, and are kept", async () => {
  const { page, isReady, sees } = await openGame(site, "?mode=song&tempo=200&wait=on");
  const controls = async () => [
    await page.getByLabel("Tempo").inputValue(),
    await page.getByLabel("Wait for my key").isChecked(),
    await page.getByLabel("Backing").isChecked(),
  ];
  await sees('"200" is not a valid tempo: it must be a whole number from 25 to 150');
  expect(await controls()).toEqual(["100", true, true]);
  await page.getByLabel("Tempo").fill("50");
  await page.getByLabel("Wait for my key").uncheck();
  await page.getByLabel("Backing").uncheck();
  expect(page.url()).toMatch(/tempo=50&wait=off.*backing=off/);
  await page.goto(site.url);
  await isReady();
  expect(await controls()).toEqual(["50", false, false]);
});

test("a link that names only a song opens it, for one player, at exactly its tempo", async () => {
  const { page } = await openGame(site, "?song=twinkle&tempo=33&players=2");
  const radio = (name) => page.getByRole("radio", { name, exact: true });
  expect([await radio("Song").isChecked(), await radio("One").isChecked()]).toEqual([true, true]);
  expect(await radio("Two").count()).toBe(0);
  expect(await page.getByLabel("Tempo").inputValue()).toBe("33");
  await radio("Rally").check();
  expect(await radio("Two").isChecked()).toBe(true);
});

test("the backing comes on in mid-song, and the run goes on", async () => {
  const game = await openTune("wait=on&backing=off");
  await game.play(START, EVERY_NOTE[0], [EVERY_NOTE[1][0]]);
  expect(await game.page.evaluate(() => heard)).not.toContain(110);
  await game.page.getByLabel("Backing").check();
  const { words } = await game.play(...EVERY_NOTE.slice(1), OVER);
  expect(words).toContain("Accuracy 100%");
  expect(await game.page.evaluate(() => heard)).toContain(110);
});

test("a run with waiting earns stars and a record of its own; the piano picks the next song", async () => {
  const game = await openTune("wait=on");
  const { page } = game;
  const { words } = await game.play(START, ...EVERY_NOTE, OVER);
  expect(words).toMatch(/stars?, a new best! Accuracy 100%\.\s\d perfect, \d good, 0 missed/);
  expect(await page.evaluate(() => heard)).toContain(110);
  await game.sees(/Your best with waiting: ★.., a streak of 3, 100% accuracy, 1 win\./);
  expect(await page.locator("#song :checked").textContent()).toMatch(/tune.mid ★.. in practice/);

  await game.button("E Next song").waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await game.play([{ phase: "over" }, 76], [{ phase: "flight" }]);
  expect(await page.getByLabel("Melody").inputValue()).toBe(BUILT_IN_SONGS[0].id);

  await page.getByLabel("Wait for my key").uncheck();
  await page.getByLabel("Melody").selectOption({ index: BUILT_IN_SONGS.length });
  await game.sees("tune.mid: 6 notes");
  await game.sees("Your best here: nothing yet.");
});

test("after a poor run, the slower tempo that is taken shows in the form and the URL", async () => {
  const game = await openTune("backing=off");
  const { page } = game;
  await game.play(START, OVER);
  const offer = page.getByRole("button", { name: /Slower/ });
  const [tempo] = /\d+/.exec(await offer.textContent());
  await offer.click();
  await game.sees(`Your best at ${tempo}%: nothing yet.`);
  expect(await page.getByLabel("Tempo").inputValue()).toBe(tempo);
  expect(page.url()).toContain(`tempo=${tempo}`);
  expect(await page.evaluate(() => heard)).not.toContain(110);
});

test("Repeat goes back to what was missed, and sets no record", async () => {
  const game = await openTune("");
  expect(await game.button("Repeat").isDisabled()).toBe(true);
  await game.play(START, OVER);
  const [{ words }] = await Promise.all([
    game.play(...EVERY_NOTE, OVER),
    game.button("Repeat").click(),
  ]);
  expect(words).toContain("Practice done.");
  await game.sees("Your best here: nothing yet.");
});

test("an offer can be tapped where the court shows it", async () => {
  const game = await openTune("");
  await game.play(START, OVER);
  await game.page.getByRole("button", { name: /Slower/ }).waitFor();
  const canvas = game.page.locator("#screen canvas");
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: width / 2, y: (height * 311) / 480 } });
  await game.sees("Your best at 75%");
});

test("the page says what the white range did to a tune", async () => {
  const game = await openGame(site, "?mode=song&range=white&song=fur-elise");
  await game.sees("some of its notes are changed");
  await game.addFile("d-major.mid", midiFile([62, 64, 66, 67, 69, 71, 73]));
  await game.sees("Moved down 2 semitones to fit the white keys");
});

test("scores and settings open as version 1.0 stored them", async () => {
  const stored = {
    "piano-pong.settings": `{"version":1,"data":{"query":"mode=song&players=1&speed=2&range=octave&song=twinkle","muted":true,"split":55,"latencyMs":40,"devices":{}}}`,
    "piano-pong.scores": `{"version":1,"data":{"song/1/2/octave/twinkle":{"streak":30,"accuracy":91,"wins":1}}}`,
  };
  const script = `Object.assign(localStorage, ${JSON.stringify(stored)})`;
  const { page, sees, button } = await openGame(site, "", { script });
  await sees("Your best here: ★★☆, a streak of 30, 91% accuracy, 1 win.");
  expect(await page.locator("#song :checked").textContent()).toMatch(/Twinkle.* ★★☆/);
  expect(await button("Mute").getAttribute("aria-pressed")).toBe("true");
  expect(await page.locator("#latency-value").textContent()).toBe("40 ms");
  expect(await page.locator(".notice").count()).toBe(0);
});

test("a letter is a computer key or a note, never both; do-re-mi shows beside either", async () => {
  const game = await openTune("wait=on");
  const { page } = game;
  const shown = async (words, label) => {
    await game.sees(words);
    const text = await page.locator("[data-key='64']").innerText();
    expect(text.split(/\s+/).filter(Boolean)).toEqual(label);
  };
  await page.keyboard.press("KeyZ");
  await shown("Waiting for you: press C!", ["C"]);
  await game.tap(50);
  await shown("Waiting for you: play E!", ["E"]);
  await page.getByLabel("Name the notes Do, Re, Mi").check();
  await shown("Waiting for you: play Mi!", ["Mi"]);
  await page.keyboard.press("KeyZ");
  await shown("Waiting for you: play Mi (press C)!", ["Mi", "C"]);
});

import { createHash } from "node:crypto";
import { assembleGame, PianoPongBoard } from "@scrapyard/piano-pong";
import { toRgba } from "@scrapyard/vga-timing";
import { describe, expect, test } from "vitest";
import { axeViolations } from "../support/axe.ts";
import { useSite } from "../support/browser.ts";
import { openGame } from "./support/game-page.ts";

const site = useSite();
const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

const checked = (page) =>
  page.locator("#options [type=radio]:checked").evaluateAll((all) => all.map(({ value }) => value));

describe("keys", () => {
  test("a stranger starts with any key, and catches with the key that the page names", async () => {
    const game = await openGame(site, "?speed=1&seed=1");
    const { page } = game;
    const title = await game.picture();
    await page.keyboard.press("Space");
    await game.until({ phase: "serve" });
    await expect.poll(game.picture, { timeout: 60_000 }).not.toBe(title);
    const { served, named, lit } = await page.evaluate(async () => {
      const press = (key) => dispatchEvent(new KeyboardEvent("keydown", { code: `Key${key}` }));
      press("C");
      const served = await when({ phase: "flight" });
      const { words } = await when({ phase: "catch", turn: "left" });
      const [, named] = /Now press (.)!/.exec(words);
      const lit = document.querySelector(".target kbd").textContent;
      press(named);
      await when({ phase: "send", turn: "left" });
      return { served, named, lit };
    });
    expect(served).toMatchObject({ note: "64", turn: "right" });
    expect(lit).toBe(named);
    await game.sees("Your best here: a streak of 1.");
    await page.reload();
    await game.sees("Your best here: a streak of 1.");
  });

  test.each(["Enter", "ArrowUp", "KeyP"])(
    "%s starts too, after a click on a button",
    async (key) => {
      const game = await openGame(site);
      await game.button("Mute").click();
      await game.page.keyboard.press(key);
      await game.until({ phase: "serve" });
      expect(await game.button("Mute").getAttribute("aria-pressed")).toBe("true");
    },
  );

  test("keys still play after a box was ticked by the keyboard", async () => {
    const { page, isReady, sentNotes } = await openGame(site, "?mode=song");
    await page.getByLabel("Backing").press("Space");
    expect(await page.getByLabel("Backing").isChecked()).toBe(false);
    await isReady();
    await page.keyboard.press("KeyZ");
    expect(await sentNotes()).toEqual([60]);
  });

  test("Space starts once a melody is picked", async () => {
    const game = await openGame(site, "?mode=song");
    await game.page.getByLabel("Melody").press("ArrowDown");
    await game.page.keyboard.press("Space");
    await game.until({ phase: "flight" });
    expect(game.page.url()).not.toContain("ode-to-joy");
  });

  test("Space works a button that was reached by the keyboard", async () => {
    const game = await openGame(site);
    await game.button("Mute").press("Space");
    expect(await game.button("Mute").getAttribute("aria-pressed")).toBe("true");
    expect(await game.sentNotes()).toEqual([]);
  });

  test("each of two players has a row pair, and a Shift for the wide range", async () => {
    const game = await openGame(site, "?players=2&range=wide");
    for (const key of ["KeyS", "ShiftLeft+KeyZ", "KeyW", "ShiftRight+Digit2", "Control+KeyZ"]) {
      await game.page.keyboard.press(key);
    }
    expect(await game.sentNotes()).toEqual([37, 48, 74, 85]);
  });

  test("a phone plays by touch, on the screen and on the piano, with no sideways scroll", async () => {
    const game = await openGame(site, "?range=wide", PHONE);
    const { page } = game;
    await page.locator("#screen canvas").tap();
    await game.until({ phase: "serve" });
    await Promise.all([
      game.until({ phase: "flight", note: 78 }),
      page.locator("[data-key='66']").tap(),
    ]);
    await page.locator("#screen canvas").tap({ position: { x: 38, y: 205 } });
    expect(await game.sentNotes()).toEqual([60, 66, 60]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test("the canvas holds the board's very pixels, after many patches", async () => {
  // A program that moves the knot for a second, and halts.
  const main = `.include "memory-map.asm"
    li VIDEO_ROPE_MARKS r1
    movi 5 r0
    stor r0 r1
    li FRAME_COUNT r1
    li VIDEO_KNOT r2
    pull: load r0 r1
    stor r0 r2
    bcond pull r0 60 lt
    movi 60 r0
    stor r0 r2
    halt`;
  const board = new PianoPongBoard({ program: assembleGame({ "main.asm": main }).program });
  board.runUntil(1200);
  const game = await openGame(site, "?rom=1&players=0", { serviceWorkers: "block" });
  await game.page.route("**/rom.json", (route) => route.fulfill({ json: { "main.asm": main } }));
  await game.page.reload();
  const digest = async () => {
    const { data } = document.querySelector("canvas").getContext("2d").getImageData(0, 0, 640, 480);
    return [...new Uint8Array(await crypto.subtle.digest("SHA-256", data))];
  };
  const wanted = [...createHash("sha256").update(toRgba(board.pixels)).digest()];
  await expect.poll(() => game.page.evaluate(digest), { timeout: 60_000 }).toEqual(wanted);
});

describe("the toolbar", () => {
  const hide = (hidden) => {
    Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  };
  /** Whether the picture is the same over twenty display frames, after twenty more to settle. */
  const standsStill = async () => {
    const pictures = [];
    while (pictures.length < 40) {
      await new Promise(requestAnimationFrame);
      pictures.push(document.querySelector("canvas").toDataURL());
    }
    return new Set(pictures.slice(20)).size === 1;
  };

  test("Pause and a hidden tab stop the game, which then goes on", async () => {
    const game = await openGame(site, "?players=0&mode=free");
    const { page } = game;
    for (const [stop, resume] of [
      [() => page.keyboard.press("Escape"), () => game.button("Pause").click()],
      [() => page.evaluate(hide, true), () => page.evaluate(hide, false)],
    ]) {
      await stop();
      await game.sees("Paused.");
      await expect.poll(() => page.evaluate(standsStill), { timeout: 60_000 }).toBe(true);
      await resume();
      await expect.poll(() => page.evaluate(standsStill), { timeout: 60_000 }).toBe(false);
    }
  });

  test("a match keeps the screen on, and counts down when its tab comes back", async () => {
    const script = `window.locks = 0;
      WakeLock.prototype.request = async () => (locks++, { release: async () => locks-- });`;
    const game = await openGame(site, "?mode=free", { script });
    const { page } = game;
    const holds = (count) => page.waitForFunction((wanted) => locks === wanted, count);
    expect(await page.evaluate(() => locks)).toBe(0);
    await page.keyboard.press("KeyZ");
    await holds(1);
    await page.evaluate(hide, true);
    await holds(0);
    await page.evaluate(() => {
      const display = document.querySelector("#count-down");
      window.counts = [];
      new MutationObserver(() => counts.push(`${display.textContent} ${locks}`)).observe(display, {
        childList: true,
      });
    });
    await page.evaluate(hide, false);
    await holds(1);
    expect(await page.evaluate(() => counts)).toEqual(["3 0", "2 0", "1 0", " 1"]);
  });

  test("a canvas that the browser has wiped is painted again, even in a pause", async () => {
    const script = `window.canvases = new Set();
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (...given) {
        canvases.add(this);
        return getContext.apply(this, given);
      };`;
    const game = await openGame(site, "", { script });
    await game.button("Pause").click();
    await expect.poll(() => game.page.evaluate(standsStill), { timeout: 60_000 }).toBe(true);
    const picture = await game.picture();
    await game.page.evaluate(() => {
      for (const canvas of canvases) canvas.getContext("2d")?.reset();
      for (const canvas of canvases) canvas.dispatchEvent(new Event("contextrestored"));
    });
    await expect.poll(game.picture, { timeout: 60_000 }).toBe(picture);
  });

  test("Mute silences the keys and is kept; Full screen takes the game", async () => {
    const game = await openGame(site);
    const { page } = game;
    await game.button("Mute").click();
    await page.reload();
    await game.isReady();
    await page.keyboard.press("KeyN");
    expect(await page.evaluate(() => heard)).toEqual([]);
    await game.button("Mute").click();
    await page.keyboard.press("KeyN");
    expect(await page.evaluate(() => heard)).toContain(440);
    await game.button("Full screen").click();
    await page.locator("#cabinet:fullscreen").waitFor();
  });
});

describe("options", () => {
  test("come from the URL, go back to it, and are kept", async () => {
    const game = await openGame(site, "?mode=memory&speed=5&range=white");
    const { page } = game;
    expect(await checked(page)).toEqual(["memory", "1", "5", "white"]);
    await page.getByLabel("Watch").check();
    await game.until({ phase: "flight" });
    expect(page.url()).toContain("mode=memory&speed=5&range=white&players=0");
    await page.goto(site.url);
    await game.isReady();
    expect(await checked(page)).toEqual(["memory", "0", "5", "white"]);
  });

  test("a bad value gives the default, and the page says so as text", async () => {
    const game = await openGame(site, "?mode=<i>golf</i>&speed=9&players=2");
    await game.sees(/"<i>golf<\/i>" is not a valid mode.*default, rally.*"9" is not a valid speed/);
    expect(await checked(game.page)).toEqual(["rally", "2", "3", "octave"]);
  });
});

test("with ?rom the page runs the program that the server offers, if there is one", async () => {
  const game = await openGame(site, "?rom=1", { serviceWorkers: "block" });
  await game.sees("not started with --rom");
  const main = '.include "memory-map.asm"\nli STATUS_ROPE r1\nmovi 3 r0\nstor r0 r1\nhalt';
  await game.page.route("**/rom.json", (route) => route.fulfill({ json: { "main.asm": main } }));
  await game.page.reload();
  await game.until({ phase: "title", rope: 3 });
});

describe("storage", () => {
  const KEY = "piano-pong.settings";
  const stored = (page) => page.evaluate(() => Object.values(localStorage));

  test.each([
    ["are from a newer Piano Pong", '{"version":2,"data":[]}'],
    ["were damaged", '{"version":1,"da'],
  ])("settings are not destroyed if they %s", async (message, text) => {
    const game = await openGame(site, "", { script: `localStorage.setItem("${KEY}", '${text}')` });
    await game.sees(message);
    await game.button("Mute").click();
    expect(await stored(game.page)).toContain(text);
  });

  test("blocked storage gets a message, and the game plays", async () => {
    const script =
      "Object.defineProperty(window, 'localStorage', { get() { throw new Error(); } })";
    const game = await openGame(site, "", { script });
    await game.sees("storage is full or blocked");
    await game.page.getByLabel("Watch").check();
    await game.until({ phase: "flight" });
  });
});

test("the page is clean under axe-core, with everything open", async () => {
  const { page } = await openGame(site, "?mode=song&speed=0", { midi: { plugged: ["Piano"] } });
  await page.getByText("Split point, latency").click();
  expect(await axeViolations(page)).toEqual([]);
});

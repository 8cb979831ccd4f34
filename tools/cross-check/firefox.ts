// Uses the built pages in Firefox, which puppeteer drives over WebDriver BiDi.
import { deepStrictEqual, equal, match } from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer, { type KeyInput, type Page } from "puppeteer-core";
import { ROOT } from "../build/workspace.ts";
import type { Check } from "./check.ts";

const FIREFOX = process.env.FIREFOX_PATH ?? "/usr/bin/firefox-esr";
const PATIENCE_MS = 120_000;
/** The computer keys of one octave, from C. */
const KEYS = "zsxdcvgbhnjm";
/** Any sooner, and a key would join the last one's chord. */
const BETWEEN_KEYS_MS = 150;

/** Turns background networking off, and has every name resolve to loopback. */
const ONLY_LOOPBACK = {
  "network.dns.forceResolve": "127.0.0.1",
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "network.dns.disablePrefetch": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.update.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};

/** A check on one page, which fails on any uncaught error too. `SCREENSHOTS` names a folder for pictures. */
function inFirefox(what: string, path: string, use: (page: Page) => Promise<void>): Check {
  async function visit(site: string): Promise<void> {
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: FIREFOX,
      extraPrefsFirefox: ONLY_LOOPBACK,
      defaultViewport: { width: 1280, height: 900 },
      timeout: PATIENCE_MS,
    });
    try {
      const page = await browser.newPage();
      const errors: string[] = [];
      page.on("pageerror", (error) => errors.push(String(error)));
      page.setDefaultTimeout(PATIENCE_MS);
      await page.goto(site + path);
      try {
        await use(page);
      } finally {
        const folder = process.env.SCREENSHOTS;
        if (folder) await page.screenshot({ path: `${join(folder, what)}.png` });
        deepStrictEqual(errors, []);
      }
    } finally {
      await browser.close();
    }
  }
  return {
    name: `Firefox: ${what}`,
    async run() {
      const command = join(ROOT, "apps/cli/bin/scrapyard.js");
      const server = spawn(process.execPath, [command, "play", "--no-open", "--port", "0"]);
      try {
        await visit(String(await once(server.stdout, "data")).trim());
      } finally {
        server.kill();
      }
    },
  };
}

const textOf = (page: Page, selector: string): Promise<string> =>
  page.$eval(selector, (element) => element.textContent ?? "");
const press = (page: Page, name: string): Promise<void> =>
  page
    .locator(`::-p-xpath(//button[normalize-space()="${name}" or @aria-label="${name}"])`)
    .click();

/** Waits for a state of the game, and plays the key that the page names. */
async function answer(page: Page, state: string): Promise<void> {
  const status = await page.waitForSelector(`#game-status${state}`);
  const note = Number(await status?.evaluate((element) => element.getAttribute("data-note")));
  await page.keyboard.press(KEYS[note % KEYS.length] as KeyInput);
  await sleep(BETWEEN_KEYS_MS);
}

export const FIREFOX_CHECKS: readonly Check[] = [
  inFirefox("rally", "?speed=1&seed=1", async (page) => {
    await answer(page, '[data-phase="title"]');
    await answer(page, '[data-phase="serve"][data-turn="left"]');
    await answer(page, '[data-phase="catch"][data-turn="left"]');
    await answer(page, '[data-phase="send"][data-turn="left"]');
    await page.waitForSelector('#game-status[data-phase="flight"][data-turn="right"]');
    match(await textOf(page, "#best-score"), /a streak of \d/);
  }),

  inFirefox("song", "?mode=song&song=twinkle&wait=on&tempo=150", async (page) => {
    await answer(page, '[data-phase="title"]');
    const words = (): Promise<string> => textOf(page, "#game-status");
    const deadline = Date.now() + 2 * PATIENCE_MS;
    while (!(await page.$('#game-status[data-phase="over"]')) && Date.now() < deadline) {
      if (/Waiting for you/.test(await words())) await answer(page, "");
      await sleep(BETWEEN_KEYS_MS);
    }
    match(await words(), /perfect, \d+ good, 0 missed/);
  }),

  inFirefox("workbench", "workbench/?isa=scrap", async (page) => {
    await press(page, "Step clock");
    await page.waitForSelector('[data-cycles="1"]');
    await page.click(".cm-content");
    await page.keyboard.down("Control");
    await page.keyboard.press("a");
    await page.keyboard.up("Control");
    await page.keyboard.type("movi 40 r1 \naddi 2 r1 \nhalt ");
    await page.reload();
    await press(page, "Run");
    await page.waitForSelector('[data-status="halted"]');
    equal(await page.$eval('input[aria-label="r1"]', ({ value }) => value), "002a");
  }),

  inFirefox("FSS", "fss/", async (page) => {
    const knob = '[role="slider"][aria-valuenow="9"]';
    // The light show at start-up passes through every value, with all five lamps on.
    await page.waitForSelector(
      'body:has([aria-label="Program 1 light: on"]):has([aria-label="Play/Pause light: off"])',
    );
    await page.waitForFunction((all) => document.querySelectorAll(all).length === 3, {}, knob);
    await page.focus(knob);
    await page.keyboard.press("ArrowLeft");
    await page.waitForSelector('[role="slider"][aria-valuenow="8"]');
  }),
];

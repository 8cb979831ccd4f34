import type { Page } from "playwright-core";
import { inChromium, readBuilt } from "./browser.ts";
import { median } from "./statistics.ts";
import type { Measurement } from "./tables.ts";

const ENDLESS_LOOP = "li 0x100 r2\nloop: addi 1 r1\nstor r1 r2\nbr loop\n";
const ENDLESS_CALLS = "loop: call count\nbr loop\ncount: addi 1 r1\nret\n";
const COMMENT = "// typed while the loop runs flat out";
const RUNS = 9;
// In milliseconds.
const RUN_TIME = 500;
const KEY_GAP = 80;

// These run in the page. They are text because tsx adds helpers to functions, which a page lacks.
const TIME_PAUSE = `new Promise((resolve) => {
  const started = performance.now();
  const status = document.querySelector("[data-status]");
  new MutationObserver(() => resolve(performance.now() - started)).observe(status, { attributes: true });
  [...document.querySelectorAll("button")].find((button) => button.textContent === "Pause").click();
})`;
const TIME_KEYS = `window.keyTimes = [];
addEventListener("keydown", ({ timeStamp }) =>
  requestAnimationFrame(() => setTimeout(() => keyTimes.push(performance.now() - timeStamp))))`;

async function cyclesOf(page: Page): Promise<number> {
  return Number(await page.locator("[data-cycles]").getAttribute("data-cycles"));
}

async function run(page: Page): Promise<void> {
  await page.keyboard.press("F8");
  await page.locator('[data-status="running"]').waitFor();
}

/** Runs for a while and pauses: millions of clocks a second, and how long Pause took to show. */
async function runAndPause(page: Page): Promise<{ speed: number; pause: number }> {
  const [before, started] = [await cyclesOf(page), performance.now()];
  await run(page);
  await page.waitForTimeout(RUN_TIME);
  const pause = await page.evaluate<number>(TIME_PAUSE);
  const milliseconds = performance.now() - started;
  return { speed: ((await cyclesOf(page)) - before) / milliseconds / 1000, pause };
}

async function runAndPauseOften(page: Page, source: string) {
  await page.getByRole("textbox", { name: "Source" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
  await page.keyboard.press("Shift+F8");
  await page.locator('[data-status="ready"]').waitFor();
  const runs = [];
  while (runs.length < RUNS) runs.push(await runAndPause(page));
  return runs;
}

/** For each key typed during a run, the time until the frame after it has been drawn. */
async function typeWhileRunning(page: Page): Promise<number[]> {
  await run(page);
  await page.evaluate(TIME_KEYS);
  await page.keyboard.type(COMMENT, { delay: KEY_GAP });
  return page.evaluate("keyTimes");
}

/** How the built workbench answers while SCRAP runs an endless loop flat out. */
export function measureWorkbench(): Promise<Measurement[]> {
  return inChromium(readBuilt, async (page) => {
    await page.goto(new URL("workbench/index.html?isa=scrap", page.url()).href);
    const calls = await runAndPauseOften(page, ENDLESS_CALLS);
    const runs = await runAndPauseOften(page, ENDLESS_LOOP);
    const pauses = [...runs, ...calls].map(({ pause }) => pause);
    const keys = await typeWhileRunning(page);
    return [
      { what: "Flat out, M clocks/s", value: median(runs.map(({ speed }) => speed)) },
      {
        what: "Flat out with nothing but calls, M clocks/s",
        value: median(calls.map(({ speed }) => speed)),
      },
      { what: "Pause, median, ms", value: median(pauses) },
      { what: "Pause, slowest, ms", value: Math.max(...pauses), atMost: 100 },
      { what: "A key to its frame while running, median, ms", value: median(keys) },
      {
        what: "A key to its frame while running, slowest, ms",
        value: Math.max(...keys),
        atMost: 100,
      },
    ];
  });
}

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { chromium, type Page } from "playwright-core";
import { CHROMIUM_ARGUMENTS, provideChromium } from "../build/chromium.ts";

// Playwright answers every request itself, so nothing listens here.
const SITE = "http://127.0.0.1/";
const BUILT_SITE = new URL("../../apps/web/dist/", import.meta.url);
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
};
/** These give a page a clock that ticks in microseconds. */
const ISOLATION = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

/** A file of the built web app. */
export const readBuilt = (name: string): Buffer => readFileSync(new URL(name, BUILT_SITE));

/** Opens `index.html` in Chromium, with every file coming from `read`, and does some work there. */
export async function inChromium<Result>(
  read: (name: string) => string | Buffer,
  work: (page: Page, version: string) => Promise<Result>,
): Promise<Result> {
  const browser = await chromium.launch({
    executablePath: provideChromium(),
    args: CHROMIUM_ARGUMENTS,
  });
  try {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.route("**", (route) => {
      const name = new URL(route.request().url()).pathname.slice(1);
      return route.fulfill({
        contentType: TYPES[extname(name)],
        headers: ISOLATION,
        body: read(name),
      });
    });
    await page.goto(`${SITE}index.html`);
    return await work(page, browser.version());
  } finally {
    await browser.close();
  }
}

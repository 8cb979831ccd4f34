import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { CHROMIUM_ARGUMENTS, provideChromium } from "../../../../tools/build/chromium.ts";

const COMMAND = fileURLToPath(new URL("../../../cli/bin/scrapyard.js", import.meta.url));

/**
 * Serves the built app with `scrapyard play` and starts Chromium, for the tests of one file.
 * A test fails if a page that it opened throws an uncaught error.
 */
export function useSite() {
  const site = { url: "", browser: undefined, newContext, open };
  const contexts = [];
  const pageErrors = [];
  let server: ChildProcess | undefined;

  /** A fresh browser profile, closed after the test. */
  async function newContext(options = {}) {
    const context = await site.browser.newContext({
      viewport: { width: 1280, height: 800 },
      ...options,
    });
    context.on("weberror", (error) => pageErrors.push(String(error.error())));
    contexts.push(context);
    return context;
  }

  /** Opens a path of the site; `before` can prepare the page first. */
  async function open(path, { before, ...options } = {}) {
    const page = await (await newContext(options)).newPage();
    await before?.(page);
    await page.goto(new URL(path, site.url).href);
    return page;
  }

  beforeAll(async () => {
    server = spawn(process.execPath, [COMMAND, "play", "--no-open", "--port", "0"]);
    site.url = /http:\S+/.exec(String(await once(server.stdout, "data")))[0];
    site.browser = await chromium.launch({
      executablePath: provideChromium(),
      args: CHROMIUM_ARGUMENTS,
    });
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(pageErrors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await site.browser?.close();
    server?.kill();
  });
  return site;
}

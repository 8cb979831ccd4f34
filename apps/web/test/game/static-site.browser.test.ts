import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { drivePanel } from "../fss/panel-page.ts";
import { useSite } from "../support/browser.ts";
import { openGame } from "./support/game-page.ts";

const site = useSite();
const DIST = new URL("../../dist/", import.meta.url);
const FOLDER = "/some/folder/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A plain file server with the built site in a folder. It can be cut off, and can edit files. */
async function host() {
  const state = { url: "", isUp: true, edit: (text) => text, served: new Map(), headers: {} };
  const server = createServer(async (request, response) => {
    if (!state.isUp) return request.destroy();
    const name = request.url.split("?")[0].replace(/\/$/, "/index.html").slice(FOLDER.length);
    const text = await readFile(new URL(name, DIST), "utf8").catch(() => undefined);
    if (text === undefined || !request.url.startsWith(FOLDER)) return response.writeHead(404).end();
    state.served.set(name, text);
    response.writeHead(200, {
      "content-type": TYPES[extname(name)],
      "cache-control": "no-store",
      ...state.headers,
    });
    response.end(state.edit(text));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  state.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  return state;
}

async function openKept(url) {
  const game = await openGame(site, url);
  await game.page.waitForFunction(() => navigator.serviceWorker.controller);
  return game;
}

async function playsAfterLoading(game, url) {
  await game.page.goto(url);
  await game.isReady();
  await game.page.keyboard.press("KeyZ");
  await game.until({ phase: "serve" });
}

test("the game, with all that it keeps offline, is under 300 kB gzipped and has no editor", async () => {
  const { url, served } = await host();
  await openKept(url);
  const texts = [...served.values()];
  expect(texts.reduce((sum, text) => sum + gzipSync(text).length, 0)).toBeLessThan(300_000);
  expect(texts.filter((text) => text.includes("cm-content"))).toEqual([]);
});

test("it plays under a content security policy that allows only its own files", async () => {
  const server = await host();
  server.headers = { "content-security-policy": "default-src 'self'" };
  const game = await openGame(site, server.url);
  const title = await game.picture();
  await game.page.keyboard.press("KeyZ");
  await game.until({ phase: "serve" });
  await expect.poll(game.picture, { timeout: 60_000 }).not.toBe(title);
});

test("once loaded it plays offline, and so does the workbench once used", async () => {
  const server = await host();
  const game = await openKept(server.url);
  server.isUp = false;
  await playsAfterLoading(game, `${server.url}?speed=2`);
  server.isUp = true;
  await game.page.getByRole("link", { name: "Workbench" }).click();
  await game.page.locator("[data-cycles]").waitFor();
  server.isUp = false;
  await game.page.reload();
  await game.page.locator("[data-cycles]").waitFor();
});

test("a new build shows at once, and replaces the kept one", async () => {
  const server = await host();
  const game = await openKept(server.url);
  server.edit = (text) =>
    text
      .replace("<title>Piano Pong", "<title>New Pong")
      .replace(/"version":"\w+"/, '"version":"new"');
  await game.page.reload();
  expect(await game.page.title()).toBe("New Pong");
  const cacheNames = () => game.page.evaluate(() => caches.keys());
  await expect.poll(cacheNames, { timeout: 60_000 }).toEqual([expect.stringMatching(/ new$/)]);
  server.isUp = false;
  await playsAfterLoading(game, server.url);
  expect(await game.page.title()).toBe("New Pong");
});

test("the FSS panel works under that policy, and offline after one visit", async () => {
  const server = await host();
  server.headers = { "content-security-policy": "default-src 'self'" };
  const { page, isStarting } = drivePanel(await site.open(`${server.url}fss/`));
  await isStarting();
  const isAllKept = () =>
    page.evaluate(async () => {
      const urls = [
        location.href,
        ...performance.getEntriesByType("resource").map(({ name }) => name),
      ];
      const files = urls.map((url) => url.replace(/\/$/, "/index.html"));
      return (await Promise.all(files.map((file) => caches.match(file)))).every(Boolean);
    });
  await expect.poll(isAllKept, { timeout: 60_000 }).toBe(true);
  server.isUp = false;
  await page.reload();
  await isStarting();
});

import { GAME_SOURCES, MAIN_SOURCE } from "@scrapyard/piano-pong";
import { expect, test } from "vitest";
import { axeViolations } from "../support/axe.ts";
import { useSite } from "../support/browser.ts";
import { drive, eventually } from "./workbench.ts";

const site = useSite();

async function lookInside(page) {
  await page.getByRole("button", { name: "Look inside" }).click();
  return drive(page, page.locator("#inside"));
}

test("the editor is fetched only when it is asked for", async () => {
  const scripts = [];
  const before = (page) =>
    page.on(
      "response",
      (response) => response.url().endsWith(".js") && scripts.push(response.text()),
    );
  const hasEditor = async () =>
    (await Promise.all(scripts)).some((code) => code.includes("cm-gutter"));
  const page = await site.open("?players=0", { before, serviceWorkers: "block" });
  await page.locator('[data-phase="flight"]').waitFor();
  expect(await hasEditor()).toBe(false);
  await lookInside(page);
  expect(await hasEditor()).toBe(true);
});

test("the game can be held, stepped, slowed and let go", async () => {
  const page = await site.open("?players=0");
  const { press, move, cycles, editor } = await lookInside(page);
  await press("Step frame");
  await page.locator('#inside [aria-disabled="true"]', { hasText: "Pause" }).waitFor();
  // A frame has 525 lines of 3,200 clocks, and is complete after 480 of them.
  await eventually(async () => (await cycles()) % 1_680_000).toBeCloseTo(1_536_000, -2);
  await move("Step instruction");
  const held = await cycles();
  await move("Step clock");
  await move("Step clock");
  expect(await cycles()).toBe(held + 2);
  expect(await page.locator(".state.lit text").textContent()).toBe("DECODE");
  await editor.locator(".current-line").waitFor();
  expect(await axeViolations(page)).toEqual([]);

  await page.getByLabel("Slow motion").selectOption("10 clocks a second");
  const started = Date.now();
  await press("Run");
  await eventually(cycles).toBeGreaterThan(held + 5);
  expect(await cycles()).toBeLessThanOrEqual(held + 3 + (Date.now() - started) / 100);

  await page.getByRole("button", { name: "Look inside" }).click();
  await page.locator('[data-phase="catch"]').waitFor();
});

test("a key press shows on the wire and, at a breakpoint, in its note slot", async () => {
  const page = await site.open("");
  await page.locator("#game-status", { hasNotText: "Starting" }).waitFor();
  await page.getByRole("button", { name: "Pause" }).click();
  const { editor, press, enter } = await lookInside(page);
  const lines = GAME_SOURCES[MAIN_SOURCE].split("\n");
  await page.getByLabel("File", { exact: true }).selectOption(MAIN_SOURCE);
  await editor.press("ControlOrMeta+Alt+g");
  await enter(
    "Go to line:",
    String(1 + lines.findIndex((line) => line.startsWith("key_waiting:"))),
  );
  await editor.press("F9");
  await press("Run");
  await page.keyboard.down("KeyX");
  await eventually(() => page.locator(".slots .taken").allTextContents()).toEqual(["D"]);
  expect(await page.locator(".midi svg text").allTextContents()).toEqual(["90", "3e", "60"]);
  await eventually(() => editor.locator(".current-line").textContent()).toContain("call read_keys");
});

test("an edited game plays, outlasts a reload, gives way to the original, and can be deleted", async () => {
  const page = await site.open("?players=0");
  const { write, press } = await lookInside(page);
  const isEdited = async () => (await page.getByRole("option", { name: "(edited)" }).count()) > 0;
  await write("nonsense");
  await page.getByRole("button", { name: /^error main.asm:1:1/ }).waitFor();
  await write(GAME_SOURCES[MAIN_SOURCE].replace(/^boot:/m, "boot: halt\n"));
  await press("Play my version");
  await page.locator("#inside .cpu", { hasText: "Halted" }).waitFor();
  await page.locator('[data-phase="title"]').waitFor();

  await page.reload();
  await lookInside(page);
  await eventually(isEdited).toBe(true);
  await press("Play my version");
  await page.locator("#inside .cpu", { hasText: "Halted" }).waitFor();
  await press("Restore original");
  await page.locator('[data-phase="flight"]').waitFor();
  expect(await isEdited()).toBe(false);
  await page.getByLabel("Version", { exact: true }).selectOption({ index: 1 });
  await eventually(isEdited).toBe(true);

  const isStored = () => page.evaluate(() => JSON.stringify(localStorage).includes("boot: halt"));
  await press("Delete");
  await eventually(isEdited).toBe(false);
  expect(await isStored()).toBe(false);
  await press("Undo");
  await eventually(isEdited).toBe(true);
  expect(await isStored()).toBe(true);
});

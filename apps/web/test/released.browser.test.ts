import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RELEASED } from "../../../tools/build/workspace.ts";
import { openGame } from "./game/support/game-page.ts";
import { useSite } from "./support/browser.ts";
import { drive } from "./workbench/workbench.ts";

const site = useSite();
const fixture = (name) => JSON.parse(readFileSync(join(RELEASED, name), "utf8"));
const game = fixture("game.json");
const { storage, programs } = fixture("workbench.json");

const speedOn = (page) =>
  page.locator("#options").evaluate((form) => new FormData(form).get("speed"));

test("the game's settings, scores and edits open as version 1.0 stored them", async () => {
  const script = `Object.assign(localStorage, ${JSON.stringify(game.storage)})`;
  const { page, sees, button } = await openGame(site, "", { script });
  await sees(game.shown);
  expect(await speedOn(page)).toBe("2");
  expect(await button("Mute").getAttribute("aria-pressed")).toBe("true");
  expect(await page.locator("#latency-value").textContent()).toBe("40 ms");
  expect(await page.locator(".notice").count()).toBe(0);

  await button("Look inside").click();
  const { source, press } = await drive(page, page.locator("#inside"));
  await page.getByLabel("File", { exact: true }).selectOption("main.asm (edited)");
  await expect.poll(source, { timeout: 30_000 }).toMatch(/^\/\/ Meine Fassung: größer 🎹\n/);
  await press("Play my version");
  await page.locator('#game-status[data-phase="title"]').waitFor({ state: "attached" });
});

test("a link to the game from version 1.0 sets its options", async () => {
  const { page } = await openGame(site, game.link);
  expect([await speedOn(page), await page.locator(".notice").count()]).toEqual(["2", 0]);
});

/** The line of each one's breakpoint, and a register that shows its kernel or its entry at work. */
const AT_BREAKPOINT = { schwap: ["sudo 0", "t0"], scrap: ["movi 42 r1", "pc"] };

test.each(programs.flatMap((program) => ["storage", "link"].map((from) => ({ ...program, from }))))(
  "$name for $isa opens whole from version 1.0's $from",
  async ({ isa, name, text, link, from }) => {
    const before = (page) => page.addInitScript((all) => Object.assign(localStorage, all), storage);
    const page = await (from === "link"
      ? site.open(link)
      : site.open(`workbench/?isa=${isa}`, { before }));
    const { source, field, press, until, currentLine } = await drive(page);
    expect([await field("File name").inputValue(), await source()]).toEqual([name, text]);
    await press("Run");
    await until("breakpoint");
    const [line, register] = AT_BREAKPOINT[isa];
    expect(await currentLine()).toContain(line);
    expect(await field(register).inputValue()).toBe(isa === "schwap" ? "002a" : "0001");
  },
);

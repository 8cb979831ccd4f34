import { compareRelPrime, loadCatalogue } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { eventually, openWorkbench } from "./workbench.ts";

const site = useSite();
const catalogue = await loadCatalogue();
const cellsOf = (page) =>
  page
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((cell) => cell.textContent)));

test("registers mark what changed, in hex, signed and binary", async () => {
  const { page, write, move, field } = await openWorkbench(site);
  await write("subi 2 r1\nhalt\n");
  await move("Step instruction");
  const marked = page.locator(".register:has(.changed):visible > span");
  expect(await marked.allTextContents()).toEqual(["pc", "c", "r1"]);
  for (const [radix, text] of Object.entries({
    hex: "fffe",
    signed: "-2",
    binary: "1111111111111110",
  })) {
    await page.getByLabel("Show numbers as").selectOption(radix);
    await eventually(() => field("r1").inputValue()).toBe(text);
  }
});

test("memory and registers can be edited, and a bad value is refused with its range", async () => {
  const { write, enter, field, press, until, page } = await openWorkbench(site);
  await write("halt\n");
  await press("Reset");
  await enter("r2", "10000");
  expect(await field("r2").evaluate((input) => input.validationMessage)).toContain(
    "-32768 to 65535",
  );
  await enter("r2", "3ff0");
  await enter("Go to an address", "3ff0");
  await enter("Word at 3ff0", "beef");
  await page.keyboard.press("ArrowDown");
  await eventually(() => page.evaluate(() => document.activeElement.ariaLabel)).toMatch(/3ff[48]$/);
  await enter("Go to an address", "0");
  // load r1 r2, and a branch to itself.
  await enter("Word at 0000", "4102");
  await enter("Word at 0001", "c100");
  await press("Run");
  await until("halted");
  expect(await field("r1").inputValue()).toBe("beef");
});

test("the diagrams and the waveform show what the last clock did", async () => {
  const { page, write, move, tab } = await openWorkbench(site);
  await write("movi 0x2a r1\nhalt\n");
  await move("Step instruction");
  const lit = await page.locator(".plate.lit").allTextContents();
  expect(lit).toContain("resultBus002a");
  expect(lit.join()).not.toContain("dataBus");
  expect(await page.getByRole("list", { name: "Raised signals" }).textContent()).toContain(
    "aluOp = mov",
  );

  await tab("Control unit");
  await move("Back clock");
  expect(await page.locator(".state.lit text").textContent()).toBe("DECODE");
  expect(await page.locator(".state.next text").textContent()).toBe("EXECUTE");
  await tab("Waveform");
  await eventually(() => page.locator('[data-trace="state"] g text').allTextContents()).toEqual([
    "FETCH",
    "DECODE",
  ]);
});

test("the instruction mix counts what ran", async () => {
  const { page, write, press, until, tab } = await openWorkbench(site);
  await write("load r1 r2\nload r1 r0\naddi 1 r1\nbcond ne 0\n");
  await press("Run");
  await until("halted");
  await tab("Instruction mix");
  expect(await page.locator("[data-cpi]").textContent()).toBe("3.50");
  expect((await cellsOf(page))[0]).toEqual(["load", "2", "8", "4.00", "50.0%", ""]);
});

test("Compare has relPrime(n) on every CPU, with bars to scale", async () => {
  const { page, tab } = await openWorkbench(site);
  // The other CPUs load only once n has been changed, so that two answers are awaited at once.
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.context().route("**/*.js", (route) => released.then(() => route.continue()));
  await tab("Compare");
  await page.getByLabel("relPrime of").fill("30");
  release();
  const expected = compareRelPrime(catalogue, 30);
  await eventually(async () =>
    (await cellsOf(page)).map((row) => [row[0], row[1], row[4]]),
  ).toEqual(expected.map(({ name, cycles }) => [name, "7", cycles.toLocaleString("en-US")]));
  const widths = await page
    .locator(".bar")
    .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
  expected.forEach(({ cycles }, index) => {
    expect(widths[index] / widths[0]).toBeCloseTo(cycles / expected[0].cycles, 1);
  });
});

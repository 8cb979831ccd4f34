import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { ENDLESS_LOOP, eventually, openWorkbench } from "./workbench.ts";

const site = useSite();

test("clocks, instructions and Run reach the same state, and going back retraces it", async () => {
  const bench = await openWorkbench(site);
  const { move, press, until, values, cycles, status } = bench;
  await bench.write("movi 9 r1\nmovi 20 r2\nstor r1 r2\nload r3 r2\nhalt\n");
  const state = async () => [await cycles(), await values()];
  const stepToEnd = async (button) => {
    await press("Reset");
    await eventually(async () => [
      await cycles(),
      await bench.field("Word at 0000").inputValue(),
    ]).toEqual([0, "d109"]);
    const states = [await state()];
    while ((await status()) !== "Halted") {
      await move(button);
      states.push(await state());
    }
    return states;
  };
  const ends = [];
  for (const unit of ["clock", "instruction"]) {
    const states = await stepToEnd(`Step ${unit}`);
    ends.push(states.pop());
    for (const earlier of states.reverse()) {
      await move(`Back ${unit}`);
      expect(await state()).toEqual(earlier);
    }
  }
  await press("Run");
  await until("halted");
  expect(ends).toEqual([await state(), await state()]);
});

test("a breakpoint follows its line through edits, and a watchpoint says what changed", async () => {
  const { page, write, press, until, field, tab, enter, status } = await openWorkbench(site);
  await write(ENDLESS_LOOP);
  await page.locator(".breakpoint-gutter .cm-gutterElement").nth(2).click();
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.insertText("movi 4 r1\n");
  await press("Run");
  await until("breakpoint");
  expect(await page.locator(".current-line").textContent()).toBe("stor r1 r2");
  expect(await field("r1").inputValue()).toBe("0005");

  await page.locator(".breakpoint").click();
  await tab("Watchpoints");
  await field("Value to wait for").fill("1000");
  await enter("Register, label or address to watch", "100");
  await press("Run");
  await until("watchpoint");
  expect(await status()).toBe("Watchpoint: memory[0x0100] went from 0x03e7 to 0x03e8 on line 4");
});

test("an endless loop at full speed leaves the page free, and is exact millions of cycles back", async () => {
  const { page, write, press, move, until, cycles, values, editor, source } =
    await openWorkbench(site);
  await write(ENDLESS_LOOP);
  for (let step = 0; step < 4; step++) await move("Step instruction");
  const early = [await cycles(), await values()];
  await press("Run");
  await eventually(cycles).toBeGreaterThan(3_000_000);
  await editor.press("ControlOrMeta+End");
  await page.keyboard.type("// typed while it runs");
  expect(await source()).toContain("// typed while it runs");
  await until("running");
  expect(page.workers()).toHaveLength(1);

  await press("Pause");
  await until("paused");
  const late = [await cycles(), await values()];
  for (const [cycle, shown] of [early, late]) {
    await page.getByLabel("Go to cycle").fill(String(cycle));
    await page.keyboard.press("Enter");
    await eventually(cycles).toBe(cycle);
    expect(await values()).toEqual(shown);
  }
});

test("the slowest speed shows every clock", async () => {
  const { page, press, cycles } = await openWorkbench(site);
  await page.getByLabel("Speed").press("Home");
  await page.getByText("1 clock/s").waitFor();
  const started = Date.now();
  await press("Run");
  await eventually(cycles).toBeGreaterThanOrEqual(2);
  expect(await cycles()).toBeLessThanOrEqual(1 + (Date.now() - started) / 1000);
});

test("all of it works from the keyboard", async () => {
  const { page, cycles, until, source } = await openWorkbench(site);
  const before = await source();
  const visited = new Set();
  while (!visited.has("Go to cycle")) {
    await page.keyboard.press("Tab");
    visited.add(
      await page.evaluate(
        () => document.activeElement.ariaLabel ?? document.activeElement.textContent,
      ),
    );
  }
  expect([...visited]).toEqual(
    expect.arrayContaining(["Run", "Back clock", "Source", "Datapath", "r1", "Word at 0000"]),
  );
  expect(await source()).toBe(before);

  for (const [key, expected] of [
    ["F10", 3],
    ["F7", 4],
    ["F7", 5],
    ["Shift+F7", 4],
    ["Shift+F10", 3],
    ["Shift+F8", 0],
  ]) {
    await page.keyboard.press(key);
    await eventually(cycles).toBe(expected);
  }
  await page.getByRole("textbox", { name: "Source" }).press("F9");
  await page.locator(".breakpoint").waitFor();
  await page.keyboard.press("F8");
  await until("breakpoint");
  await page.keyboard.press("F8");
  await until("halted");
});

import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { eventually, openWorkbench } from "./workbench.ts";

const site = useSite();
const lcdOf = (page) => () => page.locator(".lcd").getAttribute("aria-label");

test("Hopper's dial and Execute button restart the halted CPU, and going back undoes them", async () => {
  const { page, press, move, until } = await openWorkbench(site, "hopper");
  const picture = () => page.locator(".lcd canvas").evaluate((canvas) => canvas.toDataURL());
  await press("Run");
  await until("halted");
  const before = await picture();
  for (const button of ["Up", "Up", "Left", "Up"]) await press(button);
  await eventually(lcdOf(page)).toContain("0012");
  expect(await picture()).not.toBe(before);
  await move("Back clock");
  expect(await picture()).toBe(before);

  await move("Step clock");
  await press("Execute");
  await press("Run");
  await eventually(lcdOf(page)).toContain("0005");
  await until("halted");
  await press("Down");
  await press("Execute");
  await eventually(lcdOf(page)).toContain("0003");
});

test("acc3t's switch holds the clock, and its input latch survives a reset", async () => {
  const { page, press, until, enter, cycles } = await openWorkbench(site, "acc3t", {
    deviceScaleFactor: 1.25,
  });
  const runSwitch = page.getByRole("switch", { name: "Switch 2" });
  await enter("Input in0", "#30");
  await runSwitch.click();
  await press("Reset");
  await press("Run");
  await until("held");
  expect(await cycles()).toBe(0);
  await runSwitch.click();
  await until("halted");
  expect(await lcdOf(page)()).toContain("001E        0007");
  const stretch = await page
    .locator(".lcd canvas")
    .evaluate(
      (lcd) => (Number.parseFloat(getComputedStyle(lcd).width) * devicePixelRatio) / lcd.width,
    );
  expect(stretch, "screen pixels for each of the LCD's").toBeCloseTo(1, 3);
});

test("Schwap's kernel prints on the console", async () => {
  const { page, press, until, example } = await openWorkbench(site, "schwap");
  await example("powers.asm");
  await press("Run");
  await until("halted");
  expect(await page.getByRole("region", { name: "Console" }).textContent()).toContain(
    "0005\t0019\t007d\t0271",
  );
});

test("Cb has its assembly beside it, and breakpoints on its own lines", async () => {
  const { page, press, until, write, field, editor } = await openWorkbench(site, "schwap");
  await press("New");
  await press("Cb");
  await eventually(() => field("File name").inputValue()).toBe("untitled.cb");
  await write("int main() {\n  int a = 1234;\n  return a + b;\n}");
  await page.getByRole("button", { name: /^error 3:14/ }).click();
  await eventually(() => page.evaluate(() => String(getSelection()))).toBe("b");
  await page.keyboard.type("1");
  await editor.press("F9");
  await press("Run");
  await until("breakpoint");
  expect(await editor.locator(".current-line").textContent()).toBe("  return a + 1;");
  expect(await field("Assembly").textContent()).toContain("1234");
  expect(await field("Assembly").locator(".current-line").count()).toBe(1);
});

test("CR16's second address space can be edited", async () => {
  const { page, enter, field } = await openWorkbench(site, "cr16");
  const space = page.getByLabel("Address space");
  const first = await field("Word at 0000").inputValue();
  await space.selectOption("external");
  await enter("Word at 0000", "abcd");
  for (const [name, word] of Object.entries({ memory: first, external: "abcd" })) {
    await space.selectOption(name);
    await eventually(() => field("Word at 0000").inputValue()).toBe(word);
  }
});

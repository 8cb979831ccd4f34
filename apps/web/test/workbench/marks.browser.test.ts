import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { eventually, openWorkbench } from "./workbench.ts";

const site = useSite();
const WATCH = "Register, label or address to watch";
const COUNTER = "li count r2\nloop: addi 1 r1\nstor r1 r2\nbr loop\ncount: .word 0";

test("a breakpoint on the first line stops there, and survives select-all and paste", async () => {
  const { write, mark, press, until, cycles, currentLine } = await openWorkbench(site);
  await write("movi 1 r1\nmovi 2 r2\nhalt");
  await mark(1);
  await press("Run");
  await until("breakpoint");
  expect(await cycles()).toBe(0);
  await press("Run");
  await until("halted");
  await write("nop\nmovi 1 r1\nmovi 2 r2\nhalt");
  await press("Run");
  await until("breakpoint");
  expect(await currentLine()).toBe("movi 1 r1");
});

test("a watchpoint follows its label, stays with its program, and outlasts a reload", async () => {
  const { page, write, tab, enter, field, press, until, status, example } =
    await openWorkbench(site);
  const watched = () => page.locator(".watchpoints li > code:first-child").allTextContents();
  await write(COUNTER);
  await tab("Watchpoints");
  await enter(WATCH, "a");
  expect(await field(WATCH).evaluate((input) => input.validationMessage)).toContain("write 0xa");
  await enter(WATCH, "count");
  await write(`nop\nnop\n${COUNTER}`);
  await page.reload();
  await press("Run");
  await until("watchpoint");
  expect(await status()).toBe("Watchpoint: memory[0x0009] went from 0x0000 to 0x0001 on line 5");
  const gutter = page.locator(".words-gutter .overwritten");
  expect(await gutter.textContent()).toBe("0009 0001 ");

  await example("fibonacci.asm");
  await tab("Watchpoints");
  expect(await watched()).toEqual([]);
  await enter(WATCH, "r2");
  await eventually(watched).toEqual(["r2"]);
  await page.reload();
  await tab("Watchpoints");
  await eventually(watched).toEqual(["r2"]);
});

test("undo outlasts another program, another CPU and a reload", async () => {
  const { page, editor, write, source, example } = await openWorkbench(site);
  const original = await source();
  await write("oops");
  await example("fibonacci.asm");
  await eventually(source).toContain("Fibonacci");
  await page.getByLabel("CPU", { exact: true }).selectOption("lime");
  await page.waitForURL("**/?isa=lime");
  await page.getByLabel("CPU", { exact: true }).selectOption("scrap");
  await eventually(source).toBe("oops");
  await editor.press("ControlOrMeta+z");
  expect(await source()).toBe(original);
  await write("oops again");
  await page.reload();
  await editor.press("ControlOrMeta+z");
  expect(await source()).toBe(original);
});

test("Down and at once Up in the CPU list leaves the workbench as it was", async () => {
  const { page, move, currentLine } = await openWorkbench(site);
  await page.getByLabel("CPU", { exact: true }).evaluate((list) => {
    for (const by of [1, -1]) {
      list.selectedIndex += by;
      list.dispatchEvent(new Event("change"));
    }
  });
  await move("Step line");
  await eventually(() => page.workers().length).toBe(1);
  expect(await currentLine()).toContain("li DEFAULT_N r1");
  await move("Step line");
  expect(await currentLine()).toContain("search:");
});

test("Compare says why the status bar counts more for the same example", async () => {
  const { page, tab, press, until, cycles } = await openWorkbench(site, "schwap");
  await press("Run");
  await until("halted");
  await tab("Compare");
  const count = (await cycles()).toLocaleString("en-US");
  await page.getByText(`the status bar ends at ${count} cycles: 4 more`).waitFor();
});

import { expect, test } from "vitest";
import { axeViolations } from "../support/axe.ts";
import { useSite } from "../support/browser.ts";
import { eventually, openWorkbench } from "./workbench.ts";

const site = useSite();
const LAPTOP = { viewport: { width: 1366, height: 768 } };

const SCRAP_SUM = `li 0x3000 r11
movi 2 r1
call sum
halt
sum: movi 0 r2
bcond done r1 0 eq
push r12
push r1
subi 1 r1
call sum
pop r12
pop r1
add r1 r2
done: ret`;

const reportOf = (page) => page.getByRole("region", { name: "What went wrong" });
const selection = (page) => page.evaluate(() => String(getSelection()));

test("pops in the wrong order are found on a CPU with a link register", async () => {
  const bench = await openWorkbench(site, "scrap", LAPTOP);
  const { page, write, press, move, until, rows, field, currentLine } = bench;
  await write(SCRAP_SUM);
  await press("Run");
  await until("fault");
  const report = reportOf(page);
  expect(await report.locator("p").allTextContents()).toEqual([
    "The return at line 14 went to 0x0001, not back to line 11.",
    "r12 held 0x0001, last changed by line 11 pop r12",
    "The word 0x000e at 0x0001 is not an instruction.",
  ]);
  expect((await rows("What went wrong")).slice(-2)).toEqual([
    "line 13 add r1 r2",
    "line 14 done: ret",
  ]);
  expect(await axeViolations(page)).toEqual([]);
  await report.getByRole("button", { name: "line 13 add r1 r2" }).click();
  await eventually(() => selection(page)).toBe("add r1 r2");

  // Just before that pop, the stack has the number on top and the return address beneath it.
  await move("Go back to that write");
  expect(await currentLine()).toBe("pop r12");
  expect(await rows("Call stack")).toEqual(["sumline 11", "sumline 10", "top levelline 3"]);
  expect(await page.locator(".stack .address.pointed-at").textContent()).toBe("2ffc");
  expect(await field("Stack word at 2ffc").inputValue()).toBe("0001");
  expect((await rows("Words of the stack"))[3]).toBe("2ffd↩ line 11");

  await write(SCRAP_SUM.replace("pop r12\npop r1", "pop r1\npop r12"));
  await press("Reset");
  await until("ready");
  for (const step of ["Step line", "Step line", "Step over"]) await move(step);
  expect([await currentLine(), await field("r2").inputValue()]).toEqual(["halt", "0003"]);
  expect(await report.count()).toBe(0);
});

// The caller pushes a number, and the routine drops it, from under the return address that CALL pushed.
const CR16_SUM = `MOVIL rsp 0xFF
MOVIU rsp 0x0F
MOVIL r11 100
PUSH r11
CALL .sum
BUC -1
.sum
SUBI r11 1
JEQ .done
PUSH r11
CALL .sum
.done
POP r1
POP r2
ADD r10 r1
PUSH r2
RET`;

test("pops in the wrong order are found on a CPU with a hardware stack", async () => {
  const bench = await openWorkbench(site, "cr16", LAPTOP);
  const { page, write, press, move, until, rows, field, currentLine, tab, enter, status } = bench;
  await write(CR16_SUM);
  for (let line = 1; line <= 5; line++) await move("Step over");
  await until("stray");
  expect(await reportOf(page).locator("p").allTextContents()).toEqual([
    "The return at line 17 went to line 2, not back to line 13.",
    "memory[0x0f39] held 0x0001, last written by line 16 PUSH r2",
  ]);

  // So r2 is no return address. Where did it get its value?
  await move("Go back to that write");
  expect(await currentLine()).toBe("PUSH r2");
  await tab("Watchpoints");
  await enter("Register, label or address to watch", "r2");
  await move("Run back");
  await until("watchpoint");
  expect(await status()).toBe("Watchpoint: r2 went from 0x0000 to 0x0001 on line 14");
  await move("Back line");
  await move("Back line");
  expect((await rows("Call stack")).slice(0, 2)).toEqual([".sumline 13", ".sum × 99line 11"]);
  expect((await rows("Words of the stack")).slice(2, 4)).toEqual(["0f38↩ line 13", "0f39"]);
  await press("Stop watching r2");

  await write(CR16_SUM.replace("POP r1\nPOP r2", "POP r2\nPOP r1"));
  await press("Run");
  await until("halted");
  expect(Number.parseInt(await field("r10").inputValue(), 16)).toBe(5050);
});

test("a program with no halt stops at its end, and says how to halt", async () => {
  const { page, write, press, until, field } = await openWorkbench(site, "cr16");
  await write("ADDI r0 21\nADDI r1 1");
  await press("Run");
  await until("left");
  expect(await field("r0").inputValue()).toBe("0015");
  expect(await reportOf(page).textContent()).toContain("On CR16, a program halts with");
});

test("Cb is stepped by its own lines, with its variables and its result", async () => {
  const { page, example, mark, press, move, until, rows, currentLine, status } =
    await openWorkbench(site, "schwap");
  await example("primes.cb");
  await mark(7);
  await press("Run");
  await until("breakpoint");
  expect(await rows("Variables")).toEqual(["count0", "last0", "n2"]);
  await move("Step line");
  expect(await rows("Variables")).toEqual(["n2", "candidate2"]);
  await move("Step out");
  await move("Step over");
  await move("Step over");
  expect((await currentLine()).trim()).toBe("last = n;");
  expect(await rows("Variables")).toEqual(["count1", "last0", "n2"]);
  await page.locator(".breakpoint").click();
  await press("Run");
  await until("halted");
  expect(await status()).toBe("Halted with the result 25, 97");
});

test("Schwap's $h0 to $h3 show the current group, and can be watched", async () => {
  const { write, tab, enter, press, until, status, field } = await openWorkbench(site, "schwap");
  await write("cpy $h1@3 5\ncpy $h0 7\nsudo 0");
  await tab("Watchpoints");
  await enter("Register, label or address to watch", "$h0");
  await press("Run");
  await until("watchpoint");
  expect(await status()).toBe("Watchpoint: h0 went from 0x0000 to 0x0007 on line 2");
  expect(await field("h1").inputValue()).toBe("0005");
});

test("the instruction mix of a run on the fast engine is got by replay", async () => {
  const { page, write, tab, cycles } = await openWorkbench(site);
  await write("loop: addi 1 r1\nbcond ne loop\nbcond eq loop");
  await page.getByLabel("Go to cycle").fill("900000");
  await page.keyboard.press("Enter");
  await eventually(cycles).toBe(900_000);
  await tab("Instruction mix");
  // Of 300,000 instructions, two are the second branch, after r1 has wrapped.
  await page.getByRole("row", { name: /^addi 149,999 / }).waitFor();
});

test("Pause names the call that overwrote a return address", async () => {
  const { page, write, press, until } = await openWorkbench(site, "minirisc", LAPTOP);
  await write(
    "jal ra, f\nbeq zero, zero, 0\nf: jal ra, g\naddi a1, a1, 1\njal zero, 0(ra)\ng: jal zero, 0(ra)",
  );
  await press("Run");
  await reportOf(page).waitFor();
  await press("Pause");
  await until("paused");
  expect(await reportOf(page).locator(".blame").textContent()).toBe(
    "ra held 0x0006, last changed by line 3 f: jal ra, g",
  );
});

test("a recursion with no end is named, and folded in the call stack", async () => {
  const { page, write, press, until, rows } = await openWorkbench(site, "scrap", LAPTOP);
  await write("li 0x200 r11\ncall f\nhalt\nf: push r12\ncall f\npop r12\nret");
  await press("Run");
  await until("fault");
  expect(await reportOf(page).textContent()).toMatch(
    /calls have not returned, the last from line 5/,
  );
  expect(await rows("Call stack")).toContain("f × 199line 5");
});

import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { ENDLESS_LOOP, eventually, openWorkbench } from "./workbench.ts";

const site = useSite();

/** Replaces the source, if one is given, and clicks buttons, all before the page can react. */
async function atOnce({ page, editor }, buttons, source) {
  await editor.press("ControlOrMeta+a");
  await page.evaluate(
    ([names, text]) => {
      if (text) {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
      }
      const commands = [...document.querySelectorAll(".command")];
      for (const name of names) commands.find((each) => each.textContent === name).click();
    },
    [buttons, source],
  );
}

test("quick commands are all carried out, in order, on what was just typed", async () => {
  const bench = await openWorkbench(site);
  const { write, until, cycles, field, page } = bench;
  await write("nonsense");
  await until("error");
  const clicks = [...Array(40).fill("Step clock"), ...Array(3).fill("Back clock")];
  await atOnce(bench, ["Step instruction", "Back instruction", ...clicks, "Reset"], ENDLESS_LOOP);
  await atOnce(bench, [...clicks, "Step clock", "Step clock", "Step clock", "Step clock"]);
  await eventually(cycles).toBe(41);

  await atOnce(bench, ["Reset", "Run", "Pause"]);
  await eventually(cycles).toBeGreaterThan(41);
  await until("paused");

  await page.keyboard.press("F8");
  await until("running");
  await atOnce(bench, ["Run"], "movi 7 r1\nhalt\n");
  await until("halted");
  expect(await field("r1").inputValue()).toBe("0007");
});

test("a program that is too long for the board says so, and the old one does not run instead", async () => {
  const bench = await openWorkbench(site, "cr16");
  await atOnce(bench, ["Run"], "ADDI r1 1\n".repeat(4097));
  await bench.notice("the program has 4097 words, but the board has room for 4096");
  await bench.until("error");
  // Once this edit shows, the Run before it has been dealt with.
  await bench.enter("r2", "5");
  await eventually(() => bench.field("r2").inputValue()).toBe("0005");
  expect(await bench.cycles()).toBe(0);
});

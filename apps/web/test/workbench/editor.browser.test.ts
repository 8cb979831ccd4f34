import { assembleOrThrow } from "@scrapyard/asm";
import { loadSystem, OUTPUT_FORMATS, writeProgram } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { eventually, openWorkbench } from "./workbench.ts";

const site = useSite();
const scrap = await loadSystem("scrap");
const relPrime = assembleOrThrow(scrap.assembler, scrap.examples[0].source);

test("lines are highlighted, and have their address and word beside them", async () => {
  const { page, write } = await openWorkbench(site);
  await write("start: addi 1 r2 // count\nmov r1 r3\n");
  const gutter = page.locator(".words-gutter .cm-gutterElement:visible");
  await eventually(() => gutter.allTextContents()).toEqual(["0000 5201 ", "0001 03d1 "]);
  const kinds = await page
    .locator(".cm-line")
    .first()
    .locator("span")
    .evaluateAll((all) => all.map((each) => each.className));
  expect(kinds).toEqual(
    ["label", "instruction", "number", "register", "comment"].map((kind) => `token-${kind}`),
  );
});

test("completion and hover help come from the instruction table", async () => {
  const { page, write, source } = await openWorkbench(site);
  await write("\n");
  await page.keyboard.type("cmp");
  await page.keyboard.press("Control+Space");
  await page.getByRole("option", { name: /^cmpi/ }).click();
  expect(await source()).toBe("\ncmpi");
  await page.locator(".token-instruction").hover();
  const help = await page.locator(".cm-tooltip-hover .term-help").textContent();
  expect(help).toContain(scrap.cpu.instructions.forms("cmpi")[0].help);
  expect(help).toContain("cmp(R[d], i)");
});

test("directives are completed, but not in place of a new label", async () => {
  const { page, write } = await openWorkbench(site);
  await write("\n");
  await page.keyboard.type(".end");
  await eventually(() => page.locator(".cm-completionLabel").allTextContents()).toEqual([
    ".end",
    ".endm",
  ]);
});

test("an error in a macro leads to its body and to its use", async () => {
  const { page, write } = await openWorkbench(site);
  await write('.macro bump n\naddi n*2 r1\n.endm\nbump 100\nhalt\n.ascii "a // b", 0 // text\n');
  await eventually(() => page.locator(".problems button").allTextContents()).toEqual([
    expect.stringMatching(/^error 2:6 100\*2 \(200\) is out of range/),
    'note 4:1 in the macro "bump", used here',
  ]);
  expect(await page.locator(".token-string").textContent()).toBe('"a // b"');
});

test("a half-typed operand is completed with labels, and never with mnemonics", async () => {
  const { page, write, until } = await openWorkbench(site);
  await write("adder: halt\nbr adder");
  await eventually(() => page.locator(".words-gutter b:visible").count()).toBe(2);
  for (let erased = 0; erased < 3; erased++) await page.keyboard.press("Backspace");
  await until("error");
  await page.keyboard.press("Control+Space");
  await eventually(() => page.locator(".cm-completionLabel").allTextContents()).toEqual(["adder"]);
});

test("an error shows as it is typed, with its range, and leads to its place", async () => {
  const { page, write, until } = await openWorkbench(site);
  await write("halt\naddi 128 r1\n");
  await until("error");
  await page.getByRole("button", { name: /2:6.*-128 to 127/ }).click();
  await eventually(() => page.evaluate(() => String(getSelection()))).toBe("128");
  expect(await page.locator(".cm-lintRange-error").textContent()).toBe("128");
  await page.keyboard.type("127");
  await until("ready");
});

test("every format downloads, and so does a waveform of the run", async () => {
  const { download, move } = await openWorkbench(site);
  // Chromium drops downloads beyond ten in quick succession from one page.
  const second = await openWorkbench(site);
  for (const [index, format] of OUTPUT_FORMATS.entries()) {
    const { bytes } = await (index % 2 ? download : second.download)(format);
    expect(bytes.equals(writeProgram(scrap, relPrime, format).bytes), format).toBe(true);
  }
  expect(String((await download("source")).bytes)).toBe(scrap.examples[0].source);
  await move("Step instruction");
  const { name, bytes } = await download("vcd");
  expect(name).toBe("relprime.vcd");
  expect(String(bytes).match(/^1!$/gm)).toHaveLength(3);
});

test("an image opens as source that runs the same", async () => {
  const { openFile, notice, press, until, field } = await openWorkbench(site);
  await openFile("rom.coe", writeProgram(scrap, relPrime, "coe").bytes);
  await notice("it is a memory image");
  await press("Run");
  await until("halted");
  expect(await field("r2").inputValue()).toBe("000b");
});

test("a file that can be read two ways asks, and one that cannot be read says why", async () => {
  const { openFile, notice, press, source, programs } = await openWorkbench(site);
  await openFile("broken.hex", ":020000001234B9\n:00000001FF\n");
  await notice(/Cannot open broken.hex, line 1: .*checksum/);
  expect(await programs()).toEqual([]);
  await openFile("two.txt", "1010\n0101\n");
  await press("Read it as memh");
  await eventually(source).toContain("0000: 1010");
});

test("a file dropped on the editor opens, as Windows saved it", async () => {
  const { page, editor, source, field } = await openWorkbench(site);
  const bytes = [...Buffer.from("\ufeffmovi\u00a07 r1 // größe\r\nhalt", "utf16le")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], "my program.asm"));
    return transfer;
  }, bytes);
  await editor.dispatchEvent("drop", { dataTransfer });
  await eventually(source).toBe("movi 7 r1 // größe\nhalt\n");
  expect(await field("File name").inputValue()).toBe("my program.asm");
});

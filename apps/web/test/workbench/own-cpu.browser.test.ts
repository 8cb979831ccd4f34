import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { drive, eventually, openWorkbench } from "./workbench.ts";

const site = useSite();

const fixture = (name) =>
  readFileSync(
    new URL(`../../../../packages/systems/description/test/cpus/${name}`, import.meta.url),
    "utf8",
  );
const counter = (meaning) => `name: Counter
registers: { acc: }
operands: { i: signed }
instructions:
  - { syntax: "add {i}", pattern: 0001 iiii iiii iiii, meaning: ${meaning} }
  - { syntax: halt, pattern: 0000 0000 0000 0000, meaning: halt }`;

async function writeCpu({ page, field }, text) {
  await field("CPU description").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

const shown = ({ field }, name) => eventually(() => field(name).inputValue());

async function openLink(cpuText, text) {
  const json = JSON.stringify({ name: "a.asm", text, cpu: { name: "a.yaml", text: cpuText } });
  const hash = `#program=2.${deflateSync(json).toString("base64url")}`;
  return drive(await site.open(`workbench/?isa=own${hash}`));
}

test("a CPU is edited beside its program, stepped both ways, saved and shared", async () => {
  const bench = await openWorkbench(site, "own");
  const { page, press, until, move } = bench;
  await press("Run");
  await until("halted");
  await shown(bench, "leds").toBe("0037");

  await writeCpu(bench, counter("acc += j"));
  await page.getByRole("button", { name: /5:72 "j" is no field/ }).waitFor();
  await eventually(bench.status).toBe("The CPU has errors");
  await writeCpu(bench, counter("acc += i"));
  await bench.write("add 5\nadd 2\nhalt");
  await until("ready");
  await move("Step instruction");
  await move("Step instruction");
  await move("Back instruction");
  await shown(bench, "acc").toBe("0005");

  await writeCpu(bench, counter("acc -= i"));
  await page.keyboard.press("F8");
  await until("halted");
  await shown(bench, "acc").toBe("fff9");
  expect(String((await bench.download("cpu")).bytes)).toBe(counter("acc -= i"));

  await page.reload();
  const receiver = await drive(
    await site.open(`workbench/${(await bench.shareLink()).split("workbench/")[1]}`),
  );
  await receiver.press("Run");
  await shown(receiver, "acc").toBe("fff9");
  expect(await receiver.page.evaluate(() => Object.keys(localStorage))).toEqual([]);

  // The link's program must outlast a reload after only its CPU has been saved.
  await writeCpu(receiver, counter("acc += i * 2"));
  await receiver.page.reload();
  await receiver.press("Run");
  await shown(receiver, "acc").toBe("000e");
  await receiver.tab("Reference");
  await receiver.page.getByRole("row", { name: /add imm.*acc \+= i \* 2/ }).waitFor();
});

test("an opened CPU file with two memories shows, watches and downloads its data", async () => {
  const bench = await openWorkbench(site);
  const { page, press, until } = bench;
  await bench.openFile("heron.yaml", fixture("heron.yaml"));
  await eventually(() => page.title()).toContain("Heron");
  await bench.write(".data\nn: .word 21\n.text\n@1 = #n\n[@1] = @1\ndone: jmp done");
  await shown(bench, "Word at 0400").toBe("0015");
  await bench.download("memh");
  await bench.notice("holds the instruction memory only");

  await bench.tab("Watchpoints");
  await bench.enter("Register, label or address to watch", "n");
  await press("Run");
  await until("watchpoint");
  expect(await bench.status()).toContain("data[0x0400] went from");
  await shown(bench, "Stack word at 0000").toBe("0000");
  await press("Back instruction");
  await bench.tab("Memory");
  await shown(bench, "Word at 0400").toBe("0015");
});

test("what a link's CPU says stays text, and a broken or huge one is only an error", async () => {
  const markup = "<img src=x onerror='window.ran = 1'>";
  const bench = await openLink(`${counter("acc += i")}\nsummary: ${markup}`, "halt");
  await bench.tab("Reference");
  await bench.page.locator(".manual").getByText(markup).waitFor();
  expect(await bench.page.evaluate(() => window.ran)).toBeUndefined();

  for (const [text, message] of [
    ["name: !!js/function 'window.ran = 1'", "as a tag"],
    ["a: b\n".repeat(100_000), "the file is too long"],
  ]) {
    const { page, status } = await openLink(text, "halt");
    await page.getByRole("button", { name: message }).waitFor();
    expect(await status()).toBe("The CPU has errors");
  }
});

test("a link that would take minutes to assemble is refused", async () => {
  const names = Array.from({ length: 256 }, (_, index) => `n${index}`);
  const rows = names.map(
    (_, index) =>
      `- { syntax: "{c}+${index}", pattern: ${index.toString(2).padStart(8, "0")} cccccccc, meaning: acc = c }`,
  );
  const cpu = `name: Slow\nregisters: { acc: }\noperands: { c: [${names}] }\ninstructions:\n${rows.join("\n")}`;
  const bench = await openLink(cpu, "n0+0\n".repeat(200_000));
  await bench.notice("take too long to assemble");
  await bench.press("Run");
  await bench.until("halted");
});

import { assembleOrThrow } from "@scrapyard/asm";
import { loadCatalogue } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { findFlaws } from "./find-flaws.ts";
import { eventually, openWorkbench } from "./workbench.ts";

const site = useSite();

async function expectExampleToRun(bench, { assembler, examples: [example], createBoard }) {
  const { page, press, move, until, cycles, field } = bench;
  const { machine } = createBoard();
  machine.load(assembleOrThrow(assembler, example.source));
  machine.run();
  await press("Run");
  await until("halted");
  expect(await cycles()).toBe(machine.state.cycles);
  await page.getByLabel("Show numbers as").selectOption("unsigned");
  for (const [name, value] of Object.entries(example.result)) {
    await eventually(() => field(name).inputValue()).toBe(String(value));
  }
  await move("Back clock");
  expect(await cycles()).toBe(machine.state.cycles - 1);
}

async function expectCleanDiagrams({ page, tab }, { diagram, control }) {
  const boxes = Object.keys(diagram.nodes).length;
  for (const radix of ["binary", "signed"]) {
    await page.getByLabel("Show numbers as").selectOption(radix);
    const scrolls = radix === "binary";
    await eventually(() => page.evaluate(findFlaws)).toEqual({ boxes, scrolls, flaws: [] });
  }
  await tab("Control unit");
  await page.locator(".state.lit").waitFor();
  const states = control.states.length + 1;
  expect(await page.evaluate(findFlaws)).toEqual({ boxes: states, scrolls: false, flaws: [] });
}

test.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s opens on an example that runs and steps back, in diagrams that can be read on a laptop",
  async (isa, system) => {
    const bench = await openWorkbench(site, isa, { viewport: { width: 1366, height: 768 } });
    await expectExampleToRun(bench, system);
    await expectCleanDiagrams(bench, system.cpu.hardware);
  },
);

test("the datapath names the instruction that it lights, and follows the radix", async () => {
  const { page, write, move } = await openWorkbench(site, "scrap");
  await write("movi 1 r1\nsubi 3 r1\nhalt\n");
  await move("Step instruction");
  await move("Step instruction");
  expect(await page.locator(".clocked").textContent()).toBe("0001 subi 3 r1");
  const result = page.locator(".plate.lit", { hasText: "resultBus" }).locator(".reading");
  const readings = { hex: "fffe", signed: "-2", unsigned: "65534", binary: "1111111111111110" };
  for (const [radix, text] of Object.entries(readings)) {
    await page.getByLabel("Show numbers as").selectOption(radix);
    await eventually(() => result.textContent()).toBe(text);
  }
  expect(await page.locator(".signal.raised text").allTextContents()).toContain("immEn");
});

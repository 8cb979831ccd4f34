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
  expect(await page.evaluate(findFlaws)).toEqual({ boxes, flaws: [] });
  await tab("Control unit");
  await page.locator(".state.lit").waitFor();
  expect(await page.evaluate(findFlaws)).toEqual({ boxes: control.states.length + 1, flaws: [] });
}

test.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s opens on an example that runs and steps back, in diagrams where nothing overlaps",
  async (isa, system) => {
    const bench = await openWorkbench(site, isa, { viewport: { width: 1920, height: 1080 } });
    await expectExampleToRun(bench, system);
    await expectCleanDiagrams(bench, system.cpu.hardware);
  },
);

import { loadCatalogue } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { openWorkbench } from "./workbench.ts";

const site = useSite();
const catalogue = await loadCatalogue();

/** Runs in the page: what is wrong with the drawing that is showing. */
function findFlaws() {
  const svg = document.querySelector(".drawing svg");
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const areaOf = (element) => element.getBoundingClientRect();
  const meet = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  const solids = all(".shape, .arrow rect").map((element) => ({
    owner: element.parentElement,
    area: areaOf(element),
  }));
  const flaws = [];
  for (const { owner, area } of solids) {
    const name = owner.textContent;
    if (solids.some((other) => other.owner !== owner && meet(other.area, area)))
      flaws.push(`${name} overlaps`);
    for (const text of owner.querySelectorAll("text")) {
      const { left, right, top, bottom } = areaOf(text);
      const spill = Math.max(
        area.left - left,
        right - area.right,
        area.top - top,
        bottom - area.bottom,
      );
      if (spill > 1.5) flaws.push(`the text of ${name} spills out`);
    }
  }
  const passers = new Map();
  for (const line of all(".line")) {
    const others = solids.filter(({ owner }) => owner !== line.parentElement);
    const pointAt = (along) => line.getPointAtLength(along).matrixTransform(line.getScreenCTM());
    const reach = 6 * line.getScreenCTM().a;
    for (const { x, y } of [pointAt(0), pointAt(line.getTotalLength())]) {
      const near = { left: x - reach, right: x + reach, top: y, bottom: y };
      if (!others.some(({ area }) => meet(area, near)))
        flaws.push(`${line.parentElement.textContent} has a loose end`);
    }
    const ends = [0, line.getTotalLength()]
      .map((along) => pointAt(along))
      .map(({ x, y }) => `${x} ${y}`);
    let run = 0;
    // Wires may run as one only if they have an end in common.
    for (let along = 0; along < line.getTotalLength(); along++) {
      const { x, y } = line.getPointAtLength(along);
      const place = `${Math.round(x / 2)} ${Math.round(y / 2)}`;
      const earlier = passers.get(place) ?? [];
      run = earlier.some(([start, end]) => start !== ends[0] && end !== ends[1]) ? run + 1 : 0;
      if (run > 12) flaws.push(`${line.parentElement.textContent} runs along another wire`);
      passers.set(place, [...earlier, ends]);
    }
    for (let along = 3; along < line.getTotalLength(); along += 3) {
      const { x, y } = pointAt(along);
      const hit = others.find(({ area }) => meet(area, { left: x, right: x, top: y, bottom: y }));
      if (hit)
        flaws.push(`${line.parentElement.textContent} runs through ${hit.owner.textContent}`);
    }
  }
  return { boxes: all(".shape").length, flaws: [...new Set(flaws)] };
}

test.each(catalogue.map(({ cpu }) => [cpu.id, cpu.hardware]))(
  "%s's diagrams have no overlapping labels and no wire through a box",
  async (isa, { diagram, control }) => {
    const { page, move, tab } = await openWorkbench(site, isa, {
      viewport: { width: 1920, height: 1080 },
    });
    await move("Step instruction");
    expect(await page.evaluate(findFlaws)).toEqual({
      boxes: Object.keys(diagram.nodes).length,
      flaws: [],
    });
    await tab("Control unit");
    await page.locator(".state.lit").waitFor();
    expect(await page.evaluate(findFlaws)).toEqual({ boxes: control.states.length + 1, flaws: [] });
  },
);

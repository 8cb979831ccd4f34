/** Runs in the page: what is wrong with the drawing that is showing. */
export function findFlaws() {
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
  // Asking the browser for a point of a path is slow, so each wire is sampled once.
  const STEP = 2;
  const passers = new Map();
  for (const line of all(".line")) {
    const name = line.parentElement.textContent;
    const others = solids.filter(({ owner }) => owner !== line.parentElement);
    const toScreen = line.getScreenCTM();
    const points = Array.from({ length: Math.ceil(line.getTotalLength() / STEP) + 1 }, (_, index) =>
      line.getPointAtLength(index * STEP),
    );
    const solidAt = (point, reach = 0) => {
      const { x, y } = point.matrixTransform(toScreen);
      const near = { left: x - reach, right: x + reach, top: y, bottom: y };
      return others.find(({ area }) => meet(area, near));
    };
    const ends = [points[0], points.at(-1)];
    if (!ends.every((end) => solidAt(end, 6 * toScreen.a))) flaws.push(`${name} has a loose end`);

    const [start, end] = ends.map(({ x, y }) => `${x} ${y}`);
    let shared = 0;
    for (const point of points.slice(2, -1)) {
      const hit = solidAt(point);
      if (hit) flaws.push(`${name} runs through ${hit.owner.textContent}`);
      // Wires may run as one only if they have an end in common.
      const place = `${Math.round(point.x / STEP)} ${Math.round(point.y / STEP)}`;
      const earlier = passers.get(place) ?? [];
      shared = earlier.some((wire) => wire.start !== start && wire.end !== end) ? shared + STEP : 0;
      if (shared > 12) flaws.push(`${name} runs along another wire`);
      passers.set(place, [...earlier, { start, end }]);
    }
  }
  return { boxes: all(".shape").length, flaws: [...new Set(flaws)] };
}

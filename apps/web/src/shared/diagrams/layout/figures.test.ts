import { loadCatalogue } from "@scrapyard/machines";
import { describe, expect, test } from "vitest";
import { labelSize, VALUE_SIZE } from "../svg.ts";
import { datapathFigure } from "./datapath-figure.ts";
import { around, junctionsOf, parsePath, samePoint } from "./geometry.ts";
import { stateFigure } from "./state-figure.ts";

/** The room in the workbench's upper pane, in a window of 1366 × 768. */
const PANE = { width: 836, height: 326 };
const NEAREST_WIRES = 7;

/** Whether two rectangles overlap by more than `depth`, or with a negative depth come that near. */
const meet = (a, b, depth = 0) =>
  a.x + depth < b.x + b.width &&
  b.x + depth < a.x + a.width &&
  a.y + depth < b.y + b.height &&
  b.y + depth < a.y + a.height;

const contains = (box, { x, y }) =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
const isOnEdge = (box, point) =>
  contains(box, point) && !meet(box, { ...point, width: 0, height: 0 });

const piecesOf = (points) =>
  points.slice(1).map((to, index) => {
    const from = points[index];
    const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
    return { x, y, width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
  });

/** Whether two pieces of wire run side by side, or end to end, too near to tell apart. */
function runTogether(a, b) {
  const isLevel = a.height === 0;
  if (isLevel !== (b.height === 0)) return false;
  const grown = isLevel
    ? { ...a, y: a.y - NEAREST_WIRES, height: 2 * NEAREST_WIRES }
    : { ...a, x: a.x - NEAREST_WIRES, width: 2 * NEAREST_WIRES };
  return meet(grown, b);
}

const pairs = (items) => items.flatMap((a, index) => items.slice(index + 1).map((b) => [a, b]));
const words = (label) => ({ name: label.text, ...around(label, labelSize(label.text)) });

/** `solids` are parts and the text outside them. A line may pass only the labels of its own port. */
function flawsOf(size, solids, lines) {
  const flaws = [];
  for (const { name, x, y, width, height } of solids) {
    if (x < 0 || y < 0 || x + width > size.width + 1 || y + height > size.height)
      flaws.push(`${name} is cut off`);
  }
  for (const [a, b] of pairs(solids)) if (meet(a, b)) flaws.push(`${a.name} overlaps ${b.name}`);
  for (const { name, points, from, to } of lines) {
    if (!isOnEdge(from, points[0]) || !isOnEdge(to, points.at(-1)))
      flaws.push(`${name} has a loose end`);
    for (const solid of solids) {
      const isItsOwn = solid.on && samePoint(solid.on[0], points[0]);
      const isHit = piecesOf(points).some((piece) => meet(solid, piece));
      if (isHit && !isItsOwn) flaws.push(`${name} runs through ${solid.name}`);
      if (!isHit && solid.on === points) flaws.push(`${solid.name} is off its wire`);
    }
  }
  for (const [a, b] of pairs(lines)) {
    if (samePoint(a.points[0], b.points[0]) || samePoint(a.points.at(-1), b.points.at(-1)))
      continue;
    if (
      piecesOf(a.points).some((piece) =>
        piecesOf(b.points).some((other) => runTogether(piece, other)),
      )
    )
      flaws.push(`${a.name} runs along ${b.name}`);
  }
  return flaws;
}

function datapathFlaws(diagram) {
  const figure = datapathFigure(diagram);
  const { parts, wires } = figure;
  const boxOf = (id) => parts.find((part) => part.id === id).box;
  const solids = [
    ...parts.map(({ id, box }) => ({ name: id, ...box })),
    ...parts
      .flatMap(({ signals, name, box }) =>
        [...signals, ...name].filter((label) => !contains(box, label)),
      )
      .map(words),
    ...wires.flatMap(({ enable }) => enable ?? []).map(words),
    ...wires.flatMap(({ wire, label, points }) =>
      label ? [{ name: `the value of ${wire.net}`, on: points, ...around(label, VALUE_SIZE) }] : [],
    ),
  ];
  const lines = wires.map(({ wire: { from, to }, points }) => ({
    name: `${from} → ${to}`,
    points,
    from: boxOf(from),
    to: boxOf(to),
  }));
  return flawsOf(figure, solids, lines);
}

function stateFlaws(control) {
  const figure = stateFigure(control);
  const { boxes, routes, transitions } = figure;
  const solids = [
    ...[...boxes].map(([name, box]) => ({ name, ...box })),
    ...routes.flatMap(({ label, points }, index) =>
      label ? [{ on: points, ...words({ ...label, text: transitions[index].text }) }] : [],
    ),
  ];
  const lines = transitions.map(({ from, to }, index) => ({
    name: `${from} → ${to}`,
    points: routes[index].points,
    from: boxes.get(from),
    to: boxes.get(to),
  }));
  return flawsOf(figure, solids, lines);
}

const HARDWARE = (await loadCatalogue()).map(({ cpu }) => [cpu.id, cpu.hardware]);

describe.each(HARDWARE)("%s", (_id, { diagram, control, nets }) => {
  const { declaration } = control;
  const { parts, wires } = datapathFigure(diagram);

  test("both diagrams fit the pane, and nothing in them overlaps", () => {
    expect([...datapathFlaws(diagram), ...stateFlaws(declaration)]).toEqual([]);
    for (const { width, height } of [datapathFigure(diagram), stateFigure(declaration)]) {
      expect(width).toBeLessThanOrEqual(PANE.width);
      expect(height).toBeLessThanOrEqual(PANE.height);
    }
  });

  test("one port is one wire", () => {
    const wrong = pairs(wires).filter(
      ([a, b]) =>
        samePoint(a.points[0], b.points[0]) !==
        (a.wire.from === b.wire.from && a.wire.output === b.wire.output),
    );
    expect(wrong).toEqual([]);
  });

  test("a multiplexer has one selector, and a number of its own on each input", () => {
    for (const { id, signals } of parts.filter(({ shape }) => shape === "mux")) {
      const numbers = wires
        .filter(({ wire }) => wire.to === id)
        .map(({ ports }) => ports.at(-1)?.text);
      expect(signals, id).toHaveLength(1);
      expect(numbers.join(" "), id).toMatch(/^\d( \d)+$/);
      expect(new Set(numbers).size, id).toBe(numbers.length);
    }
  });

  test("every signal that does something stands beside a part, and nothing else does", () => {
    const labels = [
      ...parts.flatMap(({ signals }) => signals),
      ...wires.flatMap(({ enable }) => enable ?? []),
    ];
    const shown = labels.map(({ text }) => text).filter((name) => !(name in nets));
    const working = Object.keys(declaration.signals).filter(
      (name) => !declaration.signals[name].inert,
    );
    expect(new Set(shown)).toEqual(new Set(working));
  });

  test("without its placement, the datapath is laid out all the same", () => {
    const nodes = Object.entries(diagram.nodes).map(([id, { label, kind, shows }]) => [
      id,
      { label, kind, shows },
    ]);
    const plain = {
      nodes: Object.fromEntries(nodes),
      wires: diagram.wires.map(({ from, to, net, when, carrying }) => ({
        from,
        to,
        net,
        when,
        carrying,
      })),
    };
    expect(datapathFlaws(plain).filter((flaw) => !/Bus$|En/.test(flaw))).toEqual([]);
  });
});

test("a control unit whose states loop is laid out", () => {
  const states = {
    fetch: { help: "", next: "multiply" },
    multiply: { help: "", rules: [{ when: { busy: true }, next: "multiply" }], next: "carry" },
    carry: { help: "", rules: [{ when: { more: true }, next: "multiply" }], next: "(done)" },
  };
  expect(stateFigure({ start: "fetch", states }).routes).toHaveLength(6);
  // A state's loop to itself is too short for its label, which stands next to it.
  expect(stateFlaws({ start: "fetch", states })).toEqual(["busy is off its wire"]);
});

test("a wire that is moved onto a part, or onto another wire, is a flaw", () => {
  const node = (x) => ({ label: "r", kind: "register", box: [x, 0, 20, 20] });
  const nodes = { a: node(0), b: node(40), c: node(80) };
  const wires = [
    { from: "a", to: "c", path: "M20 10H80" },
    { from: "b", to: "c", path: "M60 14H78" },
  ];
  expect(datapathFlaws({ nodes, wires })).toEqual([
    "a → c runs through b",
    "b → c has a loose end",
    "a → c runs along b → c",
  ]);
});

test("a dot marks where wires of one port part, and not where wires cross or turn", () => {
  const routes = ["M0 10H30", "M0 10H10V30H30", "M20 0V40"].map((path) => ({
    points: parsePath(path),
  }));
  const dot = { x: 10, y: 10 };
  expect(routes.map((route) => junctionsOf(route, routes))).toEqual([[dot], [dot], []]);
});

test("a path with a curve is refused", () => {
  expect(() => parsePath("M0 0Q1 1 2 2")).toThrow('a wire\'s path is "M0 0Q1 1 2 2"');
});

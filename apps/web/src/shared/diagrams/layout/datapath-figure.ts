import type { Diagram, DiagramNode, DiagramWire } from "@scrapyard/cpu";
import { FONT, LINE_HEIGHT, labelSize, textWidth, VALUE_SIZE, WIDEST_VALUE, wrap } from "../svg.ts";
import {
  centreOf,
  type Layout,
  type Point,
  parsePath,
  type Rectangle,
  type Route,
  type Size,
} from "./geometry.ts";
import { layOutInLine } from "./in-line.ts";

/** A few words, by their centre. */
export interface Label extends Point {
  readonly text: string;
}

export interface Part {
  readonly id: string;
  readonly node: DiagramNode;
  /** The node's kind, but `constant` for logic without inputs, which is drawn as bare text. */
  readonly shape: DiagramNode["kind"] | "constant";
  readonly box: Rectangle;
  /** Its inputs are on the right, as on a way back to pc. */
  readonly facesLeft: boolean;
  readonly name: readonly Label[];
  readonly value: Point | undefined;
  /** What steers it, and the short line that ties those names to it. */
  readonly signals: readonly Label[];
  readonly tie: readonly Point[];
}

interface Wire extends Route {
  readonly wire: DiagramWire;
  /** The names or numbers of the ports at its ends. */
  readonly ports: readonly Label[];
  /** The signal that lets it drive a bus. */
  readonly enable: Label | undefined;
}

export interface DatapathFigure extends Size {
  readonly parts: readonly Part[];
  readonly wires: readonly Wire[];
}

const MARGIN = 4;
/** From the edge of a part to the middle of the nearest line of text. */
const INSET = 10;
/** The length of the triangle by which a wire drives a bus. */
export const DRIVER = 10;

const signalsOf = ({ when = {} }: DiagramWire): string[] => [when].flat().flatMap(Object.keys);
const inputsOf = ({ wires }: Diagram, id: string): DiagramWire[] =>
  wires.filter(({ to }) => to === id);

function steeringOf(diagram: Diagram, id: string): readonly string[] {
  return diagram.nodes[id].steeredBy ?? [...new Set(inputsOf(diagram, id).flatMap(signalsOf))];
}

/** The values of a multiplexer's selector that choose a wire. */
function inputNumber(
  { when = {}, carrying = {} }: DiagramWire,
  selector: string,
): string | undefined {
  const wanted = [when, carrying].flat().find((condition) => selector in condition)?.[selector];
  if (wanted === undefined) return undefined;
  return typeof wanted === "object" && "not" in wanted ? `≠${wanted.not}` : [wanted].flat().join();
}

/** The layout that the CPU declares, if it is whole. */
function declaredLayout({ nodes, wires }: Diagram): Layout | undefined {
  const boxes = new Map<string, Rectangle>();
  for (const [id, { box }] of Object.entries(nodes)) {
    if (!box) return undefined;
    const [x, y, width, height] = box;
    boxes.set(id, { x, y, width, height });
  }
  const routes: Route[] = [];
  for (const { path, valueAt } of wires) {
    if (!path) return undefined;
    routes.push({ points: parsePath(path), label: valueAt && { x: valueAt[0], y: valueAt[1] } });
  }
  const corners = [
    ...routes.flatMap(({ points }) => points),
    ...[...boxes.values()].map(({ x, y, width, height }) => ({ x: x + width, y: y + height })),
  ];
  const reach = (axis: keyof Point): number =>
    Math.max(...corners.map((each) => each[axis])) + MARGIN;
  return { width: reach("x"), height: reach("y"), boxes, routes };
}

/** Without a declared layout, each part is made large enough to hold all that is said of it. */
function automaticLayout(diagram: Diagram): Layout {
  const sizeOf = (id: string, { label, shows }: DiagramNode): Size => {
    const lines = [label, ...steeringOf(diagram, id), ...(shows ? [WIDEST_VALUE] : [])];
    const widest = Math.max(...lines.map((line) => labelSize(line).width));
    // The margins hold a multiplexer's numbers.
    const margin = diagram.nodes[id].kind === "mux" ? 28 : 8;
    return { width: widest + margin, height: (lines.length + 3) * LINE_HEIGHT };
  };
  return layOutInLine(
    new Map(Object.entries(diagram.nodes).map(([id, node]) => [id, sizeOf(id, node)])),
    diagram.wires.map(({ from, to, net, output }) => ({
      from,
      to,
      label: net === undefined ? undefined : VALUE_SIZE,
      // A memory may have several outputs; anything else has one for each net.
      port: output ?? net ?? (diagram.nodes[from].kind === "memory" ? undefined : ""),
    })),
  );
}

/** Slanted shapes and thin bars are for wires that come from the side. */
function shapeOf({ kind }: DiagramNode, hasInputs: boolean, isDeclared: boolean): Part["shape"] {
  if (isDeclared) return kind === "logic" && !hasInputs ? "constant" : kind;
  return kind === "mux" || kind === "alu" || kind === "bus" ? "logic" : kind;
}

function stack(lines: readonly string[], first: Point, step = LINE_HEIGHT): Label[] {
  return lines.map((text, index) => ({ text, x: first.x, y: first.y + index * step }));
}

type Lettering = Pick<Part, "name" | "value" | "signals" | "tie">;

/** The name, the signals and the value, one under another in the middle of the part. */
function letterInside(
  name: readonly string[],
  signals: readonly string[],
  { shows }: DiagramNode,
  box: Rectangle,
): Lettering {
  const lines = [...name, ...signals, ...(shows ? [""] : [])];
  const { x, y } = centreOf(box);
  const labels = stack(lines, { x, y: y - ((lines.length - 1) * LINE_HEIGHT) / 2 });
  return {
    name: labels.slice(0, name.length),
    signals: labels.slice(name.length, name.length + signals.length),
    value: shows ? labels.at(-1) : undefined,
    tie: [],
  };
}

function letterSignals(
  signals: readonly string[],
  { steeredAt }: DiagramNode,
  box: Rectangle,
): Pick<Part, "signals" | "tie"> {
  if (signals.length === 0) return { signals: [], tie: [] };
  const centre = centreOf(box);
  const usual = [centre.x, steeredAt === "below" ? box.y + box.height + INSET : box.y - INSET];
  const [x, y] = typeof steeredAt === "object" ? steeredAt : usual;
  const isBeside = y > box.y && y < box.y + box.height;
  const side = Math.sign(isBeside ? x - centre.x : y - centre.y);
  const nearEnd = isBeside
    ? { x: x - (side * labelSize(signals[0]).width) / 2, y }
    : { x: centre.x, y: y - (side * LINE_HEIGHT) / 2 };
  return {
    signals: stack(signals, { x, y }, y < box.y ? -LINE_HEIGHT : LINE_HEIGHT),
    // The part is drawn over the far end.
    tie: [nearEnd, isBeside ? { x: centre.x, y } : centre],
  };
}

/** As a textbook does: signals outside, and a memory's name out of the way of its ports. */
function letterAround(
  node: DiagramNode,
  signals: readonly string[],
  box: Rectangle,
  hasPorts: boolean,
): Lettering {
  const { x } = centreOf(box);
  const lines =
    node.kind === "mux" ? [] : wrap(node.label, Math.round(box.width / textWidth(" ", FONT)));
  const lettering = { ...letterInside(lines, [], node, box), ...letterSignals(signals, node, box) };
  if (node.kind === "bus") {
    // Its signals stand by the wires that they enable.
    return {
      ...lettering,
      name: [{ text: node.label, x, y: box.y - INSET }],
      signals: [],
      tie: [],
    };
  }
  if (node.kind === "alu")
    return {
      ...lettering,
      name: lettering.name.map((line) => ({ ...line, x: x + box.width / 10 })),
    };
  if (!hasPorts) return lettering;
  return {
    ...lettering,
    name: stack(lines, { x, y: box.y + INSET }),
    value: lettering.value && { x, y: box.y + box.height - INSET },
  };
}

/** A port's name, just inside the part on whose edge `end` is. `outside` is the wire's next corner. */
function portLabel(text: string | undefined, end: Point, outside: Point): Label[] {
  if (text === undefined) return [];
  const depth = labelSize(text).width / 2 + 3;
  return [
    {
      text,
      x: end.x + Math.sign(end.x - outside.x) * depth,
      y: end.y + Math.sign(end.y - outside.y) * INSET,
    },
  ];
}

function wireOf(diagram: Diagram, wire: DiagramWire, route: Route, isDeclared: boolean): Wire {
  const [start, second] = route.points;
  const [end, beforeEnd] = route.points.toReversed();
  const { kind } = diagram.nodes[wire.to];
  const input =
    wire.input ?? (kind === "mux" ? inputNumber(wire, steeringOf(diagram, wire.to)[0]) : undefined);
  // Only a memory has the room to name its outputs.
  const output = diagram.nodes[wire.from].kind === "memory" ? wire.output : undefined;
  const [enable] = isDeclared && kind === "bus" ? signalsOf(wire) : [];
  return {
    ...route,
    wire,
    ports: [...portLabel(output, start, second), ...portLabel(input, end, beforeEnd)],
    enable:
      enable === undefined
        ? undefined
        : { text: enable, x: end.x - DRIVER - labelSize(enable).width / 2, y: end.y - 8 },
  };
}

/** Where everything in a datapath's diagram is drawn. */
export function datapathFigure(diagram: Diagram): DatapathFigure {
  const declared = declaredLayout(diagram);
  const { width, height, boxes, routes } = declared ?? automaticLayout(diagram);
  const wires = diagram.wires.map((wire, index) =>
    wireOf(diagram, wire, routes[index], declared !== undefined),
  );
  const parts = [...boxes].map(([id, box]): Part => {
    const node = diagram.nodes[id];
    const inputs = wires.filter(({ wire }) => wire.to === id);
    const signals = steeringOf(diagram, id);
    const hasPorts = inputs.some(({ wire }) => wire.input !== undefined);
    return {
      id,
      node,
      box,
      shape: shapeOf(node, inputs.length > 0, declared !== undefined),
      facesLeft:
        inputs.length > 0 && inputs.every(({ points }) => points.at(-1)?.x === box.x + box.width),
      ...(declared
        ? letterAround(node, signals, box, hasPorts)
        : letterInside(signals.includes(node.label) ? [] : [node.label], signals, node, box)),
    };
  });
  return { width, height, parts, wires };
}

import dagre from "@dagrejs/dagre";
import {
  around,
  type Layout,
  type Link,
  type Point,
  type Rectangle,
  type Size,
} from "./geometry.ts";

/** How far a wire runs straight at each of its ends. */
const LEAD = 10;
const TURN: Size = { width: 1, height: 1 };

/** What is read back from dagre, whose own declarations do not resolve under NodeNext. */
interface Placed {
  graph(): Size;
  node(id: string): Point;
  edge(from: string, to: string, name: string): { points: Point[] } & Partial<Point>;
}

/**
 * Lays out any boxes and arrows with dagre, from left to right in the boxes' order. Every arrow
 * leaves on the right and enters on the left, so one to an earlier box has to turn twice.
 */
export function layOutAutomatically(
  sizes: ReadonlyMap<string, Size>,
  links: readonly Link[],
): Layout {
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 24, edgesep: 12, ranksep: 30, marginx: 8, marginy: 8 });
  for (const [id, { width, height }] of sizes)
    graph.setNode(id, { width: width + 2 * LEAD, height });
  const order = [...sizes.keys()];
  const legs = links.map(({ from, to, label }, index) => {
    const name = String(index);
    const labelled = { ...label, labelpos: "c" };
    if (order.indexOf(from) < order.indexOf(to)) {
      graph.setEdge(from, to, labelled, name);
      return [[from, to]];
    }
    const [left, right] = [`(left ${name})`, `(right ${name})`];
    graph.setNode(left, { ...TURN }).setNode(right, { ...TURN });
    graph
      .setEdge(from, right, {}, name)
      .setEdge(left, right, labelled, name)
      .setEdge(left, to, {}, name);
    return [
      [from, right],
      [left, right],
      [left, to],
    ];
  });
  dagre.layout(graph);

  const placed: Placed = graph;
  const boxes = new Map([...sizes].map(([id, size]) => [id, around(placed.node(id), size)]));
  const ways = legs.map((pairs, index) => {
    const edges = pairs.map(([from, to]) => placed.edge(from, to, String(index)));
    const [out, back, into] = edges.map(({ points }) => points);
    const { x, y } = edges[back ? 1 : 0];
    return {
      between: (back ? [...out, ...back.toReversed(), ...into] : out).slice(1, -1),
      label: x === undefined || y === undefined ? undefined : { x, y },
    };
  });
  const arrivalOf = (index: number): number => ways[index].between.at(-1)?.y ?? 0;
  const routes = links.map(({ from, to }, index) => {
    const [source, target] = [boxes.get(from), boxes.get(to)] as Rectangle[];
    const inputs = [...links.keys()]
      .filter((other) => links[other].to === to)
      .sort((a, b) => arrivalOf(a) - arrivalOf(b));
    const start = { x: source.x + source.width, y: source.y + source.height / 2 };
    const y = target.y + (target.height * (inputs.indexOf(index) + 0.5)) / inputs.length;
    const { between, label } = ways[index];
    return {
      points: [
        start,
        { ...start, x: start.x + LEAD },
        ...between,
        { x: target.x - LEAD, y },
        { x: target.x, y },
      ],
      label,
    };
  });
  const { width, height } = placed.graph();
  return { width, height, boxes, routes };
}

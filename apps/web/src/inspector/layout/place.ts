import dagre from "@dagrejs/dagre";
import { type Graph, type Link, PITCH, type Point, type Slot } from "./graph.ts";

/** The room that a link takes between its two ends, in the order in which it passes. */
export interface Passage {
  readonly link: Link;
  readonly slots: Slot[];
  readonly label: Slot | undefined;
}

export interface Placement {
  readonly boxes: ReadonlyMap<string, Slot>;
  /** In the order of the graph's links. */
  readonly passages: readonly Passage[];
}

/** Which of dagre's ways to lay out. */
export interface Style {
  readonly ranker: "network-simplex" | "longest-path";
  readonly align?: "UL" | "DR";
  /** Hand it the links last first, which gives its search for few crossings another start. */
  readonly reversed?: boolean;
}

/** The links to earlier boxes, but for those from a box that nothing leads to. */
function backwardLinks({ boxes, links }: Graph): Set<Link> {
  const order = [...boxes.keys()];
  const reached = new Set(links.map(({ to }) => to));
  return new Set(
    links.filter(({ from, to }) => reached.has(from) && order.indexOf(to) <= order.indexOf(from)),
  );
}

/** What is read back from dagre, whose own declarations do not resolve under NodeNext. */
interface Layout {
  nodes(): string[];
  node(id: string): Point;
  edges(): { name: string }[];
  edge(edge: { name: string }): { points: Point[]; x?: number };
}

function runDagre(graph: Graph, backward: Set<Link>, style: Style): Layout {
  const layout = new dagre.graphlib.Graph({ multigraph: true });
  layout.setGraph({ rankdir: "LR", nodesep: 12, edgesep: PITCH, ranksep: 20, ...style });
  for (const [id, { width, height }] of graph.boxes) {
    const lanes = [...backward].filter(({ from, to }) => from === id || to === id).length;
    layout.setNode(id, { width, height: height + lanes * PITCH });
  }
  const links = [...graph.links.entries()];
  for (const [index, link] of style.reversed ? links.reverse() : links) {
    if (link.from === link.to) continue;
    const [from, to] = backward.has(link) ? [link.to, link.from] : [link.from, link.to];
    layout.setEdge(from, to, { ...link.label, labelpos: "c" }, String(index));
  }
  dagre.layout(layout);
  return layout;
}

/**
 * A backward link still leaves on the right and enters on the left, so it has to get round both of
 * its boxes. Gives it a lane above or below each, in the room that dagre was told to leave.
 */
function addLanes(id: string, box: Slot, backward: readonly Passage[]): void {
  const lanes = backward
    .filter(({ link }) => link.from === id || link.to === id)
    .map(({ link, slots }) => {
      const leaves = link.from === id;
      return { slots, leaves, towards: (leaves ? slots[0] : slots.at(-1))?.y ?? box.y - 1 };
    })
    .sort((a, b) => a.towards - b.towards);
  const above = lanes.filter(({ towards }) => towards < box.y).length;
  box.y += ((2 * above - lanes.length) * PITCH) / 2;
  lanes.forEach(({ slots, leaves }, index) => {
    const offset =
      index < above
        ? -box.height / 2 - (above - index) * PITCH
        : box.height / 2 + (index - above + 1) * PITCH;
    const lane = { column: box.column, y: box.y + offset, width: 0, height: 0 };
    if (leaves) slots.unshift(lane);
    else slots.push(lane);
  });
}

/** Has dagre sort boxes, labels and passing wires into columns, and give each its height. */
export function place(graph: Graph, style: Style): Placement {
  const backward = backwardLinks(graph);
  const layout = runDagre(graph, backward, style);
  const edges = new Map(layout.edges().map((edge) => [Number(edge.name), layout.edge(edge)]));
  const inner = (index: number): Point[] => edges.get(index)?.points.slice(1, -1) ?? [];
  const centres: Point[] = [
    ...layout.nodes().map((id) => layout.node(id)),
    ...[...edges.keys()].flatMap(inner),
  ];
  const columns = [...new Set(centres.map(({ x }) => Math.round(x)))].sort((a, b) => a - b);
  const slotAt = ({ x, y }: Point, size = { width: 0, height: 0 }): Slot => ({
    ...size,
    column: columns.indexOf(Math.round(x)),
    y,
  });

  const boxes = new Map([...graph.boxes].map(([id, size]) => [id, slotAt(layout.node(id), size)]));
  const passages = graph.links.map((link, index): Passage => {
    const labelX = link.label && edges.get(index)?.x;
    const slots = inner(index).map((at) => slotAt(at, at.x === labelX ? link.label : undefined));
    if (backward.has(link)) slots.reverse();
    return { link, slots, label: slots.find(({ width }) => width > 0) };
  });
  const backwardPassages = passages.filter(({ link }) => backward.has(link));
  for (const [id, box] of boxes) addLanes(id, box, backwardPassages);
  return { boxes, passages };
}

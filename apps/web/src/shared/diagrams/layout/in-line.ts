import type { Layout, Link, Point, Rectangle, Route, Size } from "./geometry.ts";

const MARGIN = 8;
const GAP = 18;
/** Between neighbouring ports, and between neighbouring lanes. */
const PITCH = 16;

type Side = "above" | "below" | "between";

/** The links that leave by one port, and so share a lane. `first` and `last` count boxes. */
interface Trunk {
  readonly links: readonly Link[];
  readonly side: Side;
  readonly first: number;
  readonly last: number;
  readonly label: Size | undefined;
}

/** Shortest first, so that the short ones get the inner lanes. */
function trunksOf(order: readonly string[], links: readonly Link[]): Trunk[] {
  const byPort = new Map<unknown, Link[]>();
  for (const link of links) {
    const port = link.port === undefined ? link : `${link.from} ${link.port}`;
    byPort.set(port, [...(byPort.get(port) ?? []), link]);
  }
  const bridged = new Set<number>();
  const trunks = [...byPort.values()].map((same): Trunk => {
    const source = order.indexOf(same[0].from);
    const targets = same.map(({ to }) => order.indexOf(to));
    const [first, last] = [Math.min(source, ...targets), Math.max(source, ...targets)];
    let side: Side = targets.every((target) => target > source) ? "above" : "below";
    if (same.length === 1 && targets[0] === source + 1 && !bridged.has(source)) {
      side = "between";
      bridged.add(source);
    }
    return { links: same, side, first, last, label: same.find(({ label }) => label)?.label };
  });
  return trunks.sort((a, b) => a.last - a.first - (b.last - b.first));
}

/** Each trunk's lane, from 1 outwards: the first in which it meets no other. */
function lanesOf(trunks: readonly Trunk[]): Map<Trunk, number> {
  const lanes = new Map<Trunk, number>();
  for (const trunk of trunks) {
    const taken = trunks
      .filter(
        ({ side, first, last }) =>
          side === trunk.side && first <= trunk.last && last >= trunk.first,
      )
      .map((other) => lanes.get(other));
    let lane = 1;
    while (taken.includes(lane)) lane++;
    lanes.set(trunk, lane);
  }
  return lanes;
}

/** The gap after each box, and for each trunk the gap that has been made wide enough for its label. */
function gapsOf(
  count: number,
  trunks: readonly Trunk[],
): { widths: number[]; labelled: Map<Trunk, number> } {
  const widths: number[] = Array(count).fill(GAP);
  const labelled = new Map<Trunk, number>();
  for (const trunk of trunks) {
    if (!trunk.label) continue;
    const passed = widths.slice(trunk.first, Math.max(trunk.last, trunk.first + 1));
    const widest = trunk.first + passed.indexOf(Math.max(...passed));
    widths[widest] = Math.max(widths[widest], trunk.label.width + GAP);
    labelled.set(trunk, widest);
  }
  return { widths, labelled };
}

/**
 * Lays out any boxes and arrows: the boxes stand in one line, in their order, and arrows run in
 * lanes, above to go on and below to go back. It is plain, but nothing can overlap.
 */
export function layOutInLine(sizes: ReadonlyMap<string, Size>, links: readonly Link[]): Layout {
  const order = [...sizes.keys()];
  const trunks = trunksOf(order, links);
  const lanes = lanesOf(trunks);
  const gaps = gapsOf(order.length, trunks);
  const on = (side: Side): Trunk[] => trunks.filter((trunk) => trunk.side === side);
  const depthOf = (side: Side): number =>
    MARGIN + PITCH * Math.max(0, ...on(side).map((trunk) => lanes.get(trunk) ?? 0));
  const portsOf = (id: string, side: Side): (Link | Trunk)[] => [
    ...on(side).flatMap((trunk) => trunk.links.filter(({ to }) => to === id)),
    ...on(side).filter((trunk) => trunk.links[0].from === id),
  ];

  const top = depthOf("above");
  const height = Math.max(...[...sizes.values()].map((size) => size.height));
  const boxes = new Map<string, Rectangle>();
  const gapCentres: number[] = [];
  let x = MARGIN;
  for (const [index, [id, size]] of [...sizes].entries()) {
    const ports = Math.max(portsOf(id, "above").length, portsOf(id, "below").length);
    const width = Math.max(size.width, (ports + 1) * PITCH);
    boxes.set(id, { x, y: top, width, height });
    gapCentres.push(x + width + gaps.widths[index] / 2);
    x += width + gaps.widths[index];
  }

  const routeOf = (link: Link): Route => {
    const trunk = trunks.find((each) => each.links.includes(link)) as Trunk;
    const { side } = trunk;
    const edge = top + { above: 0, between: height / 2, below: height }[side];
    const y = edge + { above: -PITCH, between: 0, below: PITCH }[side] * (lanes.get(trunk) ?? 0);
    const portOf = (id: string, port: Link | Trunk): Point => {
      const box = boxes.get(id) as Rectangle;
      if (side === "between") return { x: port === link ? box.x : box.x + box.width, y };
      const ports = portsOf(id, side);
      return {
        x: box.x + box.width / 2 + (ports.indexOf(port) - (ports.length - 1) / 2) * PITCH,
        y: edge,
      };
    };
    const [start, end] = [portOf(link.from, trunk), portOf(link.to, link)];
    return {
      points: side === "between" ? [start, end] : [start, { x: start.x, y }, { x: end.x, y }, end],
    };
  };
  const routes = links.map(routeOf);
  for (const [trunk, gap] of gaps.labelled) {
    // The label goes to a link that passes its gap; a box's loop to itself has it alongside.
    const at = gapCentres[gap];
    const indices = trunk.links.map((link) => links.indexOf(link));
    const passes = (index: number): boolean =>
      new Set(routes[index].points.map((point) => point.x < at)).size > 1;
    const index = indices.find(passes) ?? indices[0];
    const { points } = routes[index];
    routes[index] = { points, label: { x: at, y: points[1].y } };
  }
  return { width: x, height: top + height + depthOf("below"), boxes, routes };
}

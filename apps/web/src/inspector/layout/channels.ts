import { groupBy, PITCH, type Slot } from "./graph.ts";

/** The upright piece of wire that joins two slots of a path. */
export interface Bend {
  readonly from: Slot;
  readonly to: Slot;
  /** Channel n lies to the left of column n. Wires run up and down only in channels. */
  readonly channel: number;
  /** Its place in the channel, from the left. */
  track: number;
}

/** Bends that share a slot, and so are drawn as one upright. */
interface Upright {
  readonly bends: readonly Bend[];
  /** The heights at which wires join it from the left, and from the right. */
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly top: number;
  readonly bottom: number;
}

/** Two wires that run along each other read as one, which is far worse than a crossing. */
const OVERLAP_COST = 20;

export function bendsOf(path: readonly Slot[]): Bend[] {
  return path.slice(1).flatMap((to, index) => {
    const from = path[index];
    if (Math.abs(from.y - to.y) < 0.01) return [];
    const turnsBackOnTheRight = from.column === to.column && from.end !== undefined;
    const channel = Math.max(from.column, to.column) + (turnsBackOnTheRight ? 1 : 0);
    return [{ from, to, channel, track: 0 }];
  });
}

function uprightOf(bends: readonly Bend[]): Upright {
  const slots = [...new Set(bends.flatMap(({ from, to }) => [from, to]))];
  const heights = (onLeft: boolean): number[] =>
    slots.filter(({ column }) => column < bends[0].channel === onLeft).map(({ y }) => y);
  const all = slots.map(({ y }) => y);
  const [top, bottom] = [Math.min(...all), Math.max(...all)];
  return { bends, left: heights(true), right: heights(false), top, bottom };
}

/** The crossings and overlaps that come of having `a` to the left of `b`. */
function cost(a: Upright, b: Upright): number {
  const crossings = (heights: readonly number[], { top, bottom }: Upright): number =>
    heights.filter((y) => y > top && y < bottom).length;
  const overlaps = a.right.some((y) => b.left.some((other) => Math.abs(y - other) < PITCH / 2));
  return crossings(a.right, b) + crossings(b.left, a) + (overlaps ? OVERLAP_COST : 0);
}

/** Puts each upright in turn where it costs least among those already there. */
function order(uprights: readonly Upright[]): Upright[] {
  const ordered: Upright[] = [];
  for (const upright of [...uprights, ...uprights]) {
    if (ordered.includes(upright)) ordered.splice(ordered.indexOf(upright), 1);
    const costs = Array.from({ length: ordered.length + 1 }, (_, place) =>
      ordered.reduce(
        (sum, other, index) => sum + (index < place ? cost(other, upright) : cost(upright, other)),
        0,
      ),
    );
    ordered.splice(costs.indexOf(Math.min(...costs)), 0, upright);
  }
  return ordered;
}

/** Gives the bends of one channel their tracks. Those that are far enough apart share one. */
export function assignTracks(bends: readonly Bend[]): void {
  const fansOut = ({ from }: Bend): boolean =>
    bends.filter((each) => each.from === from).length > 1;
  const uprights = order(
    groupBy(bends, (bend) => (fansOut(bend) ? bend.from : bend.to)).map(uprightOf),
  );
  uprights.forEach((upright, index) => {
    const taken = uprights
      .slice(0, index)
      .filter(({ top, bottom }) => top < upright.bottom + PITCH && bottom > upright.top - PITCH)
      .map((other) => other.bends[0].track);
    for (const bend of upright.bends) bend.track = Math.max(-1, ...taken) + 1;
  });
}

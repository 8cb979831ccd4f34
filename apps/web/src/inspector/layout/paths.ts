import { clearance } from "./compact.ts";
import { groupBy, PITCH, type Slot } from "./graph.ts";
import type { Passage } from "./place.ts";

/** How far a wire's end keeps from a box's corners, which may be cut or rounded. */
export const CORNER = 10;
const STRAIGHTENING_PASSES = 5;

type Span = readonly [low: number, high: number];

/** Spreads the ends of links over one side of a box, in the order of where they lead. */
function endsOn(box: Slot, side: -1 | 1, passages: readonly Passage[]): [Passage, Slot][] {
  const leadsTo = ([{ slots }]: Passage[]): number => (slots.at(side === 1 ? 0 : -1) as Slot).y;
  const bundles = groupBy(passages, ({ link }) => (side === 1 ? link.outlet : link.inlet) ?? link);
  const room = box.height - 2 * CORNER;
  const gap = Math.min(2 * PITCH, room / Math.max(1, bundles.length - 1));
  return bundles
    .sort((a, b) => leadsTo(a) - leadsTo(b))
    .flatMap((bundle, index) => {
      const y = box.y + (index - (bundles.length - 1) / 2) * gap;
      const end = { column: box.column, y, width: 0, height: 0, end: { box, side } };
      return bundle.map((passage): [Passage, Slot] => [passage, end]);
    });
}

/** Each link as the slots that it runs through, from its end on one box to its end on the other. */
export function addEnds(boxes: ReadonlyMap<string, Slot>, passages: readonly Passage[]): Slot[][] {
  const ends = (side: -1 | 1, which: "from" | "to") =>
    new Map(
      [...boxes].flatMap(([id, box]) =>
        endsOn(
          box,
          side,
          passages.filter(({ link }) => link[which] === id),
        ),
      ),
    );
  const [outlets, inlets] = [ends(1, "from"), ends(-1, "to")];
  return passages.map((each) => [outlets.get(each), ...each.slots, inlets.get(each)] as Slot[]);
}

/** How far a slot can move up and down without meeting a neighbour. */
function freedom(slot: Slot, column: readonly Slot[], height: number): Span {
  const reach = slot.end ? slot.end.box.height / 2 - CORNER : (height - slot.height) / 2;
  const centre = slot.end?.box.y ?? height / 2;
  let [low, high] = [centre - reach, centre + reach];
  for (const other of column) {
    if (other === slot || other.end?.box !== slot.end?.box || other.end?.side !== slot.end?.side) {
      continue;
    }
    if (other.y < slot.y) low = Math.max(low, other.y + clearance(other, slot));
    else high = Math.min(high, other.y - clearance(other, slot));
  }
  return [Math.min(low, slot.y), Math.max(high, slot.y)];
}

/** Brings as many slots in a row as can be to one height, and so on along the path. */
function straightenPath(path: readonly Slot[], freedomOf: (slot: Slot) => Span): void {
  for (let first = 0, next = 1; first < path.length; first = next++) {
    let [low, high] = freedomOf(path[first]);
    for (; next < path.length && path[next].column !== path[next - 1].column; next++) {
      const [nextLow, nextHigh] = freedomOf(path[next]);
      if (nextLow > high || nextHigh < low) break;
      [low, high] = [Math.max(low, nextLow), Math.min(high, nextHigh)];
    }
    const run = path.slice(first, next);
    const anchor = run.find(({ end }) => end) ?? run[run.length >> 1];
    const y = Math.min(high, Math.max(low, anchor.y));
    for (const slot of run) slot.y = y;
  }
}

/** Moves a box, with the ends on it, to where the most of its wires leave it straight. */
function alignBox(box: Slot, paths: readonly Slot[][], [low, high]: Span): void {
  const joints = paths
    .flatMap((path) => [path.slice(0, 2), path.slice(-2).reverse()])
    .filter(([{ end }]) => end?.box === box);
  const shifts = joints
    .filter(([, next]) => next.column !== box.column)
    .map(([end, next]) => next.y - end.y);
  const straightAfter = (shift: number): number => shifts.filter((each) => each === shift).length;
  const best = shifts
    .filter((shift) => box.y + shift >= low && box.y + shift <= high)
    .reduce((a, b) => (straightAfter(b) > straightAfter(a) ? b : a), 0);
  for (const slot of new Set([box, ...joints.map(([end]) => end)])) slot.y += best;
}

/** Takes needless bends out of paths. Nothing changes its place in the order of its column. */
export function straighten(boxes: readonly Slot[], paths: readonly Slot[][], height: number): void {
  const uses = paths.flat();
  const columns: Slot[][] = [];
  for (const column of groupBy(new Set([...boxes, ...uses]), (slot) => slot.column)) {
    columns[column[0].column] = column;
  }
  const freedomOf = (slot: Slot): Span => freedom(slot, columns[slot.column], height);
  // Where paths share a slot, only the longest may move it.
  const owners = new Map<Slot, readonly Slot[]>();
  for (const path of paths.toSorted((a, b) => a.length - b.length)) {
    for (const slot of path) owners.set(slot, path);
  }
  for (let pass = 0; pass < STRAIGHTENING_PASSES; pass++) {
    for (const box of boxes) alignBox(box, paths, freedomOf(box));
    for (const path of paths.toSorted((a, b) => b.length - a.length)) {
      straightenPath(pass % 2 ? path.toReversed() : path, (slot) =>
        owners.get(slot) === path ? freedomOf(slot) : [slot.y, slot.y],
      );
    }
  }
}

import { groupBy, PITCH, type Slot } from "./graph.ts";
import type { Passage } from "./place.ts";

/** Lets links from one outlet run as one wire for as long as they go the same way. */
export function shareTrunks(passages: readonly Passage[]): void {
  // Forward and backward links start in different columns.
  const sourceOf = ({ link, slots }: Passage) =>
    link.outlet === undefined ? link : `${link.from} ${link.outlet} ${slots[0].column}`;
  const unlabelled = passages.filter(({ label, slots }) => !label && slots.length > 0);
  for (const bundle of groupBy(unlabelled, sourceOf)) {
    const [trunk, ...branches] = bundle.sort((a, b) => b.slots.length - a.slots.length);
    for (const { slots } of branches)
      slots.splice(0, slots.length - 1, ...trunk.slots.slice(0, slots.length - 1));
  }
}

/** The least distance between the centres of two neighbours in a column. */
export function clearance(a: Slot, b: Slot): number {
  return (a.height + b.height) / 2 + PITCH;
}

function packedHeight(column: readonly Slot[]): number {
  return column.reduce((sum, { height }) => sum + height + PITCH, -PITCH);
}

/** Moves a column's slots apart where they are too close, keeping all between 0 and `height`. */
function pack(column: readonly Slot[], height: number): void {
  column.forEach((slot, index) => {
    const above = column[index - 1];
    slot.y = Math.max(slot.y, above ? above.y + clearance(above, slot) : slot.height / 2);
  });
  column.toReversed().forEach((slot, index, upwards) => {
    const below = upwards[index - 1];
    slot.y = Math.min(slot.y, below ? below.y - clearance(below, slot) : height - slot.height / 2);
  });
}

/**
 * Dagre spreads a graph out to keep its wires straight. This presses it to a share of that height,
 * or as near as its fullest column allows, and returns the new height. The top is then at 0.
 */
export function squeeze(slots: readonly Slot[], share: number): number {
  const columns = groupBy(
    slots.toSorted((a, b) => a.y - b.y),
    (slot) => slot.column,
  );
  const top = Math.min(...slots.map(({ y, height }) => y - height / 2));
  const spread = Math.max(...slots.map(({ y, height }) => y + height / 2)) - top;
  const height = Math.max(share * spread, ...columns.map(packedHeight));
  for (const slot of slots) slot.y = Math.round(((slot.y - top) * height) / spread);
  for (const column of columns) pack(column, height);
  return height;
}

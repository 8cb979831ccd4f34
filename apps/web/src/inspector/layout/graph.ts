export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Its point is its centre. */
export interface Rectangle extends Point, Size {}

/** An arrow. It leaves the right side of one box and enters the left side of another. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly label?: Size | undefined;
  /** Links that name the same outlet of a box leave it as one line. */
  readonly outlet?: string | undefined;
  /** Links that name the same inlet of a box reach it as one line. */
  readonly inlet?: string | undefined;
}

/** Boxes and arrows. An arrow to an earlier box runs backwards. */
export interface Graph {
  readonly boxes: ReadonlyMap<string, Size>;
  readonly links: readonly Link[];
}

export interface Route {
  /** The corners of a line that runs only across and up or down. */
  readonly points: readonly Point[];
  readonly label: Rectangle | undefined;
}

export interface Drawing extends Size {
  readonly boxes: ReadonlyMap<string, Rectangle>;
  /** In the order of the graph's links. */
  readonly routes: readonly Route[];
}

/** Room in a column: a box, a label, a wire that passes through, or a wire's end on a box. */
export interface Slot extends Size {
  readonly column: number;
  y: number;
  /** For a wire's end: the box, and the side of it (-1 is the left). */
  readonly end?: { readonly box: Slot; readonly side: -1 | 1 };
}

/** The distance between neighbouring wires. */
export const PITCH = 7;

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Item[][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

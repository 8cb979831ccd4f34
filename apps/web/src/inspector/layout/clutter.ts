import type { Drawing, Point } from "./graph.ts";

/** The shape and size of the pane that a drawing is usually shown in. */
const ASPECT = 2.6;
const PANE_WIDTH = 900;
// How many pixels of width it is worth to be rid of one.
const BEND_COST = 5;
const CROSSING_COST = 6;

type Segment = readonly [Point, Point];

const isBetween = (value: number, a: number, b: number): boolean => (value - a) * (value - b) < -1;

/** How hard a drawing is to read: how far it must shrink to fit, and its bends and crossings. */
export function clutterOf({ width, height, routes }: Drawing): number {
  const segments = routes.flatMap(({ points }) =>
    points.slice(1).map((to, index): Segment => [points[index], to]),
  );
  const uprights = segments.filter(([from, to]) => from.x === to.x);
  const crossings = new Set<string>();
  for (const [left, right] of segments) {
    for (const [top, bottom] of uprights) {
      if (isBetween(top.x, left.x, right.x) && isBetween(left.y, top.y, bottom.y))
        crossings.add(`${top.x} ${left.y}`);
    }
  }
  return (
    Math.max(width, height * ASPECT, PANE_WIDTH) +
    BEND_COST * uprights.length +
    CROSSING_COST * crossings.size
  );
}

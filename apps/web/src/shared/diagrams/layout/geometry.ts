export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Its point is its top left corner. */
export interface Rectangle extends Point, Size {}

/** An arrow between two boxes, with the room that its label needs. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly label?: Size | undefined;
  /** Links that name the same port of a box leave it as one line, with one label. */
  readonly port?: string | undefined;
}

export interface Route {
  /** The corners of the line, from the edge of one box to the edge of another. */
  readonly points: readonly Point[];
  /** The centre of its label. */
  readonly label?: Point | undefined;
}

/** Where the boxes and arrows of a diagram are. */
export interface Layout extends Size {
  readonly boxes: ReadonlyMap<string, Rectangle>;
  /** In the order of the links. */
  readonly routes: readonly Route[];
}

export function centreOf({ x, y, width, height }: Rectangle): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function around({ x, y }: Point, { width, height }: Size): Rectangle {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function samePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

/** The corners of an SVG path of one `M` and then `H` and `V`. */
export function parsePath(path: string): Point[] {
  const [, x, y, rest] = /^M([\d.]+) ([\d.]+)((?: ?[HV][\d.]+)+)$/.exec(path) ?? [];
  if (!rest) throw new SyntaxError(`a wire's path is "${path}", not like "M70 120H82V48"`);
  let last = { x: Number(x), y: Number(y) };
  const points = [last];
  for (const [, axis, to] of rest.matchAll(/([HV])([\d.]+)/g)) {
    last = { ...last, [axis === "H" ? "x" : "y"]: Number(to) };
    points.push(last);
  }
  return points;
}

/** The ways in which a level or upright line leads off from a point; none if it is not on it. */
function waysFrom(point: Point, points: readonly Point[]): string[] {
  return points.slice(1).flatMap((to, index) => {
    const ways = [points[index], to].map(({ x, y }) => ({
      x: Math.sign(x - point.x),
      y: Math.sign(y - point.y),
    }));
    const isOnIt = (along: "x" | "y", across: "x" | "y"): boolean =>
      ways.every((way) => way[across] === 0) && ways[0][along] !== ways[1][along];
    if (!isOnIt("x", "y") && !isOnIt("y", "x")) return [];
    return ways.filter(({ x, y }) => x !== 0 || y !== 0).map(({ x, y }) => `${x} ${y}`);
  });
}

/** The points of a route at which it parts from another of its start, or meets one of its end. */
export function junctionsOf({ points }: Route, all: readonly Route[]): Point[] {
  const last = (line: readonly Point[]): Point => line[line.length - 1];
  const related = all
    .map((route) => route.points)
    .filter((other) => samePoint(other[0], points[0]) || samePoint(last(other), last(points)));
  return related
    .flatMap((other) => other.slice(1, -1))
    .filter((corner, index, corners) => corners.findIndex((c) => samePoint(c, corner)) === index)
    .filter((corner) => waysFrom(corner, points).length > 0)
    .filter((corner) => new Set(related.flatMap((other) => waysFrom(corner, other))).size > 2);
}

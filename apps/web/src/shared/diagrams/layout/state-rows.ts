import {
  around,
  type Layout,
  type Link,
  type Point,
  type Rectangle,
  type Size,
  samePoint,
} from "./geometry.ts";

/** The lane above the rows, on which a finished instruction returns to the start. */
const LANE = 11;
const ROWS = { height: 300, leastPitch: 22, mostPitch: 30 };
/** Between two columns stand, in turn: a line that forks, labels, and lines that join. */
const FORK = 8;
const JOIN = 9;
const ARROWHEAD = 11;

/** Each state's column is the longest way to it. Undefined if the states have a loop. */
function columnsOf(
  states: readonly string[],
  links: readonly Link[],
  starts: readonly string[],
): Map<string, number> | undefined {
  const columns = new Map(states.map((state) => [state, Math.max(0, starts.indexOf(state))]));
  for (let pass = 0; pass <= states.length; pass++) {
    const columnOf = (state: string): number => columns.get(state) ?? Number.POSITIVE_INFINITY;
    const behind = links.filter(({ from, to }) => columnOf(to) <= columnOf(from));
    if (behind.length === 0) return columns;
    for (const { from, to } of behind) columns.set(to, Math.max(columnOf(to), columnOf(from) + 1));
  }
  return undefined;
}

/** A state's first arrow goes on in its row, and each other one begins a new row. */
function rowsOf(
  links: readonly Link[],
  roots: readonly string[],
  columns: ReadonlyMap<string, number>,
): Map<string | Link, number> {
  const leaving = (state: string): Link[] => links.filter(({ from }) => from === state);
  // Ways that join soon take neighbouring rows, so that they need not cross the others.
  const joinOf = ({ to }: Link): number =>
    !columns.has(to) || links.filter((link) => link.to === to).length > 1
      ? (columns.get(to) ?? Number.MAX_SAFE_INTEGER)
      : Math.min(...leaving(to).map(joinOf));
  const rows = new Map<string | Link, number>();
  let row = -1;
  const visit = (state: string): void => {
    rows.set(state, row);
    const ways = leaving(state).sort((a, b) => joinOf(a) - joinOf(b));
    for (const link of ways) {
      if (link !== ways[0]) row++;
      rows.set(link, row);
      if (columns.has(link.to) && !rows.has(link.to)) visit(link.to);
    }
  };
  for (const root of roots) {
    if (rows.has(root)) continue;
    row++;
    visit(root);
  }
  return rows;
}

/**
 * Lays out a control unit as a railway map: a row for each way through an instruction, with all of
 * them ending in the box `hub`, from which a lane leads back. Undefined if the states have a loop
 * that does not pass the hub.
 */
export function layOutInRows(
  sizes: ReadonlyMap<string, Size>,
  links: readonly Link[],
  hub: string,
): Layout | undefined {
  const states = [...sizes.keys()].filter((state) => state !== hub);
  const onward = links.filter(({ from }) => from !== hub);
  const starts = states.filter((state) =>
    links.some(({ from, to }) => from === hub && to === state),
  );
  const columns = columnsOf(states, onward, starts);
  if (!columns) return undefined;
  const rows = rowsOf(onward, states, columns);
  const rowCount = Math.max(...rows.values()) + 1;
  const pitch = Math.max(
    ROWS.leastPitch,
    Math.min(ROWS.mostPitch, Math.floor(ROWS.height / rowCount)),
  );
  const levelOf = (item: string | Link): number => LANE + pitch * ((rows.get(item) ?? 0) + 1);

  const boxes = new Map<string, Rectangle>();
  const forks = new Map<string, number>();
  const joins = new Map<string, number>();
  let x = 0;
  for (let column = 0; column <= Math.max(...columns.values()); column++) {
    const here = states
      .filter((state) => columns.get(state) === column)
      .sort((a, b) => levelOf(a) - levelOf(b));
    const joined = here.filter((state) =>
      links.some(
        (link) => link.to === state && (link.from === hub || levelOf(link) !== levelOf(state)),
      ),
    );
    for (const [index, state] of joined.entries()) joins.set(state, x + FORK + index * JOIN);
    x += Math.max(0, joined.length - 1) * JOIN + (joined.length > 0 ? FORK : 0) + ARROWHEAD;
    for (const state of here) {
      const size = sizes.get(state) as Size;
      boxes.set(state, { ...size, x, y: levelOf(state) - size.height / 2 });
    }
    x += Math.max(0, ...here.map((state) => sizes.get(state)?.width ?? 0));
    for (const state of here) forks.set(state, x + FORK);
    const labels = onward.flatMap(({ from, label }) =>
      label && here.includes(from) ? [label.width + 2 * FORK] : [],
    );
    x += Math.max(0, ...labels);
  }
  const hubBox = around({ x: x + FORK, y: LANE }, sizes.get(hub) as Size);
  boxes.set(hub, hubBox);

  const routes = links.map((link) => {
    const { from, to, label } = link;
    const [source, target] = [boxes.get(from), boxes.get(to)] as Rectangle[];
    const y = from === hub ? LANE : levelOf(link);
    const join = to === hub ? x + FORK : (joins.get(to) ?? target.x);
    const fork = forks.get(from) ?? join;
    const start =
      from === hub ? { x: source.x, y } : { x: source.x + source.width, y: levelOf(from) };
    const branch =
      start.y === y
        ? []
        : [
            { x: fork, y: start.y },
            { x: fork, y },
          ];
    const end: Point[] =
      to === hub
        ? [{ x: join, y: target.y + target.height }]
        : [
            { x: join, y: levelOf(to) },
            { x: target.x, y: levelOf(to) },
          ];
    const points = [start, ...branch, { x: join, y }, ...end];
    return {
      points: points.filter((point, index) => index === 0 || !samePoint(point, points[index - 1])),
      label: label && { x: fork + FORK + label.width / 2, y },
    };
  });
  return {
    width: hubBox.x + hubBox.width + 2,
    height: LANE + pitch * rowCount + 12,
    boxes,
    routes,
  };
}

import { assignTracks, type Bend, bendsOf } from "./channels.ts";
import { clutterOf } from "./clutter.ts";
import { shareTrunks, squeeze } from "./compact.ts";
import { type Drawing, type Graph, groupBy, PITCH, type Size, type Slot } from "./graph.ts";
import { addEnds, CORNER, straighten } from "./paths.ts";
import { type Placement, place, type Style } from "./place.ts";

const MARGIN = 8;
const ARROWHEAD = 6;
const SQUEEZES = [1, 0.8, 0.6];
const STYLES: readonly Style[] = [
  { ranker: "network-simplex" },
  { ranker: "network-simplex", align: "UL" },
  { ranker: "network-simplex", align: "DR" },
  { ranker: "network-simplex", reversed: true },
  { ranker: "longest-path" },
  { ranker: "longest-path", reversed: true },
];

/** Makes each box tall enough for the wires that end on it. */
function withRoomForEnds({ boxes, links }: Graph): Graph {
  const grow = (id: string, { width, height }: Size): Size => {
    const leaving = links.filter(({ from }) => from === id).map((link) => link.outlet ?? link);
    const entering = links.filter(({ to }) => to === id).map((link) => link.inlet ?? link);
    const gaps = Math.max(new Set(leaving).size, new Set(entering).size) - 1;
    return { width, height: Math.max(height, 2 * CORNER + gaps * (PITCH + 2)) };
  };
  return { boxes: new Map([...boxes].map(([id, size]) => [id, grow(id, size)])), links };
}

/** Sets channels and columns side by side, each as wide as what is in it. */
function spread(slots: readonly Slot[], bends: readonly Bend[]) {
  const firstTracks: number[] = [];
  const centres: number[] = [];
  let x = 0;
  for (let index = 0; index <= Math.max(...slots.map(({ column }) => column)) + 1; index++) {
    const column = slots.filter((slot) => slot.column === index);
    const tracks = bends.filter(({ channel }) => channel === index).map(({ track }) => track + 1);
    const width = Math.max(0, ...column.map((slot) => slot.width));
    firstTracks.push(x + PITCH);
    x += PITCH * Math.max(0, ...tracks) + (width > 0 ? PITCH : 0);
    if (column.some(({ end }) => end)) x += ARROWHEAD;
    centres.push(x + width / 2);
    x += width;
  }
  return { firstTracks, centres, width: x + MARGIN };
}

function draw({ boxes, passages }: Placement, share: number): Drawing {
  shareTrunks(passages);
  const height = squeeze(
    [...boxes.values(), ...new Set(passages.flatMap(({ slots }) => slots))],
    share,
  );
  const paths = addEnds(boxes, passages);
  straighten([...boxes.values()], paths, height);
  const bends = paths.map(bendsOf);
  for (const channel of groupBy(bends.flat(), (bend) => bend.channel)) assignTracks(channel);

  const slots = [...boxes.values(), ...paths.flat()];
  const { firstTracks, centres, width } = spread(slots, bends.flat());
  const top = Math.min(...slots.map(({ y, height }) => y - height / 2)) - MARGIN;
  const bottom = Math.max(...slots.map(({ y, height }) => y + height / 2)) + MARGIN;
  const rectangle = ({ column, y, width, height, end }: Slot) => {
    const x = centres[column] + (end ? (end.side * end.box.width) / 2 : 0);
    return { x, y: y - top, width, height };
  };
  const corners = ({ from, to, channel, track }: Bend) =>
    [from, to].map(({ y }) => ({ x: firstTracks[channel] + track * PITCH, y: y - top }));
  return {
    width,
    height: bottom - top,
    boxes: new Map([...boxes].map(([id, slot]) => [id, rectangle(slot)])),
    routes: paths.map((path, index) => {
      const { label } = passages[index];
      const [start, end] = [path[0], path[path.length - 1]].map(rectangle);
      return {
        points: [start, ...bends[index].flatMap(corners), end],
        label: label && rectangle(label),
      };
    }),
  };
}

/**
 * Draws a graph from left to right. Dagre decides the columns and their order. Wires then run
 * across columns only in room kept for them, and up and down only between columns, so none can
 * meet a box or a label.
 */
function layOut(graph: Graph): Drawing {
  const roomy = withRoomForEnds(graph);
  return STYLES.map((style) => place(roomy, style))
    .flatMap((placement) => SQUEEZES.map((share) => draw(structuredClone(placement), share)))
    .map((drawing) => ({ drawing, clutter: clutterOf(drawing) }))
    .reduce((best, other) => (other.clutter < best.clutter ? other : best)).drawing;
}

const drawings = new WeakMap<object, Drawing>();

/** The drawing of something that never changes. It is laid out only the first time. */
export function drawingOf<Subject extends object>(
  subject: Subject,
  graphOf: (subject: Subject) => Graph,
): Drawing {
  const drawing = drawings.get(subject) ?? layOut(graphOf(subject));
  drawings.set(subject, drawing);
  return drawing;
}

import {
  type ControlDeclaration,
  DONE,
  describeCondition,
  RESTART,
  type Transition,
} from "@scrapyard/fsm-control";
import type { MachineView } from "@scrapyard/machines/debugger";
import { useMemo } from "preact/hooks";
import { Arrows, LABEL_FONT, Lines, lineHeight, ZoomableDrawing } from "./drawing.tsx";
import { type Graph, groupBy, type Size } from "./layout/graph.ts";
import { drawingOf } from "./layout/lay-out.ts";
import { ClockSummary } from "./signals.tsx";
import { textWidth, wrap } from "./svg.ts";

const FONT = 14;
const LABEL_CHARACTERS = 22;
const LABEL_LINES = 2;
/** Every instruction ends in this one dot, so that a single arrow leads back to the start. */
const BETWEEN = DONE;
const DOT = 20;

/** One arrow for each pair of states, with all the conditions that lead that way. */
function transitionsOf({ states, start, preempt = [] }: ControlDeclaration): Transition[] {
  const all = Object.entries(states).flatMap(([from, state]) =>
    [...(state.rules ?? []), { when: {}, next: state.next }].flatMap(({ when, next }) =>
      next ? [{ from, to: next === RESTART ? BETWEEN : next, label: describeCondition(when) }] : [],
    ),
  );
  for (const { when, start: to } of [{ when: {}, start }, ...preempt]) {
    all.push({ from: BETWEEN, to, label: describeCondition(when) });
  }
  return groupBy(all, ({ from, to }) => `${from} ${to}`).map((same) => ({
    ...same[0],
    label: same.some(({ label }) => !label) ? "" : same.map(({ label }) => label).join(" | "),
  }));
}

function labelLines(label: string): string[] {
  const lines = wrap(label, LABEL_CHARACTERS);
  if (lines.length <= LABEL_LINES) return lines;
  return [...lines.slice(0, LABEL_LINES - 1), `${lines[LABEL_LINES - 1]} …`];
}

function labelSize(label: string): Size {
  const lines = labelLines(label);
  const width = Math.max(...lines.map((line) => textWidth(line, LABEL_FONT)));
  return { width: width + 6, height: lines.length * lineHeight(LABEL_FONT) + 1 };
}

function graphOf(
  { states, start, preempt = [] }: ControlDeclaration,
  transitions: Transition[],
): Graph {
  const sizeOf = (state: string) => ({ width: textWidth(state, FONT) + 16, height: 26 });
  const inOrder = [...preempt.map((each) => each.start), start, ...Object.keys(states)];
  const boxes = new Map(inOrder.map((state) => [state, sizeOf(state)]));
  return {
    boxes: boxes.set(BETWEEN, { width: DOT, height: DOT }),
    links: transitions.map(({ from, to, label }) => ({
      from,
      to,
      label: label ? labelSize(label) : undefined,
      outlet: "",
      inlet: "",
    })),
  };
}

/** A control unit's states, with that of the last clock lit and the way that it goes on. */
export function StateDiagram({
  control,
  view,
}: {
  control: ControlDeclaration;
  view: MachineView;
}) {
  const transitions = useMemo(() => transitionsOf(control), [control]);
  const drawing = drawingOf(control, () => graphOf(control, transitions));
  const current = view.clock?.state;
  const next = view.nextState ?? BETWEEN;
  const arrows = transitions.map(({ from, to, label }, index) => ({
    route: drawing.routes[index],
    lit: from === current && to === next,
    title: `${from} → ${to}${label && `: ${label}`}`,
    lines: labelLines(label),
  }));
  return (
    <ZoomableDrawing
      label={`State diagram${current ? `, in ${current}` : ""}`}
      size={drawing}
      caption={<ClockSummary control={control} clock={view.clock} />}
    >
      <Arrows arrows={arrows} />
      {[...drawing.boxes].map(([state, box]) => (
        <g
          key={state}
          class={`box state${state === current ? " lit" : ""}${state === next ? " next" : ""}`}
        >
          <title>{control.states[state]?.help ?? "Between instructions"}</title>
          <rect
            class="shape"
            x={box.x - box.width / 2}
            y={box.y - box.height / 2}
            width={box.width}
            height={box.height}
            rx={box.height / 2}
          />
          <Lines at={box} lines={[state === BETWEEN ? "↺" : state]} fontSize={FONT} />
        </g>
      ))}
    </ZoomableDrawing>
  );
}

import type { MachineView } from "@scrapyard/debugger";
import type { ControlDeclaration } from "@scrapyard/fsm-control";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { ClockSummary } from "../views/signals.tsx";
import { Arrows, Plate, ZoomableDrawing } from "./drawing.tsx";
import { centreOf, junctionsOf } from "./layout/geometry.ts";
import { BETWEEN, stateFigure } from "./layout/state-figure.ts";
import { labelSize } from "./svg.ts";

/** Scrolls a narrow pane sideways to a state. `scrollIntoView` would move the page as well. */
function bringIntoPane(state: Element | null): void {
  const pane = state?.closest(".scroller");
  if (!state || !pane) return;
  const [inner, outer] = [state.getBoundingClientRect(), pane.getBoundingClientRect()];
  if (inner.left >= outer.left && inner.right <= outer.right) return;
  pane.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
}

/** A control unit's states, with that of the last clock lit and the way that it goes on. */
export function StateDiagram(props: { control: ControlDeclaration; view: MachineView }) {
  const { control, view } = props;
  const figure = useMemo(() => stateFigure(control), [control]);
  const { routes } = figure;
  const junctions = useMemo(() => routes.map((route) => junctionsOf(route, routes)), [routes]);
  const current = view.clock?.state;
  const next = view.nextState ?? BETWEEN;
  const litState = useRef<SVGGElement>(null);
  useEffect(() => bringIntoPane(litState.current), [current]);
  const arrows = figure.transitions.map(({ from, to, label, text }, index) => ({
    ...routes[index],
    junctions: junctions[index],
    lit: from === current && to === next,
    title: `${from} → ${to}${label && `: ${label}`}`,
    text,
  }));
  return (
    <ZoomableDrawing
      label={`State diagram${current ? `, in ${current}` : ""}`}
      size={figure}
      caption={<ClockSummary control={control} view={view} />}
    >
      <Arrows arrows={arrows} />
      {arrows.map(
        ({ label, text, title, lit }) =>
          label && (
            <Plate
              key={title}
              at={label}
              size={labelSize(text)}
              class={lit ? "lit" : ""}
              title={title}
            >
              <text {...label}>{text}</text>
            </Plate>
          ),
      )}
      {[...figure.boxes].map(([state, box]) => (
        <g
          key={state}
          ref={state === current ? litState : null}
          class={`box state${state === current ? " lit" : ""}${state === next ? " next" : ""}`}
        >
          <title>{control.states[state]?.help ?? "Between instructions"}</title>
          <rect class="shape" {...box} rx={box.height / 2} />
          <text {...centreOf(box)}>{state === BETWEEN ? "↺" : state}</text>
        </g>
      ))}
    </ZoomableDrawing>
  );
}

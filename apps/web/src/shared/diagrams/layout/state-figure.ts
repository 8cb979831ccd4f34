import {
  type ControlDeclaration,
  DONE,
  describeCondition,
  RESTART,
  type Transition,
} from "@scrapyard/fsm-control";
import { labelSize } from "../svg.ts";
import type { Layout } from "./geometry.ts";
import { layOutInLine } from "./in-line.ts";
import { layOutInRows } from "./state-rows.ts";

/** Every instruction ends in this one dot, so that a single arrow leads back to the start. */
export const BETWEEN = DONE;
const STATE_HEIGHT = 18;
const LABEL_CHARACTERS = 48;

export interface StateFigure extends Layout {
  /** In the order of the routes. `text` is the label, cut short if it is very long. */
  readonly transitions: readonly (Transition & { readonly text: string })[];
}

/** One arrow for each pair of states, with all the conditions that lead that way. */
function transitionsOf({ states, start, preempt = [] }: ControlDeclaration): Transition[] {
  const all = Object.entries(states).flatMap(([from, state]) => {
    const ruled = (state.rules ?? []).flatMap(({ when, next }) =>
      next ? [{ next, label: describeCondition(when) }] : [],
    );
    return [...ruled, { next: state.next, label: ruled.length > 0 ? "otherwise" : "" }].map(
      ({ next, label }) => ({ from, to: next === RESTART ? BETWEEN : next, label }),
    );
  });
  for (const { when, start: to } of [{ when: {}, start }, ...preempt]) {
    all.push({ from: BETWEEN, to, label: describeCondition(when) });
  }
  const merged = new Map<string, Transition>();
  for (const { from, to, label } of all) {
    const earlier = merged.get(`${from} ${to}`)?.label;
    merged.set(`${from} ${to}`, { from, to, label: earlier ? `${earlier} | ${label}` : label });
  }
  return [...merged.values()];
}

/** Where a control unit's states and arrows are drawn. */
export function stateFigure(control: ControlDeclaration): StateFigure {
  const { states, start, preempt = [] } = control;
  const transitions = transitionsOf(control).map((transition) => {
    const { label } = transition;
    const text =
      label.length > LABEL_CHARACTERS ? `${label.slice(0, LABEL_CHARACTERS - 1)}…` : label;
    return { ...transition, text };
  });
  const inOrder = [...preempt.map((each) => each.start), start, ...Object.keys(states)];
  const sizes = new Map(
    inOrder.map((state) => [state, { width: labelSize(state).width + 10, height: STATE_HEIGHT }]),
  );
  sizes.set(BETWEEN, { width: STATE_HEIGHT, height: STATE_HEIGHT });
  const links = transitions.map(({ from, to, text }) => ({
    from,
    to,
    label: text ? labelSize(text) : undefined,
  }));
  return {
    ...(layOutInRows(sizes, links, BETWEEN) ?? layOutInLine(sizes, links)),
    transitions,
  };
}

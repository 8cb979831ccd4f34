import type { Condition, ControlDeclaration, Inputs, Outputs } from "./declaration.ts";

/** One clock of a control unit, by name. */
export interface Evaluation {
  readonly state: string;
  readonly signals: Record<string, number>;
  readonly next: string;
  readonly trap: string | undefined;
}

function holds(condition: Condition, inputs: Inputs): boolean {
  return Object.entries(condition).every(([name, wanted]) =>
    Array.isArray(wanted) ? wanted.includes(inputs[name]) : wanted === inputs[name],
  );
}

function applyOutputs(
  signals: Record<string, number>,
  inputs: Inputs,
  outputs: Outputs = {},
): void {
  for (const [name, value] of Object.entries(outputs)) {
    signals[name] = Number(typeof value === "object" ? inputs[value.input] : value);
  }
}

/** Works out one clock from the declaration. Without a `current` state, a job begins. */
export function evaluate(
  declaration: ControlDeclaration,
  current: string | undefined,
  wires: number,
): Evaluation {
  const inputs = declaration.decode(wires);
  const state =
    current ??
    declaration.preempt?.find(({ when }) => holds(when, inputs))?.start ??
    declaration.start;
  const { raise, rules = [], next } = declaration.states[state];
  const active = rules.filter(({ when }) => holds(when, inputs));

  const signals: Record<string, number> = {};
  for (const [name, { idle = 0 }] of Object.entries(declaration.signals)) signals[name] = idle;
  applyOutputs(signals, inputs, raise);
  for (const rule of active) applyOutputs(signals, inputs, rule.raise);

  const decider = active.find((rule) => rule.next !== undefined || rule.trap !== undefined);
  return { state, signals, next: decider?.next ?? next, trap: decider?.trap };
}

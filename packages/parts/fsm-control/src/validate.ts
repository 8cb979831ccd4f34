import { type ControlDeclaration, DONE, RESTART } from "./declaration.ts";

// The table of remembered clocks has one entry for each state and pattern of input wires.
const MAX_INPUT_BITS = 20;

/** Throws on a name that is not declared, which TypeScript catches but JavaScript does not. */
export function validate({
  signals,
  states,
  start,
  preempt = [],
  inputBits,
}: ControlDeclaration): void {
  if (!(inputBits >= 0 && inputBits <= MAX_INPUT_BITS)) {
    throw new RangeError(`inputBits must be 0 to ${MAX_INPUT_BITS}, not ${inputBits}`);
  }
  for (const name of [start, ...preempt.map((entry) => entry.start)]) {
    if (!Object.hasOwn(states, name)) throw new Error(`the start state "${name}" is not declared`);
  }
  for (const [name, state] of Object.entries(states)) {
    if (state.next === undefined) throw new Error(`state ${name} has no "next"`);
    for (const { raise = {}, next } of [state, ...(state.rules ?? [])]) {
      const unknown = Object.keys(raise).find((signal) => !Object.hasOwn(signals, signal));
      if (unknown) throw new Error(`state ${name} raises "${unknown}", which is not declared`);
      if (next !== undefined && next !== DONE && next !== RESTART && !Object.hasOwn(states, next)) {
        throw new Error(`state ${name} leads to "${next}", which is not declared`);
      }
    }
  }
}

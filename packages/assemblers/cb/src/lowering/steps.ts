import type { Place } from "@scrapyard/text";
import type { Comparison, Sign } from "../syntax/tree.ts";

/** One declaration of the source, or a temporary. Two of the same name are two objects. */
export interface Variable {
  readonly name: string;
}

/** The value of the latest call, which lasts only until the next. */
export const CALL_RESULT: Variable = { name: "" };

/**
 * An expression with its calls taken out. A call cannot change its caller's variables, so the
 * terms can be read late and in any order.
 */
export interface Sum {
  /** Signed, 16 bits. */
  constant: number;
  terms: { readonly sign: Sign; readonly variable: Variable }[];
}

/** What a method does, with no nesting left. */
export type Action =
  | { readonly kind: "assign"; readonly target: Variable; readonly value: Sum }
  | { readonly kind: "call"; readonly method: string; readonly args: readonly Sum[] }
  | { readonly kind: "return"; readonly values: readonly Sum[] }
  /** A `loop` is a label that one later jump, at the loop's end, comes back to. */
  | { readonly kind: "label" | "loop" | "jump"; readonly label: string }
  | Test;

/** Goes on at the label `holds`, which comes right after it, or else at `fails`. */
export interface Test {
  readonly kind: "test";
  readonly left: Sum;
  readonly comparison: Comparison;
  /** At most one term, which is positive. */
  readonly right: Sum;
  readonly holds: string;
  readonly fails: string;
}

/** An action with the source that it comes from. */
export type Step = Action & { readonly place: Place };

/** A named variable, which is visible from one step up to, and without, another. */
export interface Declared extends Variable {
  readonly firstStep: number;
  endStep: number;
}

/** A method as a flat list of steps. */
export interface Routine {
  readonly name: string;
  readonly place: Place;
  readonly parameters: readonly Variable[];
  readonly steps: readonly Step[];
  /** Its parameters and locals, in the order of their declarations. */
  readonly variables: readonly Declared[];
}

/** The sums that an action reads. */
export function sumsOf(action: Action): readonly Sum[] {
  switch (action.kind) {
    case "assign":
      return [action.value];
    case "call":
      return action.args;
    case "return":
      return action.values;
    case "test":
      return [action.left, action.right];
    default:
      return [];
  }
}

import type { Token } from "./tokens.ts";

/** How many parameters a method can have, and how many values it can return: one register group. */
export const MOST_VALUES = 4;

export const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="] as const;
export type Comparison = (typeof COMPARISONS)[number];

export type Sign = 1 | -1;

export interface Call {
  readonly kind: "call";
  readonly name: Token;
  readonly args: readonly Expression[];
}

export type Term =
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "variable"; readonly name: Token }
  | Call;

/** Terms to add or subtract, in order. It is flat, however long the sum. */
export type Expression = readonly { readonly sign: Sign; readonly term: Term }[];

/** A test with the block that it guards: a loop, or one arm of an `if`. */
export interface Guarded {
  readonly keyword: Token;
  readonly left: Expression;
  readonly comparison: Comparison;
  readonly right: Expression;
  readonly body: Block;
}

export interface Block {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly close: Token;
}

export interface Choice {
  readonly kind: "if";
  /** The `if` and each `elif`. */
  readonly arms: readonly Guarded[];
  readonly otherwise: Block | undefined;
}

/** `int a, b;` is two declarations, and `a -= b + 1;` is `a = a - b - 1;`. */
export type Statement =
  | { readonly kind: "declare" | "assign"; readonly name: Token; readonly value: Expression }
  | { readonly kind: "return"; readonly keyword: Token; readonly values: readonly Expression[] }
  | { readonly kind: "while"; readonly loop: Guarded }
  | Choice
  | Call
  | Block;

export interface Method {
  readonly name: Token;
  readonly parameters: readonly Token[];
  readonly body: Block;
}

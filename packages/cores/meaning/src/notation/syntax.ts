import type { Token } from "./tokens.ts";

/** An expression as written. `at` is its name, number or operator, and where errors point. */
export type Term = { readonly at: Token } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name" }
  | { readonly kind: "call"; readonly args: readonly Term[] }
  | { readonly kind: "unary"; readonly operand: Term }
  | { readonly kind: "binary"; readonly left: Term; readonly right: Term }
  | { readonly kind: "choice"; readonly condition: Term; readonly yes: Term; readonly no: Term }
  | { readonly kind: "list"; readonly items: readonly Term[] }
  | { readonly kind: "index"; readonly base: Term; readonly index: Term; readonly clock?: Term }
  | { readonly kind: "slice"; readonly base: Term; readonly high: Term; readonly low: Term }
);

/** A statement as written. */
export type Sentence = { readonly at: Token } & (
  | { readonly kind: "assign"; readonly target: Term; readonly value: Term }
  | { readonly kind: "let" | "return"; readonly value: Term }
  | { readonly kind: "do"; readonly args: readonly Term[] }
  | { readonly kind: "if"; readonly condition: Term; readonly yes: Block; readonly no: Block }
  | { readonly kind: "halt"; readonly address: Term | undefined }
  | { readonly kind: "fault"; readonly name: string }
);

export type Block = readonly Sentence[];

/** A helper: `def name(parameters) = value`, or `def name(parameters) { body }`. */
export interface Definition {
  readonly at: Token;
  readonly parameters: readonly Token[];
  readonly body: Block;
  /** What follows `=`, or the `return` that ends the body. */
  readonly value: Term | undefined;
}

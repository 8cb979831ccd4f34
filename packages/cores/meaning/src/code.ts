import type { Expr, Place } from "./expression.ts";

/** The variable that holds the address of the next instruction. */
export const NEXT = 0;

/** A statement whose names are resolved and whose definitions are written out. */
export type Statement =
  | { readonly kind: "set"; readonly local: number; readonly value: Expr }
  | { readonly kind: "write"; readonly place: Place; readonly index: Expr; readonly value: Expr }
  | { readonly kind: "if"; readonly condition: Expr; readonly yes: Body; readonly no: Body }
  | { readonly kind: "cycles"; readonly value: Expr }
  | ({ readonly kind: "input"; readonly local: number } & Access)
  | ({ readonly kind: "output"; readonly value: Expr } & Access)
  | { readonly kind: "halt"; readonly address: Expr }
  | { readonly kind: "fault"; readonly name: string };

/** An access to the I/O bus. Without a `clock`, it comes in the instruction's last so far. */
export interface Access {
  readonly address: Expr;
  readonly clock: number | undefined;
}

export type Body = readonly Statement[];

/** A checked row: all that one instruction does. */
export interface Code {
  /** Its first statement sets `next` to the following address. */
  readonly body: Body;
  /** The cycles that it takes, before the body adds any. */
  readonly cycles: number;
  /** How many variables the body uses. */
  readonly locals: number;
  /** How many of those, from `next` on, last from `before` to `after`. */
  readonly sharedLocals: number;
  /** Whether the row's own meaning can steer where execution goes on. */
  readonly jumps: boolean;
  /** What it counts towards the limit on a table's size. */
  readonly size: number;
}

/** The expressions that a statement itself evaluates. */
export function operandsOf(statement: Statement): Expr[] {
  return [
    ...("condition" in statement ? [statement.condition] : []),
    ...("index" in statement ? [statement.index] : []),
    ...("address" in statement ? [statement.address] : []),
    ...("value" in statement ? [statement.value] : []),
  ];
}

/** Every statement of a body, those inside an `if` too. */
export function flatten(body: Body): Statement[] {
  return body.flatMap((statement) =>
    statement.kind === "if"
      ? [statement, ...flatten(statement.yes), ...flatten(statement.no)]
      : [statement],
  );
}

/**
 * Whether a statement can steer where execution goes on. With a delay slot it does so by leaving
 * word for `after` in a shared variable.
 */
export function steers(statement: Statement, sharedLocals: number): boolean {
  if (statement.kind !== "if") return statement.kind === "set" && statement.local < sharedLocals;
  return [statement.yes, statement.no].some((body) =>
    body.some((each) => steers(each, sharedLocals)),
  );
}

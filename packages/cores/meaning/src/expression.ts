import { OPERATORS, type Operator, onesUpTo, type Range, rangeOf } from "./operators.ts";

/**
 * A value without effects. The functions here make them, and work out at once what they can.
 *
 * - `constant` is `value`, `local` is the variable numbered `value`, and `pc` is the address of the
 *   instruction, whose first or second `word` is chosen by `value`.
 * - `cell` and `memory` read the register or the word that their argument numbers.
 * - `map` is the index of an address in a memory whose map is not plain.
 * - `answer` is what a read of the bus gives, in generated code.
 * - `signed` sign-extends from `value` bits, and `?` chooses.
 */
export interface Expr extends Range {
  readonly op: Operator | Place | Leaf | "map" | "signed" | "?";
  readonly args: readonly Expr[];
  readonly value: number;
}

type Leaf = "constant" | "local" | "pc" | "word" | "answer";

/** Where an instruction can write. */
export type Place = "cell" | "memory";

const NO_ARGS: readonly Expr[] = [];

export function constant(value: number): Expr {
  return { op: "constant", args: NO_ARGS, value: value | 0, min: value | 0, max: value | 0 };
}

export const ZERO: Expr = constant(0);
export const ONE: Expr = constant(1);

export function node(op: Expr["op"], { min, max }: Range, args = NO_ARGS, value = 0): Expr {
  return min === max ? constant(min) : { op, args, value, min, max };
}

export function local(index: number, range: Range): Expr {
  return node("local", range, NO_ARGS, index);
}

export function isConstant(expr: Expr): boolean {
  return expr.op === "constant";
}

function isTruth({ min, max }: Range): boolean {
  return min >= 0 && max <= 1;
}

/** Whether a condition holds, or undefined if that depends. */
export function decided({ min, max }: Range): boolean | undefined {
  if (min > 0 || max < 0) return true;
  return min === 0 && max === 0 ? false : undefined;
}

const COMMUTATIVE: ReadonlySet<Operator> = new Set(["+", "*", "&", "|", "^", "==", "!="]);
const UNCHANGED_BY_ZERO: ReadonlySet<Operator> = new Set(["+", "-", "|", "^", "<<", ">>"]);

function negated({ op, args: [a, b] }: Expr): Expr | undefined {
  if (op === "==") return binary("!=", a, b);
  if (op === "!=") return binary("==", a, b);
  if (op === "<") return binary("<=", b, a);
  return op === "<=" ? binary("<", b, a) : undefined;
}

/** A simpler form of an operation whose second operand is known, if there is one. */
function simplified(operator: Operator, a: Expr, b: number): Expr | undefined {
  if (b === 0 && UNCHANGED_BY_ZERO.has(operator)) return a;
  if (b === 0 && operator === "!=" && isTruth(a)) return a;
  if (b === 0 && operator === "==") return negated(a);
  if (b === 1 && (operator === "*" || operator === "/")) return a;
  if (operator === "%" && a.min >= 0 && b > 0) {
    if (a.max < b) return a;
    if ((b & (b - 1)) === 0) return binary("&", a, constant(b - 1));
  }
  if (operator !== "&") return undefined;
  if (a.min >= 0 && (onesUpTo(a.max) & ~b) === 0) return a;
  if (a.op !== "&" || !isConstant(a.args[1])) return undefined;
  return binary("&", a.args[0], constant(a.args[1].value & b));
}

export function binary(operator: Operator, a: Expr, b: Expr): Expr {
  if (isConstant(a)) {
    if (isConstant(b)) return constant(OPERATORS[operator](a.value, b.value));
    if (COMMUTATIVE.has(operator)) return binary(operator, b, a);
  }
  if (a === b && (operator === "==" || operator === "!=")) return operator === "==" ? ONE : ZERO;
  const simpler = isConstant(b) ? simplified(operator, a, b.value) : undefined;
  return simpler ?? node(operator, rangeOf(operator, a, b), [a, b]);
}

/** An operation whose second operand is a plain number. */
export function by(a: Expr, operator: Operator, b: number): Expr {
  return binary(operator, a, constant(b));
}

export function not(condition: Expr): Expr {
  return by(condition, "==", 0);
}

export function choose(condition: Expr, yes: Expr, no: Expr): Expr {
  const known = decided(condition);
  if (known !== undefined) return known ? yes : no;
  if (yes === no) return yes;
  const range = { min: Math.min(yes.min, no.min), max: Math.max(yes.max, no.max) };
  return node("?", range, [condition, yes, no]);
}

export function signed(value: Expr, bits: number): Expr {
  const range = { min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 };
  if (value.min >= range.min && value.max <= range.max) return value;
  if (isConstant(value)) return constant((value.value << (32 - bits)) >> (32 - bits));
  return node("signed", range, [value], bits);
}

/** An operator, a choice or a sign extension, on other arguments. */
export function reapply({ op, value }: Expr, args: readonly Expr[]): Expr {
  if (op === "?") return choose(args[0], args[1], args[2]);
  if (op === "signed") return signed(args[0], value);
  return binary(op as Operator, args[0], args[1]);
}

/** An expression and all that it is made of. */
export function partsOf(expr: Expr): Expr[] {
  return [expr, ...expr.args.flatMap(partsOf)];
}

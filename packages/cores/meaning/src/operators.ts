/** What each operator gives, on 32-bit signed integers. Every one has a result for any operands. */
export const OPERATORS = {
  "+": (a, b) => (a + b) | 0,
  "-": (a, b) => (a - b) | 0,
  "*": (a, b) => Math.imul(a, b),
  "/": (a, b) => (b === 0 ? -1 : (a / b) | 0),
  "%": (a, b) => (b === 0 ? a : (a % b) | 0),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => (b >>> 0 > 31 ? 0 : a << b),
  ">>": (a, b) => a >> (b >>> 0 > 31 ? 31 : b),
  "==": (a, b) => Number(a === b),
  "!=": (a, b) => Number(a !== b),
  "<": (a, b) => Number(a < b),
  "<=": (a, b) => Number(a <= b),
} satisfies Record<string, (a: number, b: number) => number>;

export type Operator = keyof typeof OPERATORS;

/** The least and the greatest value that something can have. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

export const ANY: Range = { min: -(2 ** 31), max: 2 ** 31 - 1 };
export const WORD: Range = { min: 0, max: 0xffff };

/** The smallest run of low ones that is at least this large. */
export function onesUpTo(max: number): number {
  return 2 ** (32 - Math.clz32(max)) - 1;
}

function spanning(...values: number[]): Range {
  const range = { min: Math.min(...values), max: Math.max(...values) };
  return range.min < ANY.min || range.max > ANY.max ? ANY : range;
}

const truth = (always: boolean, never: boolean): Range => ({
  min: Number(always),
  max: Number(!never),
});

/** Bounds on an operator's result, which let masks and tests that cannot matter be left out. */
export function rangeOf(operator: Operator, a: Range, b: Range): Range {
  const natural = a.min >= 0 && b.min >= 0;
  const apart = a.max < b.min || b.max < a.min;
  switch (operator) {
    case "+":
      return spanning(a.min + b.min, a.max + b.max);
    case "-":
      return spanning(a.min - b.max, a.max - b.min);
    case "*":
      return spanning(a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max);
    case "/":
      return natural ? { min: b.min > 0 ? 0 : -1, max: a.max } : ANY;
    case "%":
      return natural ? { min: 0, max: b.min > 0 ? Math.min(a.max, b.max - 1) : a.max } : ANY;
    case "&":
      if (natural) return { min: 0, max: Math.min(a.max, b.max) };
      return a.min < 0 && b.min < 0 ? ANY : { min: 0, max: a.min < 0 ? b.max : a.max };
    case "|":
    case "^":
      return natural ? { min: 0, max: onesUpTo(a.max | b.max) } : ANY;
    case "<<":
      return natural && b.max < 32 ? spanning(a.min * 2 ** b.min, a.max * 2 ** b.max) : ANY;
    case ">>":
      if (b.min < 0 || b.max > 31) return spanning(a.min, a.max, 0);
      return spanning(a.min >> b.min, a.min >> b.max, a.max >> b.min, a.max >> b.max);
    case "==":
      return truth(false, apart);
    case "!=":
      return truth(apart, false);
    case "<":
      return truth(a.max < b.min, a.min >= b.max);
    case "<=":
      return truth(a.max <= b.min, a.min > b.max);
  }
}

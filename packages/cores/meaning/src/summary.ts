import { type Body, type Code, flatten, operandsOf } from "./code.ts";
import { type Expr, partsOf } from "./expression.ts";
import type { Storage } from "./storage.ts";

/** What an instruction may do, on any of its paths. */
export interface Summary {
  /** Registers by name, `pc` aside. Where a field chooses one, all that it could choose. */
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  /** Whether it reads or writes memory. */
  readonly loads: boolean;
  readonly stores: boolean;
  /** Whether it reads or writes `IO`. */
  readonly inputs: boolean;
  readonly outputs: boolean;
  /** Whether it assigns `pc`, `next`, or a variable of `before`. */
  readonly jumps: boolean;
  /** Whether it has a `halt`. A jump to itself may halt as well. */
  readonly halts: boolean;
  /** The names of its faults. */
  readonly faults: readonly string[];
  /** How many cycles it takes; in words, such as `3 or 4`, where that varies. */
  readonly cycles: number | string;
}

/** More counts than this are told as a range. */
const MOST_COUNTS = 4;

function describeCycles({ body, cycles }: Code): number | string {
  let isRange = false;
  const halted: number[][] = [];
  const tidy = (counts: number[]): number[] => {
    const sorted = [...new Set(counts)].sort((a, b) => a - b);
    isRange ||= sorted.length > MOST_COUNTS;
    return isRange && sorted.length > 2 ? [sorted[0], sorted[sorted.length - 1]] : sorted;
  };
  const follow = (statements: Body, start: number[]): number[] =>
    statements.reduce((counts, statement) => {
      if (statement.kind === "halt") halted.push(counts);
      if (statement.kind === "halt" || statement.kind === "fault") return [];
      if (statement.kind === "if") {
        return tidy([...follow(statement.yes, counts), ...follow(statement.no, counts)]);
      }
      if (statement.kind !== "cycles") return counts;
      const { min, max } = statement.value;
      isRange ||= max - min > 1;
      return tidy(counts.flatMap((count) => [count + min, count + max]));
    }, start);
  const counts = tidy([...follow(body, [cycles]), ...halted.flat()]);
  const last = counts.pop() ?? cycles;
  return counts.length === 0 ? last : `${counts.join(", ")} ${isRange ? "to" : "or"} ${last}`;
}

export function summarize(code: Code, { cells }: Storage): Summary {
  const statements = flatten(code.body);
  const parts = statements.flatMap(operandsOf).flatMap(partsOf);
  const writes = statements.filter((statement) => statement.kind === "write");
  const has = (kind: string): boolean => statements.some((each) => each.kind === kind);
  const named = (indices: Expr[], writing: boolean): string[] =>
    cells
      .filter(({ writable }, cell) =>
        indices.some((index) => index.min <= cell && cell <= index.max && (writable || !writing)),
      )
      .map(({ name }) => name);
  return {
    reads: named(
      parts.filter(({ op }) => op === "cell").map(({ args }) => args[0]),
      false,
    ),
    writes: named(
      writes.filter(({ place }) => place === "cell").map(({ index }) => index),
      true,
    ),
    loads: parts.some(({ op }) => op === "memory"),
    stores: writes.some(({ place }) => place === "memory"),
    inputs: has("input"),
    outputs: has("output"),
    jumps: code.jumps,
    halts: has("halt"),
    faults: [...new Set(statements.flatMap((each) => (each.kind === "fault" ? each.name : [])))],
    cycles: describeCycles(code),
  };
}

import { type Expr, isConstant } from "../expression.ts";
import type { Step } from "./step.ts";
import { expressionsOf } from "./transfer.ts";

/** How some trees use the cells. */
export interface CellUse {
  /** Those that can be kept in variables, as only constants choose them. */
  readonly kept: number[];
  readonly written: Set<number>;
  /** Those that choose other cells, as a bank register does. */
  readonly selectors: Set<number>;
}

export function cellUseOf(roots: readonly Step[]): CellUse {
  const [named, indexed, written, selectors] = Array.from({ length: 4 }, () => new Set<number>());
  const [seen, seenInIndex] = [new Set<Expr>(), new Set<Expr>()];
  const note = (index: Expr): void => {
    const cells = isConstant(index) ? named : indexed;
    for (let cell = index.min; cell <= index.max; cell++) cells.add(cell);
    search(index, true);
  };
  const search = (expr: Expr, isInIndex: boolean): void => {
    const done = isInIndex ? seenInIndex : seen;
    if (expr.args.length === 0 || done.has(expr)) return;
    done.add(expr);
    if (expr.op !== "cell") for (const arg of expr.args) search(arg, isInIndex);
    else note(expr.args[0]);
    if (expr.op === "cell" && isInIndex && isConstant(expr.args[0]))
      selectors.add(expr.args[0].value);
  };
  const visit = (step: Step | undefined): void => {
    if (step?.kind === "fork") {
      search(step.condition, false);
      visit(step.yes);
      visit(step.no);
    } else if (step?.kind === "run") {
      for (const expr of expressionsOf(step.transfer)) search(expr, false);
      for (const { place, index } of step.transfer.writes) {
        if (place !== "cell") continue;
        note(index);
        written.add(index.min);
      }
      visit(step.rest);
    }
  };
  roots.forEach(visit);
  return { kept: [...named].filter((cell) => !indexed.has(cell)), written, selectors };
}

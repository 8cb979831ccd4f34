import type { Expr } from "../expression.ts";
import type { Givens, Transfer } from "./transfer.ts";

/** An instruction, split by the conditions that steer it. Each arm then knows where it leads. */
export type Forked =
  Transfer | { readonly condition: Expr; readonly yes: Forked; readonly no: Forked };

/** Traces an instruction once for each way through its first few such conditions. */
export function fork(
  trace: (decide: Givens["decide"]) => Transfer,
  most: number,
  given: readonly boolean[] = [],
): Forked {
  const asked: Expr[] = [];
  const outcomes: boolean[] = [];
  // Past the given outcomes, this trace takes every `yes`.
  let forked: Forked = trace((condition) => {
    if (asked.length === most) return undefined;
    outcomes.push(given[asked.push(condition) - 1] ?? true);
    return outcomes.at(-1);
  });
  for (let depth = asked.length - 1; depth >= given.length; depth--) {
    const no = fork(trace, most, [...outcomes.slice(0, depth), false]);
    forked = { condition: asked[depth], yes: forked, no };
  }
  return forked;
}

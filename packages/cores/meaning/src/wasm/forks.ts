import type { Expr } from "../expression.ts";
import type { Givens, Transfer } from "./transfer.ts";

/** An instruction, split by the conditions that steer it. Each arm then knows where it leads. */
export type Forked =
  Transfer | { readonly condition: Expr; readonly yes: Forked; readonly no: Forked };

/** Traces an instruction again for each outcome of its first few such conditions. */
export function fork(
  trace: (decide: Givens["decide"]) => Transfer,
  most: number,
  outcomes: readonly boolean[] = [],
): Forked {
  const asked: Expr[] = [];
  const transfer = trace((condition) => outcomes[asked.push(condition) - 1]);
  const condition = asked[outcomes.length];
  if (!condition || outcomes.length === most) return transfer;
  const [yes, no] = [true, false].map((outcome) => fork(trace, most, [...outcomes, outcome]));
  return { condition, yes, no };
}

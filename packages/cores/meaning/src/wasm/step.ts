import type { Expr } from "../expression.ts";
import type { Transfer } from "./transfer.ts";

/** A part of a tree. A tree is the paths that have run from one address on, each written out. */
export type Step =
  | { readonly kind: "fork"; readonly condition: Expr; readonly yes: Step; readonly no: Step }
  /** An instruction. Without `rest`, where it leads is known only when it runs. */
  | { readonly kind: "run"; readonly pc: number; readonly transfer: Transfer; readonly rest?: Step }
  | { readonly kind: "leave"; readonly pc: number };

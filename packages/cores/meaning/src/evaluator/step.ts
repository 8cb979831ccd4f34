import { type Frame, VALUE } from "./frame.ts";

/** What a `call` step does with its operands. */
export type Action = (a: number, b: number, frame: Frame) => number;

/** The operators that are so common that they are kinds of step. */
export const PLAIN_OPERATORS = ["+", "-", "==", "<", ">>"] as const;

/**
 * - `read` and `write` work on the bits of a register that `slot`, `shift` and `mask` choose.
 * - `branch` goes on to `next` if its operands differ, and else to `otherwise`.
 * - `call` is all that is less common. V8 would compile the loop anew on first meeting each.
 */
type Kind = (typeof PLAIN_OPERATORS)[number] | "read" | "write" | "branch" | "call";

/** One operation on two of a frame's values. All kinds have one shape, which keeps them quick to read. */
export class Step {
  readonly kind: Kind;
  /** Undefined where the instruction ends. */
  readonly next: Step | undefined;
  readonly action: Action | undefined;
  otherwise: Step | undefined = undefined;
  /** The operands are value `a`, and value `b` with `plus` added. So a constant takes no step. */
  a: number = VALUE.zero;
  b: number = VALUE.zero;
  plus = 0;
  /** The value that gets the result, under `mask`. */
  to: number = VALUE.unused;
  mask = -1;
  slot = 0;
  shift = 0;

  constructor(work: Exclude<Kind, "call"> | Action, next: Step | undefined) {
    this.kind = typeof work === "string" ? work : "call";
    this.action = typeof work === "string" ? undefined : work;
    this.next = next;
  }
}

/** Takes the steps of one instruction. */
export function perform(first: Step | undefined, frame: Frame): void {
  const { values, registers } = frame;
  for (let step = first; step !== undefined; ) {
    const a = values[step.a];
    const b = (values[step.b] + step.plus) | 0;
    let result = 0;
    // The cases are tried in order, so the commonest come first.
    switch (step.kind) {
      case "read":
        result = registers[step.slot] >> step.shift;
        break;
      case "+":
        result = a + b;
        break;
      case "branch":
        step = a !== b ? step.next : step.otherwise;
        continue;
      case "write":
        frame.setBits(step.slot, step.shift, step.mask, b);
        break;
      case ">>":
        result = a >> b;
        break;
      case "==":
        result = a === b ? 1 : 0;
        break;
      case "-":
        result = a - b;
        break;
      case "<":
        result = a < b ? 1 : 0;
        break;
      default:
        result = (step.action as Action)(a, b, frame);
    }
    values[step.to] = result & step.mask;
    step = step.next;
  }
}

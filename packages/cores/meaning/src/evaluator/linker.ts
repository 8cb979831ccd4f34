import { type Body, NEXT, type Statement } from "../code.ts";
import { by, type Expr, isConstant, ZERO } from "../expression.ts";
import { OPERATORS, type Operator } from "../operators.ts";
import type { Storage } from "../storage.ts";
import { FIRST_LOCAL, VALUE } from "./frame.ts";
import { type Action, PLAIN_OPERATORS, Step } from "./step.ts";

/** What follows a step: another, or the end of the instruction. */
type Next = Step | undefined;

const load: Action = (index, _, frame) => frame.load(index);
const store: Action = (index, word, frame) => frame.store(index, word);
const halt: Action = (address, _, { state }) => {
  state.halted = true;
  return address;
};

/** Where the frame holds an expression's value, if it does. */
function homeOf({ op, value }: Expr): number | undefined {
  if (op === "local") return FIRST_LOCAL + value;
  if (op === "word") return VALUE.firstWord + value;
  if (op === "pc") return VALUE.pc;
  return op === "constant" && value === 0 ? VALUE.zero : undefined;
}

function operation(operator: Operator, b: Expr, next: Next): Step {
  // JavaScript's own shift wraps its amount.
  const wraps = operator === ">>" && (b.min < 0 || b.max > 31);
  const plain = wraps ? undefined : PLAIN_OPERATORS.find((each) => each === operator);
  return new Step(plain ?? OPERATORS[operator], next);
}

/** Links checked statements into steps, from the last to the first. No code is generated. */
export class Linker {
  /** How many values a frame needs for the steps so far. */
  values: number;
  private readonly storage: Storage;
  /** The first value that holds no variable, and no operand that is waiting to be used. */
  private free: number;

  constructor(storage: Storage, locals: number) {
    this.storage = storage;
    this.free = FIRST_LOCAL + locals;
    this.values = this.free;
  }

  /** The first step of a body, after which comes `next`. */
  body(body: Body, next?: Next): Next {
    return body.reduceRight((rest, statement) => this.statement(statement, rest), next);
  }

  private statement(statement: Statement, next: Next): Step {
    switch (statement.kind) {
      case "set":
        return this.evaluate(statement.value, FIRST_LOCAL + statement.local, next);
      case "write":
        return this.write(statement, next);
      case "if": {
        const { condition, yes, no } = statement;
        return this.branch(condition, this.body(yes, next), this.body(no, next));
      }
      case "cycles": {
        const step = new Step("+", next);
        const first = this.feed(step, ZERO, statement.value);
        step.a = VALUE.cycles;
        step.to = VALUE.cycles;
        return first;
      }
      case "input": {
        const step = new Step((address, _, frame) => frame.access(address, statement.clock), next);
        step.to = FIRST_LOCAL + statement.local;
        return this.feed(step, statement.address, ZERO);
      }
      case "output": {
        const output: Action = (address, value, frame) =>
          frame.access(address, statement.clock, value);
        return this.feed(new Step(output, next), statement.address, statement.value);
      }
      case "halt": {
        const step = new Step(halt, undefined);
        step.to = FIRST_LOCAL + NEXT;
        return this.feed(step, statement.address, ZERO);
      }
      case "fault": {
        const fault: Action = (_a, _b, { state }) => {
          state.fault = statement.name;
          return 0;
        };
        return new Step(fault, undefined);
      }
    }
  }

  private write({ place, index, value }: Extract<Statement, { kind: "write" }>, next: Next): Step {
    if (place === "memory") return this.feed(new Step(store, next), index, value);
    if (isConstant(index)) return this.feed(this.onRegister("write", index, next), ZERO, value);
    const { cells } = this.storage;
    const write: Action = (at, bits, frame) =>
      frame.setBits(cells[at].slot, cells[at].shift, cells[at].mask, bits);
    return this.feed(new Step(write, next), index, value);
  }

  /** Steps that leave an expression in the value `to`, under a mask. Only the last one writes there. */
  private evaluate(expr: Expr, to: number, next: Next, mask = -1): Step {
    const { op, args, value } = expr;
    const a = args[0];
    const b = args[1] ?? ZERO;
    if (op === "&" && isConstant(b)) return this.evaluate(a, to, next, mask & b.value);
    if (op === "signed") {
      return this.evaluate(by(by(a, "<<", 32 - value), ">>", 32 - value), to, next, mask);
    }
    if (op === "?") {
      const yes = this.evaluate(b, to, next, mask);
      return this.branch(a, yes, this.evaluate(args[2], to, next, mask));
    }
    const step = this.stepFor(expr, next);
    step.to = to;
    step.mask &= mask;
    if (args.length === 0) return this.feed(step, ZERO, expr);
    return step.kind === "read" ? step : this.feed(step, a, b);
  }

  /** The last step of an expression, still without its operands. */
  private stepFor({ op, args }: Expr, next: Next): Step {
    const { cells, indexAt } = this.storage;
    if (args.length === 0) return new Step("+", next);
    if (op === "memory") return new Step(load, next);
    if (op === "map") return new Step(indexAt, next);
    if (op !== "cell") return operation(op as Operator, args[1], next);
    if (isConstant(args[0])) return this.onRegister("read", args[0], next);
    const read: Action = (at, _, { registers }) =>
      (registers[cells[at].slot] >> cells[at].shift) & cells[at].mask;
    return new Step(read, next);
  }

  private branch(condition: Expr, yes: Next, no: Next): Step {
    const { op, args } = condition;
    const step = new Step("branch", op === "==" ? no : yes);
    step.otherwise = op === "==" ? yes : no;
    const compares = op === "==" || op === "!=";
    return compares ? this.feed(step, args[0], args[1]) : this.feed(step, condition, ZERO);
  }

  private onRegister(kind: "read" | "write", index: Expr, next: Next): Step {
    const { slot, shift, mask } = this.storage.cells[index.value];
    const step = new Step(kind, next);
    step.slot = slot;
    step.shift = shift;
    step.mask = mask;
    return step;
  }

  /** Gives a step its operands. Returns the first of the steps that work them out, or else itself. */
  private feed(step: Step, a: Expr, b: Expr): Step {
    const { free } = this;
    const homeOfA = homeOf(a);
    const homeOfB = isConstant(b) ? VALUE.zero : homeOf(b);
    step.a = homeOfA ?? free;
    step.b = homeOfB ?? free + 1;
    step.plus = isConstant(b) ? b.value : 0;
    this.free += 2;
    this.values = Math.max(this.values, this.free);
    const second = homeOfB === undefined ? this.evaluate(b, step.b, step) : step;
    const first = homeOfA === undefined ? this.evaluate(a, step.a, second) : second;
    this.free = free;
    return first;
  }
}

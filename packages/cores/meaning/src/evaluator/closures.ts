import { type Body, NEXT, type Statement } from "../code.ts";
import { type Expr, isConstant } from "../expression.ts";
import { OPERATORS, type Operator } from "../operators.ts";
import type { Storage } from "../storage.ts";
import type { Frame } from "./frame.ts";

type Value = (frame: Frame) => number;
/** Returns true if it has ended the instruction, with a halt or a fault. */
export type Action = (frame: Frame) => boolean;

/** The commonest operators are spelled out, which saves a call or two each time. */
function operation(operator: Operator, a: Value, b: Value, known: number | undefined): Value {
  const apply = OPERATORS[operator];
  if (known === undefined) {
    return operator === "+" ? (f) => (a(f) + b(f)) | 0 : (f) => apply(a(f), b(f));
  }
  if (operator === "&") return (f) => a(f) & known;
  if (operator === "+") return (f) => (a(f) + known) | 0;
  if (operator === "==") return (f) => (a(f) === known ? 1 : 0);
  return (f) => apply(a(f), known);
}

function readCell({ cells }: Storage, index: Expr, number: Value): Value {
  if (isConstant(index)) {
    const { slot, shift, mask } = cells[index.value];
    return (f) => (f.registers[slot] >> shift) & mask;
  }
  return (f) => {
    const { slot, shift, mask } = cells[number(f)];
    return (f.registers[slot] >> shift) & mask;
  };
}

function value(storage: Storage, expr: Expr): Value {
  const { op, args, value: n } = expr;
  const [a, b, c] = args.map((arg) => value(storage, arg));
  switch (op) {
    case "constant":
      return () => n;
    case "local":
      return (f) => f.locals[n];
    case "pc":
      return (f) => f.pc;
    case "word":
      return n === 0 ? (f) => f.first : (f) => f.second;
    case "cell":
      return readCell(storage, args[0], a);
    case "memory":
      return (f) => f.load(a(f));
    case "map":
      return (f) => storage.indexAt(a(f));
    case "signed":
      return (f) => (a(f) << (32 - n)) >> (32 - n);
    case "?":
      return (f) => (a(f) !== 0 ? b(f) : c(f));
    default:
      return operation(op as Operator, a, b, isConstant(args[1]) ? args[1].value : undefined);
  }
}

function writeCell({ cells }: Storage, index: Expr, number: Value, result: Value): Action {
  if (isConstant(index)) {
    const { slot, shift, mask } = cells[index.value];
    const others = ~(mask << shift);
    return (f) => {
      f.setSlot(slot, (f.registers[slot] & others) | (result(f) << shift));
      return false;
    };
  }
  return (f) => {
    const { slot, shift, mask } = cells[number(f)];
    f.setSlot(slot, (f.registers[slot] & ~(mask << shift)) | (result(f) << shift));
    return false;
  };
}

function action(storage: Storage, statement: Statement): Action {
  const of = (expr: Expr): Value => value(storage, expr);
  switch (statement.kind) {
    case "set": {
      const [{ local }, result] = [statement, of(statement.value)];
      return (f) => {
        f.locals[local] = result(f);
        return false;
      };
    }
    case "write": {
      const [index, result] = [of(statement.index), of(statement.value)];
      if (statement.place === "cell") return writeCell(storage, statement.index, index, result);
      return (f) => {
        f.store(index(f), result(f));
        return false;
      };
    }
    case "if": {
      const condition = of(statement.condition);
      const [yes, no] = [closureOf(storage, statement.yes), closureOf(storage, statement.no)];
      return (f) => (condition(f) !== 0 ? yes(f) : no(f));
    }
    case "cycles": {
      const more = of(statement.value);
      return (f) => {
        f.cycles += more(f);
        return false;
      };
    }
    case "input": {
      const [{ local, clock }, address] = [statement, of(statement.address)];
      return (f) => {
        f.locals[local] = f.access(address(f), clock);
        return false;
      };
    }
    case "output": {
      const [{ clock }, address, result] = [statement, of(statement.address), of(statement.value)];
      return (f) => {
        f.access(address(f), clock, result(f));
        return false;
      };
    }
    case "halt": {
      const address = of(statement.address);
      return (f) => {
        f.locals[NEXT] = address(f);
        f.state.halted = true;
        return true;
      };
    }
    case "fault":
      return (f) => {
        f.state.fault = statement.name;
        return true;
      };
  }
}

/** Turns checked statements into one function, by nesting closures. No code is generated. */
export function closureOf(storage: Storage, body: Body): Action {
  const actions = body.map((statement) => action(storage, statement));
  const [first, second] = actions;
  if (actions.length === 1) return first;
  if (actions.length === 2) return (f) => first(f) || second(f);
  return (f) => {
    for (let index = 0; index < actions.length; index++) if (actions[index](f)) return true;
    return false;
  };
}

import { type Body, type Code, NEXT, type Statement, steers } from "../code.ts";
import {
  binary,
  choose,
  constant,
  decided,
  type Expr,
  isConstant,
  not,
  ONE,
  type Place,
  reapply,
  ZERO,
} from "../expression.ts";
import type { Storage } from "../storage.ts";

/** Conditions that must all hold, from the outermost `if` inwards. */
export type Guard = readonly Expr[];

export interface Write {
  readonly guard: Guard;
  readonly place: Place;
  readonly index: Expr;
  readonly value: Expr;
}

/**
 * An instruction as one step from state to state: every expression reads the state before it.
 * So generated code can decline an instruction before it has changed anything.
 */
export interface Transfer {
  /** Under any of these it halts, faults or does I/O, and is left to the evaluator. */
  readonly declines: readonly Guard[];
  readonly writes: readonly Write[];
  readonly next: Expr;
  readonly cycles: Expr;
}

/** The expressions that must be worked out before anything is written. */
export function resultsOf({ writes, next, cycles }: Transfer): Expr[] {
  return [next, cycles, ...writes.flatMap(({ guard, index, value }) => [...guard, index, value])];
}

export function expressionsOf(transfer: Transfer): Expr[] {
  return [...transfer.declines.flat(), ...resultsOf(transfer)];
}

/** What is known, or where it is found, when an instruction begins. */
export interface Givens {
  readonly pc: Expr;
  readonly words: readonly Expr[];
  /** The cells whose values are known. */
  readonly cells?: ReadonlyMap<number, number>;
  /** Is asked about each open condition that steers, in order. It may assume an outcome. */
  decide?(condition: Expr): boolean | undefined;
}

/** The transfer of an instruction that is always left to the evaluator. */
const DECLINED: Transfer = { declines: [[]], writes: [], next: ZERO, cycles: ZERO };

/** Reads that follow many writes multiply. Past this, generated code would not pay. */
const MOST_COMPARISONS = 1000;

function allOf(guard: Guard): Expr {
  return guard.reduceRight((rest, condition) => choose(condition, rest, ZERO), ONE);
}

/** The partial evaluator: it runs a body on expressions in place of numbers. */
class Tracer {
  readonly declines: Guard[] = [];
  readonly writes: Write[] = [];
  locals: Expr[] = [];
  cycles: Expr;
  comparisons = 0;
  private readonly storage: Storage;
  private readonly sharedLocals: number;
  private readonly givens: Givens;
  private readonly cellsRead = new Map<number, Expr>();

  constructor(storage: Storage, givens: Givens, { cycles, sharedLocals }: Code) {
    this.sharedLocals = sharedLocals;
    this.storage = storage;
    this.givens = givens;
    this.cycles = constant(cycles);
  }

  /** Returns false if the body always declines. */
  follow(body: Body, guard: Guard): boolean {
    for (const statement of body) {
      const of = (expr: Expr): Expr => this.evaluate(expr, guard);
      if (statement.kind === "set") this.locals[statement.local] = of(statement.value);
      else if (statement.kind === "cycles")
        this.cycles = binary("+", this.cycles, of(statement.value));
      else if (statement.kind === "write") {
        const { place, index, value } = statement;
        this.writes.push({ guard, place, index: of(index), value: of(value) });
      } else if (statement.kind !== "if") {
        this.declines.push(guard);
        return false;
      } else if (!this.branch(statement, guard)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the writes leave everything as it was. */
  isIdle(): Expr {
    return allOf(
      this.writes.map(({ place, index }) =>
        binary("==", this.read(place, index, []), this.original(place, index)),
      ),
    );
  }

  private branch(statement: Extract<Statement, { kind: "if" }>, guard: Guard): boolean {
    const { yes, no } = statement;
    const condition = this.evaluate(statement.condition, guard);
    const mayAssume =
      this.givens.decide && guard.length === 0 && steers(statement, this.sharedLocals);
    const known = decided(condition) ?? (mayAssume ? this.givens.decide?.(condition) : undefined);
    if (known !== undefined) return this.follow(known ? yes : no, guard);
    const { locals, cycles } = this;
    const arm = (body: Body, holds: Expr): Pick<Tracer, "locals" | "cycles"> | undefined => {
      const { length } = this.writes;
      this.locals = locals.slice();
      this.cycles = cycles;
      if (this.follow(body, [...guard, holds])) return { locals: this.locals, cycles: this.cycles };
      this.writes.length = length;
      return undefined;
    };
    const [a, b] = [arm(yes, condition), arm(no, not(condition))];
    if (!a || !b) {
      Object.assign(this, a ?? b);
      return a !== b;
    }
    this.locals = b.locals;
    a.locals.forEach((value, index) => {
      this.locals[index] = choose(condition, value, b.locals[index] ?? value);
    });
    this.cycles = choose(condition, a.cycles, b.cycles);
    return true;
  }

  private evaluate(expr: Expr, guard: Guard): Expr {
    const { op, args, value } = expr;
    const arg = (index: number): Expr => this.evaluate(args[index], guard);
    switch (op) {
      case "constant":
        return expr;
      case "local":
        return this.locals[value];
      case "pc":
        return this.givens.pc;
      case "word":
        return this.givens.words[value];
      case "cell":
      case "memory":
        return this.read(op, arg(0), guard);
      case "map":
        return this.storage.code.indexOf(arg(0));
      case "?": {
        const condition = arg(0);
        const known = decided(condition);
        return known === undefined ? choose(condition, arg(1), arg(2)) : arg(known ? 1 : 2);
      }
      default:
        return reapply(expr, args.length === 1 ? [arg(0)] : [arg(0), arg(1)]);
    }
  }

  private original(place: Place, index: Expr): Expr {
    const { storage, cellsRead } = this;
    if (place === "memory") return storage.readWord(index);
    if (!isConstant(index)) return storage.readCell(index);
    const known = this.givens.cells?.get(index.value);
    if (known !== undefined) return constant(known);
    const value = cellsRead.get(index.value) ?? storage.readCell(index);
    cellsRead.set(index.value, value);
    return value;
  }

  /** What a place holds after the writes so far. */
  private read(place: Place, index: Expr, guard: Guard): Expr {
    let value = this.original(place, index);
    for (const write of this.writes) {
      if (write.place !== place) continue;
      const hits = binary("==", write.index, index);
      if (decided(hits) === false || ++this.comparisons > MOST_COMPARISONS) continue;
      const open = write.guard.filter((condition, depth) => condition !== guard[depth]);
      value = choose(allOf([...open, hits]), write.value, value);
    }
    return value;
  }
}

/** Works out a row's transfer. Fields are expressions for the interpreter, and constants for the translator. */
export function transferOf(storage: Storage, code: Code, givens: Givens): Transfer {
  const tracer = new Tracer(storage, givens, code);
  if (!tracer.follow(code.body, [])) return DECLINED;
  const { declines, writes, cycles } = tracer;
  let next = tracer.locals[NEXT];
  while (next.op === "?") {
    const assumed = givens.decide?.(next.args[0]);
    if (assumed === undefined) break;
    next = next.args[assumed ? 1 : 2];
  }
  const { selfJump = "halts-if-idle", pcSpan = Infinity, before, after } = storage.design;
  // In a memory of a word or two, even the following instruction can be this one.
  const mayStay = code.jumps || before || after || pcSpan <= 2 * storage.code.step;
  const stays = binary("==", next, givens.pc);
  if (selfJump !== "loops" && mayStay && decided(stays) !== false) {
    declines.push(selfJump === "halts" ? [stays] : [stays, tracer.isIdle()]);
  }
  return tracer.comparisons > MOST_COMPARISONS ? DECLINED : { declines, writes, next, cycles };
}

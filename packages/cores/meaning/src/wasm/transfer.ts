import { type Access, type Body, type Code, NEXT, type Statement, steers } from "../code.ts";
import {
  binary,
  by,
  choose,
  constant,
  decided,
  type Expr,
  isConstant,
  node,
  not,
  ONE,
  type Place,
  reapply,
  ZERO,
} from "../expression.ts";
import { WORD } from "../operators.ts";
import type { Storage } from "../storage.ts";

/** Conditions that must all hold, from the outermost `if` inwards. */
export type Guard = readonly Expr[];

export interface Write {
  readonly guard: Guard;
  readonly place: Place;
  readonly index: Expr;
  readonly value: Expr;
}

export interface BusAccess {
  readonly guard: Guard;
  readonly address: Expr;
  /** How many of the instruction's clocks come before it. */
  readonly clock: Expr;
  /** What is written; or, for a read, the `answer` that stands for its result. */
  readonly value: Expr;
  readonly isRead: boolean;
}

/**
 * An instruction as one step from state to state: every expression reads the state before it.
 * So generated code can decline an instruction before it has changed anything.
 */
export interface Transfer {
  /** Under any of these it halts or faults, and is left to the evaluator. */
  readonly declines: readonly Guard[];
  /** They come after those tests, and before the writes. */
  readonly accesses: readonly BusAccess[];
  /** The expressions that depend on an answer from the bus. Only results may. */
  readonly late: ReadonlySet<Expr>;
  readonly writes: readonly Write[];
  readonly next: Expr;
  /** False if `next` is just what the instruction started with. */
  readonly mayJump: boolean;
  readonly cycles: Expr;
}

/** The expressions that must be worked out before anything is written. */
export function resultsOf({ writes, next, cycles }: Transfer): Expr[] {
  return [next, cycles, ...writes.flatMap(({ guard, index, value }) => [...guard, index, value])];
}

/** The expressions that must be worked out before the bus is used. */
function preconditionsOf({ declines, accesses, writes }: Transfer): Expr[] {
  return [
    ...declines.flat(),
    ...accesses.flatMap(({ guard, address, clock, value, isRead }) => [
      ...guard,
      address,
      clock,
      isRead ? ZERO : value,
    ]),
    ...writes.flatMap(({ guard, place, index }) => (place === "memory" ? [...guard, index] : [])),
  ];
}

export function expressionsOf(transfer: Transfer): Expr[] {
  return [...preconditionsOf(transfer), ...resultsOf(transfer)];
}

/** What is known, or where it is found, when an instruction begins. */
export interface Givens {
  readonly pc: Expr;
  readonly words: readonly Expr[];
  /** The cells whose values are known. */
  readonly cells?: ReadonlyMap<number, number>;
  /** Is asked about each open condition that steers, in order. It may assume an outcome. */
  readonly decide?: ((condition: Expr) => boolean | undefined) | undefined;
}

/** The transfer of an instruction that is always left to the evaluator. */
const DECLINED: Transfer = {
  declines: [[]],
  accesses: [],
  late: new Set(),
  writes: [],
  next: ZERO,
  mayJump: false,
  cycles: ZERO,
};

/** Reads that follow many writes multiply. Past this, generated code would not pay. */
const MOST_COMPARISONS = 1000;

function allOf(guard: Guard): Expr {
  return guard.reduceRight((rest, condition) => choose(condition, rest, ZERO), ONE);
}

/** The partial evaluator: it runs a body on expressions in place of numbers. */
class Tracer {
  readonly declines: Guard[] = [];
  readonly writes: Write[] = [];
  readonly accesses: BusAccess[] = [];
  readonly late = new Set<Expr>();
  locals: Expr[] = [];
  cycles: Expr;
  comparisons = 0;
  private readonly storage: Storage;
  private readonly sharedLocals: number;
  private readonly givens: Givens;
  private readonly usesBus: boolean;
  private readonly early = new Set<Expr>();
  private readonly cellsRead = new Map<number, Expr>();

  constructor(storage: Storage, givens: Givens, { cycles, sharedLocals }: Code, usesBus: boolean) {
    this.usesBus = usesBus;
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
      } else if ((statement.kind === "input" || statement.kind === "output") && this.usesBus) {
        this.access(statement, guard);
      } else if (statement.kind !== "if") {
        this.declines.push(guard);
        return false;
      } else if (!this.branch(statement, guard)) {
        return false;
      }
    }
    return true;
  }

  /** Whether an expression depends on an answer from the bus. It notes all parts that do. */
  isLate(expr: Expr): boolean {
    if (this.late.size === 0 || this.early.has(expr)) return false;
    if (this.late.has(expr)) return true;
    const isLate = expr.args.filter((arg) => this.isLate(arg)).length > 0;
    (isLate ? this.late : this.early).add(expr);
    return isLate;
  }

  /** The outcome that the caller assumes for a condition, if any. */
  assumed(condition: Expr): boolean | undefined {
    return this.isLate(condition) ? undefined : this.givens.decide?.(condition);
  }

  /** Whether the writes leave everything as it was. */
  isIdle(): Expr {
    return allOf(
      this.writes.map(({ place, index }) =>
        binary("==", this.read(place, index, []), this.original(place, index)),
      ),
    );
  }

  private access(statement: Extract<Statement, Access>, guard: Guard): void {
    const isRead = statement.kind === "input";
    const address = this.evaluate(statement.address, guard);
    const value = isRead ? node("answer", WORD) : this.evaluate(statement.value, guard);
    const clock =
      statement.clock === undefined ? by(this.cycles, "-", 1) : constant(statement.clock);
    this.accesses.push({ guard, address, clock, value, isRead });
    if (!isRead) return;
    this.locals[statement.local] = value;
    this.late.add(value);
  }

  private branch(statement: Extract<Statement, { kind: "if" }>, guard: Guard): boolean {
    const { yes, no } = statement;
    const condition = this.evaluate(statement.condition, guard);
    const mayAssume =
      this.givens.decide && guard.length === 0 && steers(statement, this.sharedLocals);
    const known = decided(condition) ?? (mayAssume ? this.assumed(condition) : undefined);
    if (known !== undefined) return this.follow(known ? yes : no, guard);
    const { locals, cycles } = this;
    const arm = (body: Body, holds: Expr): Pick<Tracer, "locals" | "cycles"> | undefined => {
      const [writes, accesses] = [this.writes.length, this.accesses.length];
      this.locals = locals.slice();
      this.cycles = cycles;
      if (this.follow(body, [...guard, holds])) return { locals: this.locals, cycles: this.cycles };
      this.writes.length = writes;
      this.accesses.length = accesses;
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

function trace(
  storage: Storage,
  code: Code,
  givens: Givens,
  usesBus: boolean,
): Transfer | undefined {
  const tracer = new Tracer(storage, givens, code, usesBus);
  tracer.follow(code.body.slice(0, 1), []);
  const following = tracer.locals[NEXT];
  if (!tracer.follow(code.body.slice(1), [])) return DECLINED;
  const { declines, accesses, late, writes, cycles } = tracer;
  let next = tracer.locals[NEXT];
  while (next.op === "?") {
    const assumed = tracer.assumed(next.args[0]);
    if (assumed === undefined) break;
    next = next.args[assumed ? 1 : 2];
  }
  const { selfJump = "halts-if-idle", pcSpan = Infinity } = storage.design;
  const mayJump = next !== following;
  // In a memory of a word or two, even the following instruction can be this one.
  const mayStay = mayJump || pcSpan <= 2 * storage.code.step;
  const stays = binary("==", next, givens.pc);
  if (mayStay && decided(stays) !== false) {
    const mayIdle = accesses.every(({ guard }) => guard.length > 0);
    if (selfJump === "halts") declines.push([stays]);
    if (selfJump === "halts-if-idle" && mayIdle) declines.push([stays, tracer.isIdle()]);
  }
  if (tracer.comparisons > MOST_COMPARISONS) return DECLINED;
  const transfer = { declines, accesses, late, writes, next, mayJump, cycles };
  for (const result of resultsOf(transfer)) tracer.isLate(result);
  return preconditionsOf(transfer).some((expr) => tracer.isLate(expr)) ? undefined : transfer;
}

/** Works out a row's transfer. Fields are expressions for the interpreter, and constants for the translator. */
export function transferOf(storage: Storage, code: Code, givens: Givens): Transfer {
  // Once a device has answered, it is too late to decline. So if that could be needed, its use declines.
  return (
    trace(storage, code, givens, true) ??
    transferWithoutBus(storage, code, { ...givens, decide: undefined })
  );
}

/** The same, but it declines wherever the row uses the bus. */
export function transferWithoutBus(storage: Storage, code: Code, givens: Givens): Transfer {
  return trace(storage, code, givens, false) ?? DECLINED;
}

import { binary, by, constant, type Expr, isConstant, ONE } from "../expression.ts";
import type { Operator } from "../operators.ts";
import type { Storage } from "../storage.ts";
import { type Area, FunctionWriter, IMPORT, OP } from "./encoding.ts";
import { ANSWER, AREA, CONTROL, PAGE_BITS, READ } from "./layout.ts";
import {
  type BusAccess,
  expressionsOf,
  type Guard,
  resultsOf,
  type Transfer,
  type Write,
} from "./transfer.ts";

const OPCODES: Readonly<Record<Operator, number>> = {
  "+": OP.add,
  "-": OP.sub,
  "*": OP.mul,
  "/": OP.div,
  "%": OP.rem,
  "&": OP.and,
  "|": OP.or,
  "^": OP.xor,
  "<<": OP.shl,
  ">>": OP.shr,
  "==": OP.eq,
  "!=": OP.ne,
  "<": OP.lt,
  "<=": OP.le,
};

const LARGEST_EAGER_ARMS = 2;

/** WebAssembly's own shifts wrap their amount, and its divisions trap. */
function needsCare({ op, args: [, b] }: Expr): boolean {
  if (op === "<<" || op === ">>") return b.min < 0 || b.max > 31;
  return (op === "/" || op === "%") && b.min <= 0;
}

/** Where an instruction is, with what has run before it that the counts do not show yet. */
export interface Moment {
  readonly pc: Expr;
  readonly instructions: number;
  readonly cycles: number;
}

/** The back end of interpreter and translator alike: it writes one function, a transfer at a time. */
export class Emitter {
  readonly out: FunctionWriter = new FunctionWriter();
  /** The variables for `CONTROL`. The counts are of what is left. */
  readonly control: Record<keyof typeof CONTROL, number>;
  private readonly storage: Storage;
  private readonly inPlace: boolean;
  /** The cells that are kept in variables. The others stay in memory. */
  private readonly cellLocals = new Map<number, number>();
  /** The variable for what the last access to the bus gave. */
  private readonly answer: number = this.out.newLocal();
  private readonly temporaries: number[] = [];
  /** The expressions of the present transfer whose values are in temporaries. */
  private readonly held = new Map<Expr, number>();

  /** Starts the function, by loading its variables. `inPlace` leaves loads and stores to the host. */
  constructor(storage: Storage, cellsInLocals: Iterable<number> = [], inPlace = false) {
    const { out } = this;
    const loaded = (area: Area, index: number): number => {
      const local = out.newLocal();
      out.constant(index).element(area).load(area).set(local);
      return local;
    };
    this.storage = storage;
    this.inPlace = inPlace;
    this.control = { ...CONTROL };
    for (const [name, index] of Object.entries(CONTROL)) {
      this.control[name as keyof typeof CONTROL] = loaded(AREA.control, index);
    }
    for (const cell of cellsInLocals) this.cellLocals.set(cell, loaded(AREA.cells, cell));
  }

  /** Stores the variables again: those of `CONTROL`, and these cells'. */
  storeVariables(cells: Iterable<number> = []): void {
    const store = (area: Area, index: number, local: number | undefined): void => {
      if (local !== undefined) this.out.constant(index).element(area).get(local).store(area);
    };
    for (const [name, index] of Object.entries(CONTROL)) {
      store(AREA.control, index, this.control[name as keyof typeof CONTROL]);
    }
    for (const cell of cells) store(AREA.cells, cell, this.cellLocals.get(cell));
  }

  /** Writes an instruction. `decline` must branch away. Afterwards `next` and `cycles` can be pushed. */
  transfer(transfer: Transfer, moment: Moment, decline: () => void): void {
    const { out } = this;
    const { declines, accesses, late, writes } = transfer;
    const shared = this.sharedParts(expressionsOf(transfer));
    for (const part of shared) if (!late.has(part)) this.hold(part);
    this.guarded(
      declines.map((guard) => ({ guard })),
      decline,
    );
    for (const result of resultsOf(transfer)) if (!late.has(result)) this.hold(result);
    // A store that changes translated code is for the evaluator, after which the change is found.
    const stores = writes.filter((w) => w.place === "memory" && w.index.min < this.storage.words);
    this.guarded(this.inPlace ? [] : stores, ({ index, value }) => {
      this.load(AREA.translated, index).open("if");
      this.load(AREA.memory, index);
      if (late.has(value)) out.constant(-1);
      else this.push(value);
      out.op(OP.ne).open("if");
      decline();
      out.close().close();
    });
    for (const { isRead, value } of accesses)
      if (isRead) out.constant(0).set(this.temporaryFor(value));
    this.guarded(accesses, (access) => this.access(access, moment, decline));
    for (const part of [...shared, ...resultsOf(transfer)]) this.hold(part);
    this.guarded(writes, (write) => this.commit(write));
  }

  /** Writes what happens if an access of the last transfer has asked for the run to end. */
  ifLast({ accesses }: Transfer, end: () => void): void {
    if (accesses.length === 0) return;
    this.out.get(this.answer).constant(ANSWER.last).op(OP.and).open("if");
    end();
    this.out.close();
  }

  spendCycles(cycles: Expr): void {
    this.out.get(this.control.cycles);
    this.push(cycles).op(OP.sub).set(this.control.cycles);
  }

  /** Puts a value on the stack that is no part of a transfer. */
  pushAlone(expr: Expr): FunctionWriter {
    for (const part of this.sharedParts([expr])) this.hold(part);
    return this.push(expr);
  }

  /** Puts a value of the present transfer on the stack. */
  push(expr: Expr): FunctionWriter {
    const { out } = this;
    const { op, args, value } = expr;
    const held = this.held.get(expr);
    if (held !== undefined) return out.get(held);
    switch (op) {
      case "constant":
        return out.constant(value);
      case "local":
        return out.get(value);
      case "cell": {
        const local = this.localOf(args[0]);
        return local === undefined ? this.load(AREA.cells, args[0]) : out.get(local);
      }
      case "memory":
        if (this.inPlace) return this.push(args[0]).op(OP.call, IMPORT.load);
        return this.load(AREA.memory, args[0]);
      case "map":
        return this.load(AREA.map, args[0]);
      case "signed": {
        this.push(args[0]);
        if (value === 8 || value === 16) return out.op(value === 8 ? OP.extend8 : OP.extend16);
        const unused = 32 - value;
        return out.constant(unused).op(OP.shl).constant(unused).op(OP.shr);
      }
      case "?":
        return this.choose(args);
      default:
        if (needsCare(expr)) return this.carefully(op as Operator, args[0], args[1]);
        this.push(args[0]);
        return this.push(args[1]).op(OPCODES[op as Operator]);
    }
  }

  /** Starts on new expressions. Returns the parts that they would repeat, innermost first. */
  private sharedParts(roots: readonly Expr[]): Expr[] {
    const uses = new Map<Expr, number>();
    const inOrder: Expr[] = [];
    const visit = (expr: Expr, times: number): void => {
      if (expr.args.length === 0) return;
      const earlier = uses.get(expr) ?? 0;
      uses.set(expr, earlier + times);
      if (earlier > 0) return;
      for (const arg of expr.args) visit(arg, needsCare(expr) ? 2 : 1);
      inOrder.push(expr);
    };
    this.held.clear();
    for (const root of roots) visit(root, 1);
    return inOrder.filter((expr) => uses.get(expr) !== 1);
  }

  private hold(expr: Expr): void {
    if (isConstant(expr) || this.held.has(expr)) return;
    this.push(expr).set(this.temporaryFor(expr));
  }

  private temporaryFor(expr: Expr): number {
    this.temporaries[this.held.size] ??= this.out.newLocal();
    const temporary = this.held.get(expr) ?? this.temporaries[this.held.size];
    this.held.set(expr, temporary);
    return temporary;
  }

  private access(
    { address, clock, value, isRead }: BusAccess,
    moment: Moment,
    decline: () => void,
  ): void {
    const { out, control, answer } = this;
    this.push(address);
    this.push(isRead ? constant(READ) : value);
    this.push(moment.pc).get(control.instructions).constant(moment.instructions).op(OP.sub);
    out.get(control.cycles);
    this.push(by(clock, "+", moment.cycles))
      .op(OP.sub)
      .op(OP.call, IMPORT.access)
      .set(answer);
    out.get(answer).constant(ANSWER.refused).op(OP.eq).open("if");
    decline();
    out.close();
    if (isRead) out.get(answer).constant(0xffff).op(OP.and).set(this.temporaryFor(value));
  }

  /** Writes each item under its guard. Neighbours share the tests that they have in common. */
  private guarded<Item extends { readonly guard: Guard }>(
    items: readonly Item[],
    write: (item: Item) => void,
  ): void {
    const open: Expr[] = [];
    const closeFrom = (depth: number): void => {
      for (; open.length > depth; open.pop()) this.out.close();
    };
    for (const item of items) {
      const differing = open.findIndex((condition, depth) => condition !== item.guard[depth]);
      if (differing >= 0) closeFrom(differing);
      for (const condition of item.guard.slice(open.length)) {
        this.push(condition).open("if");
        open.push(condition);
      }
      write(item);
    }
    closeFrom(0);
  }

  private commit({ place, index, value }: Write): void {
    const { out, control } = this;
    const local = place === "cell" ? this.localOf(index) : undefined;
    if (local !== undefined) {
      this.push(value).set(local);
      return;
    }
    if (place === "cell") {
      this.store(AREA.cells, index, value);
      return;
    }
    if (this.inPlace) {
      this.push(index);
      this.push(value).op(OP.call, IMPORT.store);
    } else {
      this.store(AREA.memory, index, value);
      this.store(AREA.dirty, by(index, ">>", PAGE_BITS), ONE);
    }
    this.push(index).set(control.lastWrite);
    out.increase(control.writes, 1);
  }

  private localOf(index: Expr): number | undefined {
    return isConstant(index) ? this.cellLocals.get(index.value) : undefined;
  }

  private load(area: Area, index: Expr): FunctionWriter {
    return this.push(index).element(area).load(area);
  }

  private store(area: Area, index: Expr, value: Expr): void {
    this.push(index).element(area);
    this.push(value).store(area);
  }

  private costOf(expr: Expr): number {
    if (expr.args.length === 0 || this.held.has(expr)) return 0;
    return expr.args.reduce((sum, arg) => sum + this.costOf(arg), 1);
  }

  private choose([condition, yes, no]: readonly Expr[]): FunctionWriter {
    // Working out two small arms is quicker than jumping over one.
    if (this.costOf(yes) + this.costOf(no) <= LARGEST_EAGER_ARMS) {
      this.push(yes);
      this.push(no);
      return this.push(condition).op(OP.select);
    }
    this.push(condition).open("if", true);
    this.push(yes).op(OP.else);
    return this.push(no).close();
  }

  /** A shift by any amount, or a division by any number, with the results of `OPERATORS`. */
  private carefully(operator: Operator, a: Expr, b: Expr): FunctionWriter {
    const { out } = this;
    const isShift = operator === "<<" || operator === ">>";
    // A division is safe unless the divisor is -1 or 0.
    if (isShift) this.push(b).constant(32).op(OP.ltUnsigned);
    else this.push(b).constant(1).op(OP.add).constant(2).op(OP.ltUnsigned).op(OP.eqz);
    out.open("if", true);
    this.push(a);
    this.push(b).op(OPCODES[operator]).op(OP.else);
    if (operator === "<<") out.constant(0);
    else if (operator === ">>") this.push(by(a, ">>", 31));
    else if (operator === "%") this.push(binary("&", a, by(b, "^", -1)));
    else this.push(binary("|", binary("*", a, b), by(b, "^", -1)));
    return out.close();
  }
}

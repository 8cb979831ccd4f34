import type { Statement } from "../code.ts";
import { choose, decided, type Expr, isConstant, local } from "../expression.ts";
import { LIMITS } from "../limits.ts";
import type { Range } from "../operators.ts";
import { fail, type Position } from "../problem.ts";

/** Gathers the statements of one row, numbers its variables, and holds it to the limits. */
export class Builder {
  statements: Statement[] = [];
  /** How many variables there are. The first is `next`. */
  locals = 1;
  size = 0;
  /** What is being worked on, for errors. */
  at: Position = { part: "meaning", line: 1, column: 1 };
  readonly isThorough: boolean;
  private depth = 0;
  private writes = 0;
  /** Variables that are set only once. */
  private readonly settled = new Set<number>();

  /** Unless it is `thorough`, it skips what a known condition rules out, and any mistake there. */
  constructor(isThorough: boolean) {
    this.isThorough = isThorough;
  }

  add(statement: Statement): void {
    if (statement.kind === "write" && ++this.writes > LIMITS.writes) {
      fail(this.at, `this instruction has more than ${LIMITS.writes} assignments`);
    }
    this.statements.push(statement);
  }

  /** Counts work towards the limit on a row's size. */
  spend(size: number): void {
    this.size += size;
    if (this.size <= LIMITS.rowSize) return;
    fail(this.at, `with its definitions written out, this has more than ${LIMITS.rowSize} parts`);
  }

  /** Works on one part of the text, inside the present one. */
  within<Result>(at: Position, work: () => Result): Result {
    this.at = at;
    this.spend(1);
    if (++this.depth > LIMITS.nesting) fail(at, `this is nested more than ${LIMITS.nesting} deep`);
    const result = work();
    this.depth--;
    return result;
  }

  /** A variable that will be set only once. */
  temporary(range: Range): [index: number, value: Expr] {
    this.settled.add(this.locals);
    return [this.locals, local(this.locals++, range)];
  }

  /** A value as it is now, or was before statement number `position`, whatever is written later. */
  keep(value: Expr, position: number = this.statements.length): Expr {
    if (isConstant(value) || (value.op === "local" && this.settled.has(value.value))) return value;
    const [index, kept] = this.temporary(value);
    this.statements.splice(position, 0, { kind: "set", local: index, value });
    return kept;
  }

  /** Two operands in order: the first is unaffected by any statements that the second takes. */
  inOrder(first: Expr, work: () => Expr): [Expr, Expr] {
    const position = this.statements.length;
    const second = work();
    return [this.statements.length === position ? first : this.keep(first, position), second];
  }

  branch(condition: Expr, yes: () => void, no: () => void = () => {}): void {
    const known = this.isThorough ? undefined : decided(condition);
    if (known === undefined) this.addIf(condition, this.apart(yes)[0], this.apart(no)[0]);
    else (known ? yes : no)();
  }

  /** One of two values. Only the chosen one has its effects. */
  choice(condition: Expr, yes: () => Expr, no: () => Expr): Expr {
    const known = this.isThorough ? undefined : decided(condition);
    if (known !== undefined) return known ? yes() : no();
    const [yesBody, yesValue] = this.apart(yes);
    const [noBody, noValue] = this.apart(no);
    const chosen = choose(condition, yesValue, noValue);
    if (yesBody.length + noBody.length === 0) return chosen;
    const [index, result] = this.temporary(chosen);
    yesBody.push({ kind: "set", local: index, value: yesValue });
    noBody.push({ kind: "set", local: index, value: noValue });
    this.addIf(condition, yesBody, noBody);
    return result;
  }

  private addIf(condition: Expr, yes: Statement[], no: Statement[]): void {
    const known = decided(condition);
    if (known !== undefined) this.statements.push(...(known ? yes : no));
    else if (yes.length + no.length > 0) this.add({ kind: "if", condition, yes, no });
  }

  private apart<Result>(work: () => Result): [Statement[], Result] {
    const outer = this.statements;
    const inner: Statement[] = [];
    this.statements = inner;
    const result = work();
    this.statements = outer;
    return [inner, result];
  }
}

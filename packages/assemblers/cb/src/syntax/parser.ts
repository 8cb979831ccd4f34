import type { Errors } from "../errors.ts";
import { runTask, type Task } from "../task.ts";
import { Reader } from "./reader.ts";
import type { Token } from "./tokens.ts";
import {
  type Block,
  type Call,
  type Choice,
  COMPARISONS,
  type Comparison,
  type Expression,
  type Guarded,
  type Method,
  MOST_VALUES,
  type Sign,
  type Statement,
  type Term,
} from "./tree.ts";

const CONSTANT = { min: -32768, max: 65535 };

/** Recursive descent, with a method for each rule of the grammar. */
class Parser {
  private readonly reader: Reader;
  private readonly errors: Errors;

  constructor(lines: readonly string[], errors: Errors) {
    this.reader = new Reader(lines);
    this.errors = errors;
  }

  *program(): Task<Method[]> {
    const methods: Method[] = [];
    while (this.reader.next.kind !== "end") methods.push(yield* this.method());
    return methods;
  }

  private *method(): Task<Method> {
    const { reader } = this;
    reader.expect("int", '"int", to start a method');
    const name = reader.expectName();
    if (!reader.accept("(")) reader.fail('"("', "Cb has no global variables");
    const parameters: Token[] = [];
    if (!reader.accept(")")) {
      do {
        reader.expect("int");
        this.checkRoom(parameters, "a method has at most 4 parameters");
        parameters.push(reader.expectName());
      } while (reader.accept(","));
      reader.expect(")", '"," or ")"');
    }
    return { name, parameters, body: yield* this.block() };
  }

  private block(): Task<Block> {
    return this.reader.nested(this.blockContents());
  }

  private *blockContents(): Task<Block> {
    const { reader } = this;
    reader.expect("{");
    const statements: Statement[] = [];
    while (reader.next.text !== "}") {
      if (reader.accept("int")) yield* this.declarations(statements);
      else statements.push(yield* this.statement());
    }
    return { kind: "block", statements, close: reader.take() };
  }

  private *declarations(statements: Statement[]): Task {
    const { reader } = this;
    do {
      const name = reader.expectName();
      const value = reader.accept("=") ? yield* this.expression() : [];
      statements.push({ kind: "declare", name, value });
    } while (reader.accept(","));
    reader.expect(";");
  }

  private *statement(): Task<Statement> {
    const { reader } = this;
    const { kind, text } = reader.startStatement();
    if (text === "{") return yield* this.block();
    if (text === "if") return yield* this.choice();
    if (text === "while") return { kind: "while", loop: yield* this.guarded() };
    if (text !== "return" && kind !== "name") reader.fail('a statement or "}"');
    const statement = yield* kind === "name" ? this.assignmentOrCall() : this.returned();
    reader.expect(";");
    return statement;
  }

  private *assignmentOrCall(): Task<Statement> {
    const { reader } = this;
    const name = reader.take();
    if (reader.next.text === "(") return yield* this.call(name);
    if (reader.accept("=")) return { kind: "assign", name, value: yield* this.expression() };
    const operator = reader.accept("+=", "-=") ?? reader.fail('"=", "+=", "-=" or "("');
    const change = yield* this.expression(operator.text === "+=" ? 1 : -1);
    const value: Expression = [{ sign: 1, term: { kind: "variable", name } }, ...change];
    return { kind: "assign", name, value };
  }

  private *returned(): Task<Statement> {
    const keyword = this.reader.take();
    const values: Expression[] = [];
    do {
      this.checkRoom(values, "a method returns at most 4 values");
      values.push(yield* this.expression());
    } while (this.reader.accept(","));
    return { kind: "return", keyword, values };
  }

  private *choice(): Task<Choice> {
    const { reader } = this;
    const arms: Guarded[] = [];
    for (;;) {
      arms.push(yield* this.guarded());
      if (reader.next.text === "elif") continue;
      if (!reader.accept("else")) return { kind: "if", arms, otherwise: undefined };
      if (reader.next.text !== "if") return { kind: "if", arms, otherwise: yield* this.block() };
    }
  }

  private *guarded(): Task<Guarded> {
    const { reader } = this;
    const keyword = reader.take();
    reader.expect("(");
    const left = yield* this.expression();
    const operator =
      reader.accept(...COMPARISONS) ?? reader.fail(`a comparison (${COMPARISONS.join(" ")})`);
    const right = yield* this.expression();
    reader.expect(")");
    const body = yield* this.block();
    return { keyword, left, comparison: operator.text as Comparison, right, body };
  }

  /** With the sign -1, the whole expression is negated. */
  private *expression(sign: Sign = 1): Task<Expression> {
    const terms = [{ sign, term: yield* this.term() }];
    for (;;) {
      const operator = this.reader.accept("+", "-");
      if (!operator) return terms;
      terms.push({
        sign: (operator.text === "+" ? sign : -sign) as Sign,
        term: yield* this.term(),
      });
    }
  }

  private *term(): Task<Term> {
    const { reader } = this;
    if (reader.next.kind !== "name") return this.constant();
    const name = reader.take();
    return reader.next.text === "(" ? yield* this.call(name) : { kind: "variable", name };
  }

  private constant(): Term {
    const { reader } = this;
    const minus = reader.accept("-");
    if (reader.next.kind !== "number") {
      if (minus) reader.fail("a number", "only a number can be negative; write 0 - x");
      const hint = reader.next.text === "(" ? "Cb has no grouping parentheses" : undefined;
      reader.fail("a number, a variable or a call", hint);
    }
    const digits = reader.take();
    const text = (minus?.text ?? "") + digits.text;
    const value = Number(text);
    if (value < CONSTANT.min || value > CONSTANT.max) {
      const range = `${CONSTANT.min} to ${CONSTANT.max}`;
      this.errors.add(digits, `${text} is out of range: a constant must be ${range}`);
    }
    return { kind: "constant", value };
  }

  private call(name: Token): Task<Call> {
    return this.reader.nested(this.callContents(name));
  }

  private *callContents(name: Token): Task<Call> {
    const { reader } = this;
    reader.take();
    const args: Expression[] = [];
    if (!reader.accept(")")) {
      do args.push(yield* this.expression());
      while (reader.accept(","));
      reader.expect(")", '"," or ")"');
    }
    return { kind: "call", name, args };
  }

  /** Reports the item that is about to be read if it is the first one too many. */
  private checkRoom(items: readonly unknown[], message: string): void {
    if (items.length === MOST_VALUES) this.errors.add(this.reader.next, message);
  }
}

/** The methods of a source. Throws a `FatalError` at the first token that does not fit. */
export function parse(lines: readonly string[], errors: Errors): Method[] {
  return runTask(new Parser(lines, errors).program());
}

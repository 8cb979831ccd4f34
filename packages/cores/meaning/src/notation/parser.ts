import { LIMITS } from "../limits.ts";
import { fail, type Part } from "../problem.ts";
import type { Block, Definition, Sentence, Term } from "./syntax.ts";
import { type Token, tokenize } from "./tokens.ts";

/** From the loosest. Unlike in C, `a & 1 == 0` compares `a & 1`. */
const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ["||", "&&", "== != < <= > >=", "|", "^", "&", "<< >>", "+ -", "* / %"].flatMap((level, rank) =>
    level.split(" ").map((operator) => [operator, rank] as const),
  ),
);
const COMPARISON = PRECEDENCE.get("==");
const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>)?=$/;
const NUMBER = /^(?:\d+|0x[\da-f]+|0b[01]+)$/i;
const KEYWORDS = new Set(["def", "let", "if", "else", "return", "halt", "fault"]);

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end";
  return kind === "newline" ? "the end of the line" : `"${text}"`;
}

function numberOf(token: Token): number {
  const digits = token.text.replaceAll("_", "");
  if (!NUMBER.test(digits)) fail(token, `"${token.text}" is no number; write 12, 0xc or 0b1100`);
  if (Number(digits) > 0xffffffff) fail(token, `${token.text} has more than 32 bits`);
  return Number(digits) | 0;
}

/** A recursive-descent parser for one text. */
class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(text: string, part: Part) {
    this.tokens = tokenize(text, part);
  }

  statements(closer = ""): Sentence[] {
    return this.sequence(closer, () => this.statement());
  }

  definitions(): Definition[] {
    return this.sequence("", () => this.definition());
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private take(): Token {
    return this.tokens[this.position++];
  }

  private accept(text: string): boolean {
    if (this.next.text !== text) return false;
    this.position++;
    return true;
  }

  /** Takes a token that may stand on a later line. */
  private acceptBelow(text: string, skipped = ["\n"]): boolean {
    const start = this.position;
    while (skipped.includes(this.next.text)) this.position++;
    if (this.accept(text)) return true;
    this.position = start;
    return false;
  }

  private skipNewlines(): void {
    while (this.next.kind === "newline") this.position++;
  }

  private expected(what: string): never {
    const { next } = this;
    if (next.text === ">>>") fail(next, "write >>; it keeps the sign only of signed(x)");
    return fail(next, `expected ${what}, not ${describe(next)}`);
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.expected(`"${text}"`);
  }

  private name(): Token {
    if (this.next.kind !== "name" || KEYWORDS.has(this.next.text)) this.expected("a name");
    return this.take();
  }

  private nested<Result>(parse: () => Result): Result {
    if (++this.depth > LIMITS.nesting) {
      fail(this.next, `this is nested more than ${LIMITS.nesting} deep`);
    }
    const result = parse();
    this.depth--;
    return result;
  }

  /** Items apart by semicolons or lines, up to `closer`; the text's end is the empty one. */
  private sequence<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    for (;;) {
      while (this.next.text === ";" || this.next.kind === "newline") this.position++;
      if (this.accept(closer)) return items;
      if (this.next.kind === "end") this.expected(`"${closer}"`);
      items.push(item());
      const endedByBrace = this.tokens[this.position - 1].text === "}";
      if (!endedByBrace && ![";", "\n", "", closer].includes(this.next.text)) {
        this.expected('";" or a new line');
      }
    }
  }

  private list<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (this.next.text !== closer && !this.accept(",")) this.expected(`"," or "${closer}"`);
    }
    return items;
  }

  private definition(): Definition {
    this.expect("def");
    const at = this.name();
    const parameters = this.accept("(") ? this.list(")", () => this.name()) : [];
    if (this.accept("=")) return { at, parameters, body: [], value: this.expression() };
    if (!this.acceptBelow("{")) this.expected('"=" or "{"');
    const body = this.statements("}");
    const last = body.at(-1);
    if (last?.kind !== "return") return { at, parameters, body, value: undefined };
    return { at, parameters, body: body.slice(0, -1), value: last.value };
  }

  private block(): Block {
    this.skipNewlines();
    return this.nested(() => (this.accept("{") ? this.statements("}") : [this.statement()]));
  }

  private statement(): Sentence {
    const at = this.next;
    if (this.accept("if")) {
      const condition = this.bracketed();
      const yes = this.block();
      const no = this.acceptBelow("else", ["\n", ";"]) ? this.block() : [];
      return { kind: "if", at, condition, yes, no };
    }
    if (this.accept("let")) {
      const name = this.name();
      this.expect("=");
      return { kind: "let", at: name, value: this.expression() };
    }
    if (this.accept("return")) return { kind: "return", at, value: this.expression() };
    if (this.accept("halt")) {
      return { kind: "halt", at, address: this.next.text === "(" ? this.bracketed() : undefined };
    }
    if (this.accept("fault")) {
      if (this.next.kind !== "string" || this.next.text === '""') {
        fail(this.next, 'a fault needs a name in quotes, as in fault "overflow"');
      }
      return { kind: "fault", at, name: this.take().text.slice(1, -1) };
    }
    if (at.kind !== "name" || KEYWORDS.has(at.text)) this.expected("a statement");
    const target = this.postfix();
    if (ASSIGNMENT.test(this.next.text)) {
      return { kind: "assign", at: this.take(), target, value: this.expression() };
    }
    if (this.next.text.startsWith("<")) fail(this.next, 'write "=" or "←" to assign');
    if (/^(while|for)$/.test(at.text) && (this.next.kind === "name" || this.next.text === "{"))
      fail(at, "a meaning has no loops; to repeat an instruction, jump to it with pc = pc");
    if (target.kind !== "call") this.expected('"="');
    return { kind: "do", at, args: target.args };
  }

  private bracketed(): Term {
    this.expect("(");
    const inner = this.expression();
    if (this.next.text === "=") fail(this.next, 'write "==" to compare');
    this.expect(")");
    return inner;
  }

  private expression(): Term {
    return this.nested(() => {
      const condition = this.binary(0);
      const at = this.next;
      if (!this.acceptBelow("?")) return condition;
      const yes = this.expression();
      if (!this.acceptBelow(":")) this.expected('":"');
      return { kind: "choice", at, condition, yes, no: this.expression() };
    });
  }

  private binary(loosest: number): Term {
    let left = this.unary();
    for (let previous = -1; ; ) {
      const rank = PRECEDENCE.get(this.next.text) ?? -1;
      if (rank < loosest) return left;
      const at = this.take();
      if (rank === COMPARISON && previous === COMPARISON) {
        fail(at, 'join two comparisons with "&&", or put one in brackets');
      }
      left = { kind: "binary", at, left, right: this.binary(rank + 1) };
      previous = rank;
    }
  }

  private unary(): Term {
    this.skipNewlines();
    if (!["-", "~", "!"].includes(this.next.text)) return this.postfix();
    return { kind: "unary", at: this.take(), operand: this.nested(() => this.unary()) };
  }

  private postfix(): Term {
    let base = this.primary();
    while (this.accept("[")) {
      const { at } = base;
      const index = this.expression();
      if (this.accept(":")) base = { kind: "slice", at, base, high: index, low: this.expression() };
      else if (this.accept(","))
        base = { kind: "index", at, base, index, clock: this.expression() };
      else base = { kind: "index", at, base, index };
      this.expect("]");
    }
    return base;
  }

  private primary(): Term {
    const at = this.next;
    if (at.kind === "number") return { kind: "number", at, value: numberOf(this.take()) };
    if (at.text === "(") return this.bracketed();
    const item = (): Term => this.expression();
    if (this.accept("[")) return { kind: "list", at, items: this.list("]", item) };
    if (at.kind !== "name" || KEYWORDS.has(at.text)) this.expected("a value");
    this.take();
    return this.accept("(")
      ? { kind: "call", at, args: this.list(")", item) }
      : { kind: "name", at };
  }
}

export function parseStatements(text: string, part: Part): Block {
  return new Parser(text, part).statements();
}

export function parseDefinitions(text: string): Definition[] {
  return new Parser(text, "definitions").definitions();
}

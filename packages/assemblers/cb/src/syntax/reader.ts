import { findLookalike } from "@scrapyard/text";
import { FatalError } from "../errors.ts";
import { descend, type Task } from "../task.ts";
import { hintAtStatement, hintAtToken } from "./hints.ts";
import { KEYWORDS, type Token, tokenize } from "./tokens.ts";

/** How deep blocks and calls may nest, together. It is as many levels as Schwap has words. */
export const NESTING_LIMIT = 65_536;

/** Far more than a program that fits Schwap needs, and few enough to fit a computer's memory. */
const TOKEN_LIMIT = 600_000;

/** The parser's place in the tokens. */
export class Reader {
  /** The token to be read next. */
  next: Token;
  private readonly tokens: Generator<Token, never>;
  private depth = 0;
  private tokensTaken = 0;
  /** The first token of the statement being read, while it could be a misspelt keyword. */
  private statement: Token | undefined = undefined;

  constructor(lines: readonly string[]) {
    this.tokens = tokenize(lines);
    this.next = this.tokens.next().value;
  }

  /** Notes that a statement starts at the next token, and gives that. */
  startStatement(): Token {
    this.statement = this.next;
    return this.next;
  }

  take(): Token {
    const taken = this.next;
    if (++this.tokensTaken > TOKEN_LIMIT) {
      throw new FatalError(taken, `the program is too big: the limit is ${TOKEN_LIMIT} tokens`);
    }
    if (taken.text === ";" || taken.text === "=") this.statement = undefined;
    this.next = this.tokens.next().value;
    return taken;
  }

  /** Takes the next token if it is one of these. */
  accept(...texts: readonly string[]): Token | undefined {
    return texts.includes(this.next.text) ? this.take() : undefined;
  }

  /** Takes this token, or fails; `expected` says what else could have stood here. */
  expect(text: string, expected = `"${text}"`): Token {
    return this.accept(text) ?? this.fail(expected);
  }

  expectName(): Token {
    if (this.next.kind === "name") return this.take();
    return this.fail("a name", KEYWORDS.includes(this.next.text) ? "that is a keyword" : undefined);
  }

  /** Reports that the next token does not fit. */
  fail(expected: string, hint?: string): never {
    const { next } = this;
    const lookalike = findLookalike(next.text);
    if (lookalike) throw new FatalError(next, lookalike.message);
    const found = next.kind === "end" ? "the end of the file" : `"${next.text}"`;
    const advice = hintAtToken(next) || (hint ? `; ${hint}` : hintAtStatement(this.statement));
    throw new FatalError(next, `expected ${expected}, not ${found}${advice}`);
  }

  /** Reads what the next token opens, one level deeper. */
  *nested<Result>(task: Task<Result>): Task<Result> {
    if (++this.depth > NESTING_LIMIT) {
      const message = `nested too deeply: the limit is ${NESTING_LIMIT} levels of blocks and calls`;
      throw new FatalError(this.next, message);
    }
    const result = yield* descend(task);
    this.depth--;
    return result;
  }
}

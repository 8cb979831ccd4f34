import { splitLines } from "@scrapyard/text";
import type { Syntax } from "./syntax.ts";

/** A line of a source file. */
export interface SourceLine {
  readonly file: string | undefined;
  /** From 1. */
  readonly line: number;
  readonly text: string;
  /** The text before any comment. */
  readonly code: string;
}

/** A piece of a line. To stand other text in its place, copy it with a new `text`. */
export interface Token {
  readonly text: string;
  readonly source: SourceLine;
  /** From 1. */
  readonly column: number;
}

/** A mistake in the source. Thrown while a line is handled, it becomes that line's diagnostic. */
export class SourceError extends Error {
  readonly token: Token;

  constructor(token: Token, message: string) {
    super(message);
    this.name = "SourceError";
    this.token = token;
  }
}

/** Several times what fills the largest memory. Reading millions would exhaust the host's. */
const MAX_LINES = 500_000;

/** What is wrong with a source's length, if anything. It allocates nothing for the lines. */
export function findLengthProblem(text: string): string | undefined {
  const lineEnd = /\r{0,2}\n|\r/g;
  for (let lines = 0; text.length > MAX_LINES && lineEnd.test(text); lines++) {
    if (lines === MAX_LINES) return `the source is too long: the limit is ${MAX_LINES} lines`;
  }
  return undefined;
}

export function readLines(text: string, file: string | undefined, syntax: Syntax): SourceLine[] {
  return splitLines(text).map((line, index) => {
    const comment = line.search(syntax.comment);
    return { file, line: index + 1, text: line, code: comment < 0 ? line : line.slice(0, comment) };
  });
}

/** The tokens of a line. */
export function tokenize(source: SourceLine, { token }: Syntax): Token[] {
  const tokens: Token[] = [];
  token.lastIndex = 0;
  for (let match = token.exec(source.code); match; match = token.exec(source.code)) {
    tokens.push({ text: match[0], source, column: match.index + 1 });
  }
  return tokens;
}

/** A part of a token, with its own column. `start` and `end` are as for a string's `slice`. */
export function sliceToken({ text, source, column }: Token, start: number, end?: number): Token {
  return { text: text.slice(start, end), source, column: column + start };
}

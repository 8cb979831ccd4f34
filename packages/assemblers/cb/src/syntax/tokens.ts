import type { Place } from "@scrapyard/text";

/** The words that cannot be names. */
export const KEYWORDS: readonly string[] = ["int", "if", "elif", "else", "while", "return"];

/** A piece of the source. */
export interface Token extends Place {
  /** A `symbol` is a keyword, an operator, or anything that Cb does not have. */
  readonly kind: "name" | "number" | "symbol" | "end";
  readonly text: string;
}

// Whole words of any script, so that a message can quote them.
const TOKEN = /\/\/|\/\*|[=!<>+-]=|[\p{L}\p{N}_]+|\S/gu;

function kindOf(text: string): Token["kind"] {
  if (/^\d+$/.test(text)) return "number";
  return /^[A-Za-z]\w*$/.test(text) && !KEYWORDS.includes(text) ? "name" : "symbol";
}

/** The tokens of a source, as they are asked for, and then the end for ever. */
export function* tokenize(lines: readonly string[]): Generator<Token, never> {
  let last: Place = { line: 1, column: 1, length: 0 };
  for (const [index, source] of lines.entries()) {
    for (const { 0: text, index: offset } of source.matchAll(TOKEN)) {
      if (text === "//") break;
      const { length } = text;
      const token = { kind: kindOf(text), text, line: index + 1, column: offset + 1, length };
      last = token;
      yield token;
    }
  }
  const column = last.column + last.length;
  for (;;) yield { kind: "end", text: "", line: last.line, column, length: 1 };
}

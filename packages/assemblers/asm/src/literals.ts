import { SourceError, sliceToken, type Token } from "./token.ts";

/** A character or a string, which may lack its end. A quote inside a word opens neither. */
export const LITERAL: RegExp = /(?<![\w.])(?:'(?:\\.|[^\\']){0,8}'|"[^\\"]*(?:\\.[^\\"]*)*"?)/g;

const QUOTE = /['"]/;
const CHARACTER = /\\x[\da-fA-F]{2}|\\[0-7]{1,3}|\\?./gsu;
const ESCAPES: Readonly<Record<string, string>> = {
  "\\n": "\n",
  "\\r": "\r",
  "\\t": "\t",
  "\\0": "\0",
  "\\\\": "\\",
  "\\'": "'",
  '\\"': '"',
};

/** As many underscores: text that no pattern cuts apart, and that leaves all columns in place. */
export function mask(text: string): string {
  return "_".repeat(text.length);
}

/** The line with each string and character literal overwritten by underscores. */
export function maskLiterals(line: string): string {
  return QUOTE.test(line) ? line.replace(LITERAL, mask) : line;
}

/** Where a line's comment starts, or -1. A comment sign inside a literal starts none. */
export function findComment(line: string, comment: RegExp): number {
  const first = line.search(comment);
  if (first <= 0 || !QUOTE.test(line.slice(0, first))) return first;
  return maskLiterals(line).search(comment);
}

function codeOf(token: Token): number {
  const { text } = token;
  if (text.startsWith("\\x") && text.length === 4) return Number.parseInt(text.slice(2), 16);
  if (/^\\[0-7]/.test(text)) return Number.parseInt(text.slice(1), 8);
  const character = text.startsWith("\\") ? ESCAPES[text] : text;
  if (character === undefined) {
    const known = Object.keys(ESCAPES).join(" ");
    throw new SourceError(token, `${text} is no escape; there are ${known} and \\x41`);
  }
  if (character.length > 1) throw new SourceError(token, `${text} does not fit a 16-bit word`);
  return character.charCodeAt(0);
}

/** The code of each character in a token that starts with a quote. */
export function readCharacters(token: Token): number[] {
  const [quote] = token.text;
  const codes: number[] = [];
  for (const { 0: text, index } of token.text.slice(1).matchAll(CHARACTER)) {
    const end = 1 + index + text.length;
    if (text !== quote) codes.push(codeOf(sliceToken(token, 1 + index, end)));
    else if (end === token.text.length) return codes;
    else
      throw new SourceError(sliceToken(token, end), `unexpected text after the closing ${quote}`);
  }
  throw new SourceError(token, `the closing ${quote} is missing`);
}

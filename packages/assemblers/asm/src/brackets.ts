import { mask, maskLiterals } from "./literals.ts";
import type { Syntax } from "./syntax.ts";
import { SourceError, type SourceLine } from "./token.ts";

const BRACKET = /[()]/g;

/** The error for a round bracket that has no partner on its line, if there is one. */
export function findLoneBracket(source: SourceLine, syntax: Syntax): SourceError | undefined {
  if (source.code.search(BRACKET) < 0) return undefined;
  const open: number[] = [];
  const at = (text: string, index: number, partner: string): SourceError =>
    new SourceError({ text, source, column: index + 1 }, `this "${text}" has no "${partner}"`);
  // Where any character may be part of a label, one inside a label is no bracket.
  const code = maskLiterals(source.code).replace(/\S+/g, (word) =>
    syntax.name.test(word) ? mask(word) : word,
  );
  for (const { 0: bracket, index } of code.matchAll(BRACKET)) {
    // It is a character whose closing quote is missing.
    if (code[index - 1] === "'") continue;
    if (bracket === "(") open.push(index);
    else if (open.pop() === undefined) return at(")", index, "(");
  }
  return open.length > 0 ? at("(", open[0], ")") : undefined;
}

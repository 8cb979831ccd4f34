import { didYouMean } from "@scrapyard/text";
import { KEYWORDS, type Token } from "./tokens.ts";

const C_KEYWORDS = ["for", "do", "break", "continue", "switch", "void", "char", "long", "unsigned"];

/** What to tell someone who writes C, by the token at which it shows. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^\/\*$/, "comments start with //"],
  [/^[*/%&|^~!?]$/, "the only operators are + and -, and one comparison in a test"],
  [/^[[\]]$/, "Cb has no arrays"],
  [/^0[xb]\w/i, "numbers are decimal"],
  [/^[\p{L}\p{N}_]+$/u, "a name is an ASCII letter, then letters, digits and _"],
];

/** Why Cb has no such token, for the end of a message; or nothing. */
export function hintAtToken({ kind, text }: Token): string {
  if (kind !== "symbol" || KEYWORDS.includes(text)) return "";
  const hint = HINTS.find(([pattern]) => pattern.test(text));
  return hint ? `; ${hint[1]}` : "";
}

/** A word that was meant as a keyword reads as a name, so its statement fails only further on. */
export function hintAtStatement(first: Token | undefined): string {
  if (first?.kind !== "name") return "";
  if (C_KEYWORDS.includes(first.text)) return `; Cb has no "${first.text}"`;
  // Every short name is one slip away from "if" or "int".
  return first.text.length < 3 ? "" : didYouMean(first.text, KEYWORDS);
}

import type { MeaningProblem } from "@scrapyard/cpu";
import { findLookalike } from "@scrapyard/text";
import type { Row } from "./rows.ts";
import type { Value } from "./value.ts";

/** Where the texts that all rows share are written. */
export type SharedValues = Partial<Record<"definitions" | "before" | "after", Value>>;

function hintOn(value: Value, reason: string): string {
  if (reason === 'expected a value, not "{"')
    return "; to join bits, shift them: high[7:0] << 8 | low[7:0]";
  if (value.isFolded && reason.startsWith('expected ";"'))
    return "; YAML joins the lines after >, so write | instead";
  return "";
}

/** Reports a meaning's mistake at its place in the file. */
export function reportProblem(
  problem: MeaningProblem,
  rows: readonly Row[],
  shared: SharedValues,
): void {
  const { part, line, column, reason, mnemonic, row = 0 } = problem;
  const value = (part === "meaning" ? rows[row].meaning : shared[part]) ?? rows[row].pattern;
  const text = value.isEmpty ? "" : (value.text() ?? "");
  const above = text.split("\n").slice(0, line - 1);
  const index = above.reduce((sum, each) => sum + each.length + 1, column - 1);
  const [token = " "] = /^[\w$.]+/.exec(text.slice(index)) ?? [];
  const user = part === "meaning" || !mnemonic ? "" : ` (as used by "${mnemonic}")`;
  const message =
    findLookalike(text.charAt(index))?.message ?? reason + user + hintOn(value, reason);
  value.report.error(value.part(index, token.length), message);
}

const withoutRemarks = (text: string): string => text.replace(/"[^"\n]*"|(?:#|\/\/).*/g, " ");
const wordsOf = (text: string): string[] => [...new Set(withoutRemarks(text).match(/[\w$]+/g))];

/** Warns of each operand that its row's meaning never names, not even through a definition. */
export function checkFieldsUsed(
  rows: readonly Row[],
  shared: Partial<Record<keyof SharedValues, string>>,
): void {
  const { definitions = "", before = "", after = "" } = shared;
  const bodies = withoutRemarks(definitions)
    .split(/\bdef\b/)
    .map(wordsOf);
  const defined = new Map(bodies.map(([name, ...words]) => [name, words]));
  const always = wordsOf(`${before}\n${after}`);
  for (const { spec, bits, meaning } of rows) {
    const used = new Set([...wordsOf(spec.meaning), ...always]);
    for (const word of used) for (const inner of defined.get(word) ?? []) used.add(inner);
    const unused = [...bits.places.keys()].filter((letter) => !used.has(letter));
    if (unused.length > 0) {
      const letters = unused.map((letter) => `"${letter}"`).join(" or ");
      meaning?.report.warn(
        meaning,
        `the meaning of "${spec.mnemonic}" does not use the field ${letters}`,
      );
    }
  }
}

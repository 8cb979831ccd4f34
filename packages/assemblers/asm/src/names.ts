import type { NamedOperand } from "@scrapyard/cpu";
import { didYouMean } from "@scrapyard/text";
import type { Syntax } from "./syntax.ts";
import { SourceError, type Token } from "./token.ts";

interface Spellings {
  readonly exact: ReadonlyMap<string, number>;
  readonly lowerCase: ReadonlyMap<string, number>;
}

const spellingsByOperand = new WeakMap<NamedOperand, Spellings>();

/** The names of an operand's values, without those that have none. */
export function listNames({ names }: NamedOperand): string[] {
  return Object.values(names);
}

function spellingsOf(operand: NamedOperand): Spellings {
  let spellings = spellingsByOperand.get(operand);
  if (!spellings) {
    const all = [
      ...Object.entries(operand.names).map(([field, name]) => [name, Number(field)] as const),
      ...Object.entries(operand.aliases ?? {}),
    ];
    const lowerCase = new Map(all.map(([name, field]) => [name.toLowerCase(), field]));
    spellings = { exact: new Map(all), lowerCase };
    spellingsByOperand.set(operand, spellings);
  }
  return spellings;
}

/** The field value of a register's or a choice's name, if the text is one. */
export function fieldForName(
  operand: NamedOperand,
  text: string,
  syntax: Syntax,
): number | undefined {
  const { exact, lowerCase } = spellingsOf(operand);
  return syntax.caseSensitiveKeywords ? exact.get(text) : lowerCase.get(text.toLowerCase());
}

/** The field value of a register or a choice. Throws an error that lists the names. */
export function readName(operand: NamedOperand, token: Token, syntax: Syntax): number {
  const field = fieldForName(operand, token.text, syntax);
  if (field !== undefined) return field;
  const what = operand.kind === "register" ? "a register" : operand.label;
  // A number is no slip for the register that has its digit.
  const isNumber = operand.kind === "register" && syntax.parseNumber(token.text) !== undefined;
  const hint = isNumber ? "" : didYouMean(token.text, listNames(operand));
  throw new SourceError(
    token,
    `expected ${what} (${listNames(operand).join(" ")}), not "${token.text}"${hint}`,
  );
}

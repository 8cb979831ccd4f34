import { COMMON_SYNTAX, SourceError, type Statement, type Syntax } from "@scrapyard/asm";

const MAY_BE_NUMBER = /^[-+\d_]/;

/** Decimal, `0x`, octal after a 0, or `0b`, which takes no sign. Every `_` is dropped first. */
function parseNumber(written: string): number | undefined {
  if (!MAY_BE_NUMBER.test(written)) return undefined;
  const text = written.replaceAll("_", "");
  if (/^0b[01]+$/i.test(text)) return Number(text);
  const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const magnitude = /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  return sign === "-" ? 0 - magnitude : magnitude;
}

/** Only blanks part words, and only a word that begins with `#` starts a comment. */
export const SYNTAX: Syntax = {
  ...COMMON_SYNTAX,
  comment: /(?<!\S)#/,
  token: /\S+/g,
  name: /^\.\S+$/,
  colonLabels: false,
  // A label starts with a dot, so there is no need to check each against the registers.
  registersAsLabels: true,
  caseSensitiveKeywords: true,
  parseNumber,
};

const HABITS: readonly { readonly pattern: RegExp; readonly cure: string }[] = [
  { pattern: /,/, cure: "CR16 assembly has no commas; only spaces separate operands" },
  { pattern: /#/, cure: "a comment needs a space before its #" },
  { pattern: /^(;|\/\/)/, cure: "a comment starts with #" },
  { pattern: /:$/, cure: "a label is written .name, alone on its line" },
  { pattern: /^[-+]?0[0-7]*[89]\d*$/, cure: "a number with a leading 0 is octal" },
  { pattern: /^[-+]0b/i, cure: "a binary number takes no sign" },
  { pattern: /^r15$/, cure: "register 15 is called rsp" },
];

/** For a line that has failed: the error that names a habit from other assemblers, if it has one. */
export function foreignHabitIn({ mnemonic, operands }: Statement): SourceError | undefined {
  for (const word of [mnemonic, ...operands].filter(({ text }) => !SYNTAX.name.test(text))) {
    const habit = HABITS.find(({ pattern }) => pattern.test(word.text));
    if (habit) return new SourceError(word, `unexpected "${word.text}": ${habit.cure}`);
  }
  return undefined;
}

import { COMMON_SYNTAX, SourceError, type Syntax, type Token } from "@scrapyard/asm";

/** Java's literals, as the original is written in it. Binary takes no sign. */
function parseNumber(written: string): number | undefined {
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

/** Throws on what other assemblers take and this one never does, to name the cause. */
export function refuseForeignHabits(words: readonly Token[]): void {
  for (const word of words) {
    if (SYNTAX.name.test(word.text)) continue;
    const habit = HABITS.find(({ pattern }) => pattern.test(word.text));
    if (habit) throw new SourceError(word, `unexpected "${word.text}": ${habit.cure}`);
  }
}

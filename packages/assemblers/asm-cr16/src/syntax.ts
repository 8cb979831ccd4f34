import { type Advice, COMMON_SYNTAX, type Syntax } from "@scrapyard/asm";

const MAY_BE_NUMBER = /^[-+\d_]/;
/** The team's assembler refuses it, so it is not read as an expression either. */
export const SIGNED_BINARY: RegExp = /^[-+]0b[01_]*$/i;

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
  dotLabels: true,
  // A label starts with a dot, so there is no need to check each against the registers.
  registersAsLabels: true,
  caseSensitiveKeywords: true,
  parseNumber,
};

export const ADVICE: Advice = {
  halt: "BUC -1",
  nop: "NOP",
  missing: { movi: "MOVIL loads a register's low byte, and MOVIU its high byte" },
  habits: [
    { pattern: /,/, cure: "CR16 assembly has no commas; only spaces separate operands" },
    { pattern: /^[-+]#/, cure: "a hex number is written 0x1F" },
    { pattern: /#/, cure: "a comment needs a space before its #" },
    { pattern: /:$/, cure: "a label is written .name, alone on its line" },
    { pattern: /^[-+]?0[0-7]*[89]\d*$/, cure: "a number with a leading 0 is octal" },
    { pattern: SIGNED_BINARY, cure: "a binary number takes no sign" },
    { pattern: /^r15$/, cure: "register 15 is called rsp" },
    { pattern: /^R(\d+|SP|sp)$/, cure: "registers are in lower case" },
  ],
};

/** How a dialect's text is cut into tokens, and how its names and numbers are spelt. */
export interface Syntax {
  /** Matches where a comment starts. */
  readonly comment: RegExp;
  /** Matches each token; needs the `g` flag. What it skips only separates tokens. */
  readonly token: RegExp;
  /** Matches a whole label name. */
  readonly name: RegExp;
  /** Whether `name:` at the start of a line defines a label. `token` must keep the colon on it. */
  readonly colonLabels: boolean;
  /** Whether a lone `.name` on a line is a label, even if it is spelt like a directive. */
  readonly dotLabels?: boolean;
  /** Whether a lone `(name)` on a line is a label too. */
  readonly bracketLabels?: boolean;
  /** Whether a second `name:` on a line is an error. */
  readonly oneLabelPerLine?: boolean;
  /** Whether `Loop` and `loop` are two labels. */
  readonly caseSensitiveLabels: boolean;
  /** Whether mnemonics and registers must be in the instruction table's own case. */
  readonly caseSensitiveKeywords: boolean;
  /** Whether a label may have the name of a register. */
  readonly registersAsLabels: boolean;
  /** Whether a space may stand inside `offset(base)`. */
  readonly spacesInBrackets: boolean;
  /** The value of a number, or undefined if the text is none. */
  parseNumber(text: string): number | undefined;
}

/** A reader of decimal and `0x` numbers with an optional `-`, and of `0b` and `+` if asked. */
export function numberParser(allow: { binary: boolean; plus: boolean }): Syntax["parseNumber"] {
  const sign = allow.plus ? "[-+]?" : "-?";
  const pattern = new RegExp(`^(${sign})(\\d+|0x[\\da-f]+${allow.binary ? "|0b[01]+" : ""})$`, "i");
  return (text) => {
    const match = pattern.exec(text);
    if (!match) return undefined;
    return match[1] === "-" ? 0 - Number(match[2]) : Number(match[2]);
  };
}

/** The source of a pattern that matches just this text. */
export function escapeForPattern(text: string): string {
  return text.replace(/\W/g, "\\$&");
}

/** What most dialects have: `#` comments, `name:` labels, commas as spaces, `offset(base)`. */
export const COMMON_SYNTAX: Syntax = {
  comment: /#/,
  token: /[^\s,:()]+:?|[:()]/g,
  name: /^[A-Za-z_]\w*$/,
  colonLabels: true,
  caseSensitiveLabels: true,
  caseSensitiveKeywords: false,
  registersAsLabels: false,
  spacesInBrackets: true,
  parseNumber: numberParser({ binary: true, plus: false }),
};

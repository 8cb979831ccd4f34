import {
  type Assembly,
  checkRange,
  type Range,
  SourceError,
  sliceToken,
  type Token,
  WORD_RANGE,
} from "@scrapyard/asm";

/** A value as it is written: perhaps a label, plus a sum of numbers and constants. */
export interface Sum {
  readonly label: Token | undefined;
  readonly offset: number;
}

const SIGNED_TERM = /([-+]?)([^-+]*)/g;

function readSum({ syntax, symbols }: Assembly, token: Token, labelAllowed: boolean): Sum {
  let label: Token | undefined;
  let offset = 0;
  for (const { 0: whole, 1: sign, 2: text, index } of token.text.matchAll(SIGNED_TERM)) {
    if (whole === "") break;
    const term = sliceToken(token, index + sign.length, index + whole.length);
    const symbol = symbols.find(text);
    const value = symbol && "constant" in symbol ? symbol.constant : syntax.parseNumber(text);
    if (value !== undefined) offset += sign === "-" ? -value : value;
    else if (!symbols.isName(text))
      throw new SourceError(token, `expected a number or a constant, not "${token.text}"`);
    else if (labelAllowed && index === 0 && sign !== "-") label = term;
    else if (symbol)
      throw new SourceError(term, `the label "${text}" cannot stand here; li loads an address`);
    else
      throw new SourceError(
        term,
        `"${text}" is no constant defined above this line${symbols.suggest(text)}`,
      );
  }
  return { label, offset };
}

/** Numbers and constants joined by `+` or `-`, whose sum must be in range. */
export function readConstant(
  assembly: Assembly,
  token: Token,
  range: Range,
  what?: string,
): number {
  return checkRange(token, readSum(assembly, token, false).offset, range, what);
}

/** A value for `li`, `liw` or `.word`, whose first term may be a label. */
export function readWord(assembly: Assembly, token: Token): Sum {
  const sum = readSum(assembly, token, true);
  if (!sum.label) checkRange(token, sum.offset, WORD_RANGE);
  return sum;
}

/** The word that a sum stands for, once the labels have their addresses. */
export function resolve({ symbols }: Assembly, { label, offset }: Sum): number {
  return ((label ? symbols.addressOf(label) : 0) + offset) & 0xffff;
}

/** Whether a token is a bare name that is not a constant, as a jump's target must be. */
export function isLabel({ symbols }: Assembly, { text }: Token): boolean {
  return symbols.isName(text) && !("constant" in (symbols.find(text) ?? {}));
}

/** The token, if it is a label. Throws otherwise. */
export function expectLabel(assembly: Assembly, token: Token): Token {
  if (isLabel(assembly, token)) return token;
  const hint = token.text.startsWith(".") ? "; a use of a label has no dot" : "";
  throw new SourceError(token, `expected a label, not "${token.text}"${hint}`);
}

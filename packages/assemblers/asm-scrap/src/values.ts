import {
  type Assembly,
  checkRange,
  type Expression,
  SourceError,
  type Token,
  WORD_RANGE,
} from "@scrapyard/asm";

/** A word for page zero. Two with the same key share a slot. */
export interface PoolValue {
  readonly key: string;
  word(): number;
}

/** A label's address, plus an offset. */
export function addressValue({ symbols }: Assembly, label: Token, offset = 0): PoolValue {
  return {
    key: `${symbols.key(label.text)}+${offset & 0xffff}`,
    word: () => symbols.addressOf(label) + offset,
  };
}

/** The value of a token's expression. */
export function poolValue(
  assembly: Assembly,
  token: Token,
  { constant, place }: Expression,
): PoolValue {
  if (place) return addressValue(assembly, place.label, place.offset);
  if (constant !== undefined) {
    checkRange(token, constant, WORD_RANGE);
    return { key: `+${constant & 0xffff}`, word: () => constant };
  }
  const value = assembly.numberOrLabel(token);
  return { key: `=${token.text}`, word: () => value(0) };
}

/** The token, if it is a label. Throws otherwise. */
export function expectLabel(assembly: Assembly, token: Token): Token {
  if (assembly.isLabel(token)) return token;
  const hint = token.text.startsWith(".") ? "; a use of a label has no dot" : "";
  throw new SourceError(token, `expected a label, not "${token.text}"${hint}`);
}

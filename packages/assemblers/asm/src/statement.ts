import { SourceError, type Token } from "./token.ts";

/** A mnemonic or directive with its operands. */
export interface Statement {
  readonly mnemonic: Token;
  readonly operands: readonly Token[];
}

/** Throws unless a statement has `count` operands; `usage` shows how it is written. */
export function expectOperands(
  { mnemonic, operands }: Statement,
  count: number,
  usage: string,
): void {
  if (operands.length > count) {
    throw new SourceError(operands[count], `unexpected "${operands[count].text}"; write ${usage}`);
  }
  if (operands.length < count) {
    throw new SourceError(operands.at(-1) ?? mnemonic, `an operand is missing; write ${usage}`);
  }
}

/** A statement that a pseudo-instruction stands for. Its strings are blamed on the mnemonic. */
export function derive(
  { mnemonic: { source, column } }: Statement,
  mnemonic: string,
  ...operands: readonly (Token | string)[]
): Statement {
  const toToken = (part: Token | string): Token =>
    typeof part === "string" ? { text: part, source, column } : part;
  return { mnemonic: toToken(mnemonic), operands: operands.map(toToken) };
}

import { type Assembly, emitInstruction, type Statement, type Token } from "@scrapyard/asm";

/** Assembles one real instruction of a pseudo-instruction. Strings are operands that it adds. */
export function emitPart(
  assembly: Assembly,
  { mnemonic: place }: Statement,
  mnemonic: string,
  ...operands: (Token | string)[]
): void {
  const asToken = (part: Token | string): Token =>
    typeof part === "string" ? { ...place, text: part } : part;
  emitInstruction(assembly, { mnemonic: asToken(mnemonic), operands: operands.map(asToken) });
}

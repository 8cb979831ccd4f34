import {
  checkEven,
  checkRange,
  constantExpression,
  type ExpressionFunction,
  SourceError,
  WORD_RANGE,
} from "@scrapyard/asm";

/** A value's bits 15:3, which go into ui. */
export function upperBits(value: number): number {
  return (value >> 3) & 0x1fff;
}

/** A value's bits 2:0, which go into the instruction itself. */
export function lowerBits(value: number): number {
  return value & 7;
}

/** How many words lie from one address to another. */
export function wordsTo(target: number, address: number): number {
  return (target - address) / 2;
}

/** Part of a number, or of a label's word address, which is what `lw`, `sw` and `jalr` need. */
function partOf(part: (value: number) => number): ExpressionFunction["apply"] {
  return ({ constant, addresses, value }, token) => {
    const ofNumber = (number: number): number => part(checkRange(token, number, WORD_RANGE));
    if (constant !== undefined) return constantExpression(ofNumber(constant));
    if (addresses === 1)
      return { addresses: 0, value: (address) => part(checkEven(token, value(address)) / 2) };
    return { addresses: 0, value: (address) => ofNumber(value(address)) };
  };
}

export const FUNCTIONS: readonly ExpressionFunction[] = [
  {
    name: "%hi",
    usage: "%hi(value)",
    help: "Bits 15:3 of a number, or of a label's word address; for lui",
    apply: partOf(upperBits),
  },
  {
    name: "%lo",
    usage: "%lo(value)",
    help: "Bits 2:0 of a number, or of a label's word address",
    apply: partOf(lowerBits),
  },
  {
    name: "%rel",
    usage: "%rel(label)",
    help: "What lui needs for a branch to the label in the next word",
    apply({ addresses, value }, token) {
      if (addresses !== 1) throw new SourceError(token, `expected a label, not "${token.text}"`);
      const distance = (address: number): number =>
        wordsTo(checkEven(token, value(address)), address + 2);
      return { addresses: 0, value: (address) => upperBits(distance(address)) };
    },
  },
];

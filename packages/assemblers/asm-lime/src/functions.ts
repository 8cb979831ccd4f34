import { type Assembly, type Keyword, SourceError, type Token, type Value } from "@scrapyard/asm";

/** A value's bits 15:3, which go into ui. */
export function upperBits(value: number): number {
  return (value >> 3) & 0x1fff;
}

/** A value's bits 2:0, which go into the instruction itself. */
export function lowerBits(value: number): number {
  return value & 7;
}

/** How many words a label lies ahead of an address. */
export function wordsTo({ symbols }: Assembly, label: Token, address: number): number {
  return (symbols.addressOf(label) - address) / 2;
}

interface OperandFunction extends Keyword {
  read(assembly: Assembly, argument: Token): Value;
}

/** Part of a number, or of a label's word address, which is what `lw`, `sw` and `jalr` need. */
function partOf(part: (value: number) => number): OperandFunction["read"] {
  return (assembly, argument) => {
    const value = assembly.numberOrLabel(argument);
    const unit = assembly.symbols.isName(argument.text) ? 2 : 1;
    return (address) => part(value(address) / unit);
  };
}

export const FUNCTIONS: readonly OperandFunction[] = [
  {
    name: "%hi",
    usage: "%hi(value)",
    help: "Bits 15:3 of a number, or of a label's word address; for lui",
    read: partOf(upperBits),
  },
  {
    name: "%lo",
    usage: "%lo(value)",
    help: "Bits 2:0 of a number, or of a label's word address",
    read: partOf(lowerBits),
  },
  {
    name: "%rel",
    usage: "%rel(label)",
    help: "What lui needs for a branch to the label in the next word",
    read(assembly, label) {
      if (!assembly.symbols.isName(label.text)) {
        throw new SourceError(label, `expected a label, not "${label.text}"`);
      }
      return (address) => upperBits(wordsTo(assembly, label, address + 2));
    },
  },
];

const CALL = /^(%\w+)\s*\(([^()]*)\)$/;

/** The value of `%hi(…)`, `%lo(…)` or `%rel(…)`; undefined for a token with no `%`. */
export function readFunction(assembly: Assembly, token: Token): Value | undefined {
  if (!token.text.startsWith("%")) return undefined;
  const [, name = "", inside = ""] = CALL.exec(token.text) ?? [];
  const known = FUNCTIONS.find((each) => each.name === name.toLowerCase());
  if (!known) {
    const usages = FUNCTIONS.map(({ usage }) => usage).join(", ");
    throw new SourceError(token, `expected one of ${usages}, not "${token.text}"`);
  }
  const column = token.column + token.text.length - ")".length - inside.trimStart().length;
  return known.read(assembly, { ...token, text: inside.trim(), column });
}

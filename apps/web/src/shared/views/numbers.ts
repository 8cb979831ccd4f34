import { signExtend } from "@scrapyard/core-bus";

export const RADIXES = ["hex", "signed", "unsigned", "binary"] as const;
export type Radix = (typeof RADIXES)[number];

const BASES: Readonly<Record<Radix, number>> = { hex: 16, signed: 10, unsigned: 10, binary: 2 };
const DIGITS: Readonly<Record<number, RegExp>> = { 2: /^[01]+$/, 10: /^\d+$/, 16: /^[\da-f]+$/ };

/** The most characters that a word takes. */
export const WORD_CHARACTERS: Readonly<Record<Radix, number>> = {
  hex: 4,
  signed: 6,
  unsigned: 5,
  binary: 16,
};

/** A value of some width in a radix. Only whole words have a sign. */
export function formatValue(value: number, radix: Radix, bits = 16): string {
  if (radix === "hex") return value.toString(16).padStart(Math.ceil(bits / 4), "0");
  if (radix === "binary") return value.toString(2).padStart(bits, "0");
  return String(radix === "signed" && bits === 16 ? signExtend(value, bits) : value);
}

/** A value for use in a sentence, where nothing else tells its radix. */
export function describeValue(value: number, radix: Radix): string {
  return (radix === "hex" ? "0x" : radix === "binary" ? "0b" : "") + formatValue(value, radix);
}

/** A count with its thousands marked. */
export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/**
 * Reads what a person typed for a value from 0 to `max`. It is in `radix` unless a prefix says
 * otherwise, and a word may be negative. Throws a RangeError that says what would do.
 */
export function parseValue(text: string, radix: Radix, max = 0xffff): number {
  // In hex, 0b12 is a number without a prefix.
  const pattern = radix === "hex" ? /^(-?)(0x|#|0b(?=.{3}))?(.*)$/ : /^(-?)(0x|#|0b)?(.*)$/;
  const [, minus, prefix, digits] = pattern.exec(text.toLowerCase().replace(/[\s_]/g, "")) ?? [];
  const base = { "0x": 16, "0b": 2, "#": 10 }[prefix] ?? BASES[radix];
  if (!DIGITS[base].test(digits)) {
    const kind = BASES[radix] === 10 ? "decimal" : radix;
    throw new RangeError(`"${text}" is not a ${kind} number (0x starts hex, 0b binary, # decimal)`);
  }
  const value = Number.parseInt(minus + digits, base);
  const min = max === 0xffff ? -0x8000 : 0;
  if (value < min || value > max) {
    throw new RangeError(`${text} is out of range: ${min} to ${max} (0x${max.toString(16)})`);
  }
  return value < 0 ? value & max : Math.abs(value);
}

/** Stands for a value that is not known. */
export const UNKNOWN = "····";

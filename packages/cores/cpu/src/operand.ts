import { signExtend } from "@scrapyard/core-bus";

/** An operand written as a name: a register, or another choice such as a condition. */
export interface NamedOperand {
  readonly kind: "register" | "choice";
  /** What help and messages call it, such as `rd`. */
  readonly label: string;
  /** The name of each field value, as written. A hole, or a value past the end, has no name. */
  readonly names: readonly string[];
  /** Further spellings, with their field values. */
  readonly aliases?: Readonly<Record<string, number>>;
}

/** An operand written as a number. Its field takes the low bits. */
export interface NumberOperand {
  readonly kind: "number";
  readonly label: string;
  /** The range that the assembler accepts, counted from `base`. */
  readonly min: number;
  readonly max: number;
  /** The field is two's complement. If left out: whether `min` is negative. */
  readonly signed?: boolean;
  /** The number is written so many times its field, which `min`, `max` and `fromLabel` are about. */
  readonly scale?: number;
  /** Print it in hex. */
  readonly hex?: boolean;
  /** For a relative field that is written as an address: what the field counts from. */
  base?(address: number): number;
  /** Lets a label stand here: the number it means in an instruction at `address`. */
  fromLabel?(target: number, address: number): number;
}

/** One operand of an instruction. */
export type Operand = NamedOperand | NumberOperand;

export function isSigned(operand: NumberOperand): boolean {
  return operand.signed ?? operand.min < 0;
}

/** Makes operands that name these registers, each under its own label, such as `rd`. */
export function registerOperands(
  names: readonly string[],
  aliases: Readonly<Record<string, number>> = {},
): (label: string) => NamedOperand {
  return (label) => ({ kind: "register", label, names, aliases });
}

/** Aliases that spell each register by its number, such as `x0` to `x7`. */
export function numberedAliases(prefix: string, names: readonly string[]): Record<string, number> {
  return Object.fromEntries(names.map((_, number) => [`${prefix}${number}`, number]));
}

/** How a field is written in an instruction at `address`, or undefined if it cannot be. */
export function formatOperand(
  operand: Operand,
  field: number,
  bits: number,
  address: number,
): string | undefined {
  if (operand.kind !== "number") return operand.names[field];
  const offset = isSigned(operand) ? signExtend(field, bits) : field;
  if (offset < operand.min || offset > operand.max) return undefined;
  const value = offset * (operand.scale ?? 1) + (operand.base?.(address) ?? 0);
  if (operand.base && (value < 0 || value > 0xffff)) return undefined;
  return operand.hex && value > 9 ? `0x${value.toString(16)}` : String(value);
}

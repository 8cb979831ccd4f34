/** The low 16 bits of a value, as an unsigned number. */
export function toWord(value: number): number {
  return value & 0xffff;
}

/** The low 16 bits of a value, read as two's complement. */
export function toSigned(value: number): number {
  return (value << 16) >> 16;
}

/** The low `bits` bits of a value, read as two's complement. */
export function signExtend(value: number, bits: number): number {
  return (value << (32 - bits)) >> (32 - bits);
}

/** Bits `high` down to `low` of a value, as Verilog's `value[high:low]`. */
export function bitField(value: number, high: number, low: number): number {
  return (value >>> low) & ((2 << (high - low)) - 1);
}

/** A word as four lower-case hex digits. */
export function hexWord(value: number): string {
  return toWord(value).toString(16).padStart(4, "0");
}

/** A word as sixteen binary digits. */
export function binaryWord(value: number): string {
  return toWord(value).toString(2).padStart(16, "0");
}

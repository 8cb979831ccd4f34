import { toSigned } from "@scrapyard/core-bus";

/**
 * A 16-bit ALU. Each operation takes unsigned words, returns the result, and leaves it and the
 * status outputs on the ALU until the next operation, so that nothing is allocated.
 * Which outputs become flags is each CPU's own business.
 */
export class Alu {
  /** The last result, 0 to 65,535. */
  result = 0;
  /** Carry out of an addition, or borrow of a subtraction; false after anything else. */
  carry = false;
  /** The signed result of an addition or subtraction did not fit; false after anything else. */
  overflow = false;
  private a = 0;
  private b = 0;

  /** The result is 0. */
  get zero(): boolean {
    return this.result === 0;
  }

  /** Bit 15 of the result is set. */
  get negative(): boolean {
    return this.result >= 0x8000;
  }

  /** The last operands were equal. */
  get equal(): boolean {
    return this.a === this.b;
  }

  /** The last `a` was above the last `b`, unsigned. */
  get above(): boolean {
    return this.a > this.b;
  }

  /** The last `a` was below the last `b`, unsigned. */
  get below(): boolean {
    return this.a < this.b;
  }

  /** The last `a` was greater than the last `b`, signed. Right even when `a - b` overflows. */
  get greater(): boolean {
    return toSigned(this.a) > toSigned(this.b);
  }

  /** The last `a` was less than the last `b`, signed. Right even when `a - b` overflows. */
  get less(): boolean {
    return toSigned(this.a) < toSigned(this.b);
  }

  /** `a + b + carryIn`. */
  add(a: number, b: number, carryIn = 0): number {
    const sum = a + b + carryIn;
    this.output(a, b, sum);
    this.carry = sum > 0xffff;
    this.overflow = ((a ^ sum) & (b ^ sum) & 0x8000) !== 0;
    return this.result;
  }

  /** `a - b - borrowIn`. */
  subtract(a: number, b: number, borrowIn = 0): number {
    const difference = a - b - borrowIn;
    this.output(a, b, difference);
    this.carry = difference < 0;
    this.overflow = ((a ^ b) & (a ^ difference) & 0x8000) !== 0;
    return this.result;
  }

  /** The low word of `a * b`, which is the same signed and unsigned. */
  multiply(a: number, b: number): number {
    return this.output(a, b, Math.imul(a, b));
  }

  /** Bitwise and. */
  and(a: number, b: number): number {
    return this.output(a, b, a & b);
  }

  /** Bitwise or. */
  or(a: number, b: number): number {
    return this.output(a, b, a | b);
  }

  /** Bitwise exclusive or. */
  xor(a: number, b: number): number {
    return this.output(a, b, a ^ b);
  }

  /** Every bit of `a` inverted. */
  not(a: number): number {
    return this.output(a, 0, ~a);
  }

  /** `a` itself. */
  pass(a: number): number {
    return this.output(a, 0, a);
  }

  /** `a` shifted left; 0 from a count of 16 on. */
  shiftLeft(a: number, count: number): number {
    return this.output(a, count, count > 15 ? 0 : a << count);
  }

  /** `a` shifted right, filling with zeros; 0 from a count of 16 on. */
  shiftRight(a: number, count: number): number {
    return this.output(a, count, count > 15 ? 0 : a >> count);
  }

  /** `a` shifted right, filling with its sign; all sign bits from a count of 15 on. */
  shiftRightSigned(a: number, count: number): number {
    return this.output(a, count, toSigned(a) >> Math.min(count, 15));
  }

  private output(a: number, b: number, result: number): number {
    this.a = a;
    this.b = b;
    this.carry = false;
    this.overflow = false;
    this.result = result & 0xffff;
    return this.result;
  }
}

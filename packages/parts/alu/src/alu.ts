import { toSigned } from "@scrapyard/core-bus";

/**
 * A 16-bit ALU. Each operation takes unsigned words, returns the result, and leaves it and the
 * status outputs on the ALU until the next operation, so that nothing is allocated.
 * Which outputs become flags is each CPU's own business.
 */
export class Alu {
  /** The last result, 0 to 65,535. */
  result = 0;
  private a = 0;
  private b = 0;
  /** Bit n is the carry or borrow into bit n of the result, and bit 16 the one out of it. */
  private carries = 0;

  /** Carry out of an addition, or borrow of a subtraction; false after anything else. */
  get carry(): boolean {
    return (this.carries & 0x10000) !== 0;
  }

  /** The signed result of an addition or subtraction did not fit; false after anything else. */
  get overflow(): boolean {
    return ((this.carries ^ (this.carries >> 1)) & 0x8000) !== 0;
  }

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
    return this.a << 16 > this.b << 16;
  }

  /** The last `a` was less than the last `b`, signed. Right even when `a - b` overflows. */
  get less(): boolean {
    return this.a << 16 < this.b << 16;
  }

  /** `a + b + carryIn`. */
  add(a: number, b: number, carryIn = 0): number {
    const sum = a + b + carryIn;
    return this.output(a, b, sum, a ^ b ^ sum);
  }

  /** `a - b - borrowIn`. */
  subtract(a: number, b: number, borrowIn = 0): number {
    const difference = a - b - borrowIn;
    return this.output(a, b, difference, a ^ b ^ difference);
  }

  /** The low word of `a * b`, which is the same signed and unsigned. */
  multiply(a: number, b: number): number {
    return this.output(a, b, Math.imul(a, b), 0);
  }

  /** Bitwise and. */
  and(a: number, b: number): number {
    return this.output(a, b, a & b, 0);
  }

  /** Bitwise or. */
  or(a: number, b: number): number {
    return this.output(a, b, a | b, 0);
  }

  /** Bitwise exclusive or. */
  xor(a: number, b: number): number {
    return this.output(a, b, a ^ b, 0);
  }

  /** Every bit of `a` inverted. */
  not(a: number): number {
    return this.output(a, 0, ~a, 0);
  }

  /** `a` itself. */
  pass(a: number): number {
    return this.output(a, 0, a, 0);
  }

  /** `a` shifted left; 0 from a count of 16 on. */
  shiftLeft(a: number, count: number): number {
    return this.output(a, count, count > 15 ? 0 : a << count, 0);
  }

  /** `a` shifted right, filling with zeros; 0 from a count of 16 on. */
  shiftRight(a: number, count: number): number {
    return this.output(a, count, count > 15 ? 0 : a >> count, 0);
  }

  /** `a` shifted right, filling with its sign; all sign bits from a count of 15 on. */
  shiftRightSigned(a: number, count: number): number {
    return this.output(a, count, toSigned(a) >> Math.min(count, 15), 0);
  }

  private output(a: number, b: number, result: number, carries: number): number {
    this.a = a;
    this.b = b;
    this.carries = carries;
    this.result = result & 0xffff;
    return result & 0xffff;
  }
}

import { Alu } from "@scrapyard/alu";
import { FLAG } from "./registers.ts";
import { ALU_OP } from "./signals.ts";

// Copied into the module for speed: see docs/performance.md.
const { CARRY, LOW, NEGATIVE, OVERFLOW, ZERO } = FLAG;
const OP = ALU_OP;

/** The shared ALU, with CR16's operation codes and its rules for the five flags. */
export class FlagAlu {
  private readonly alu = new Alu();

  /** `rdest op operand`. The hardware calls these two ports `I_B` and `I_A`. */
  operate(operation: number, rdest: number, operand: number): number {
    const { alu } = this;
    switch (operation) {
      case OP.SUB:
        return alu.subtract(rdest, operand);
      case OP.ADD:
        return alu.add(rdest, operand);
      case OP.ADDC:
        return alu.add(rdest, operand, 1);
      case OP.MUL:
        return alu.multiply(rdest, operand);
      case OP.NOT:
        return alu.not(operand);
      case OP.AND:
        return alu.and(rdest, operand);
      case OP.OR:
        return alu.or(rdest, operand);
      case OP.XOR:
        return alu.xor(rdest, operand);
      case OP.LSH:
        return alu.shiftLeft(rdest, operand & 15);
      case OP.RSH:
        return alu.shiftRight(rdest, operand & 15);
      default:
        return alu.shiftRightSigned(rdest, operand & 15);
    }
  }

  /** The flag word for the operation that has just been done. */
  flags(operation: number): number {
    const { alu } = this;
    if (operation === OP.MUL) return 0;
    const common = (alu.zero ? ZERO : 0) | (alu.overflow ? OVERFLOW : 0);
    if (operation === OP.SUB)
      return common | (alu.above ? CARRY | LOW : 0) | (alu.greater ? NEGATIVE : 0);
    if (operation !== OP.ADD && operation !== OP.ADDC) return common;
    // An overflow leaves the result with the opposite sign of the true sum.
    const negative = alu.negative !== alu.overflow;
    return common | (alu.carry ? CARRY : 0) | (alu.above ? LOW : 0) | (negative ? NEGATIVE : 0);
  }
}

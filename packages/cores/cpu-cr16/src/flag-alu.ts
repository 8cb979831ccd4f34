import { Alu } from "@scrapyard/alu";
import { FLAG } from "./registers.ts";
import { ALU_OP } from "./signals.ts";

// Copied into the module for speed: see docs/performance.md.
const { CARRY, LOW, NEGATIVE, OVERFLOW, ZERO } = FLAG;
const OP = ALU_OP;

/** The shared ALU, with CR16's operation codes and its rules for the five flags. */
export class FlagAlu {
  /** The flag word of the last operation. */
  flags = 0;
  private readonly alu = new Alu();

  /** `rdest op operand`. The hardware calls these two ports `I_B` and `I_A`. */
  operate(operation: number, rdest: number, operand: number): number {
    const { alu } = this;
    let flags = 0;
    switch (operation) {
      case OP.SUB:
        alu.subtract(rdest, operand);
        flags = (alu.above ? CARRY | LOW : 0) | (alu.greater ? NEGATIVE : 0);
        break;
      case OP.ADD:
      case OP.ADDC:
        alu.add(rdest, operand, operation === OP.ADDC ? 1 : 0);
        flags = (alu.carry ? CARRY : 0) | (alu.above ? LOW : 0);
        // An overflow leaves the result with the opposite sign of the true sum.
        if (alu.negative !== alu.overflow) flags |= NEGATIVE;
        break;
      case OP.MUL:
        this.flags = 0;
        return alu.multiply(rdest, operand);
      case OP.NOT:
        alu.not(operand);
        break;
      case OP.AND:
        alu.and(rdest, operand);
        break;
      case OP.OR:
        alu.or(rdest, operand);
        break;
      case OP.XOR:
        alu.xor(rdest, operand);
        break;
      case OP.LSH:
        alu.shiftLeft(rdest, operand & 15);
        break;
      case OP.RSH:
        alu.shiftRight(rdest, operand & 15);
        break;
      default:
        alu.shiftRightSigned(rdest, operand & 15);
    }
    this.flags = flags | (alu.zero ? ZERO : 0) | (alu.overflow ? OVERFLOW : 0);
    return alu.result;
  }
}

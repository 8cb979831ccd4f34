import { type CpuState, ILLEGAL_INSTRUCTION, type Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import { OPCODE } from "./operations.ts";
import { SLOT } from "./registers.ts";

/** A word address is doubled, so its bit 15 is lost. */
const WORD_INDEX = 0x7fff;

/** For bits 6:0 of a word: the opcode as one hex digit, and func4, where there is one, as the next. */
const OPERATIONS = Uint8Array.from({ length: 128 }, (_, bits) => {
  const opcode = bits & 7;
  return (opcode << 4) | (opcode < OPCODE.LUI ? bits >> 3 : 0);
});

/** Bits 12:7, sign-extended. */
const imm6 = (word: number): number => (word << 19) >> 26;

const shiftRightSigned = (value: number, amount: number): number =>
  (value << 16) >> (16 + (amount & 15));

/** The fast engine. Case labels are literal so that the switch becomes a jump table. */
export function runFast(state: CpuState, slice: Readonly<Slice>): void {
  const { memory, registers: r } = state;
  const { breakpoints, unguarded } = slice;
  let pc = r[SLOT.PC];
  let upper = r[SLOT.UI] << 3;
  let instructionsLeft = slice.instructions | 0;
  let cyclesLeft = slice.cycles | 0;

  running: do {
    const word = memory[pc >> 1];
    const d = word >> 13;
    const a = r[(word >> 10) & 7];
    const low = (word >> 7) & 7; // r2, or imm3
    const wide = upper | low;
    let next = pc + 2;
    let cycles = 4;

    switch (OPERATIONS[word & 0x7f]) {
      case 0x00: // add
        r[d] = a + r[low];
        break;
      case 0x01: // sub
        r[d] = a - r[low];
        break;
      case 0x02: // and
        r[d] = a & r[low];
        break;
      case 0x03: // or
        r[d] = a | r[low];
        break;
      case 0x04: // xor
        r[d] = a ^ r[low];
        break;
      case 0x05: // sll
      case 0x07: // sla
        r[d] = a << (r[low] & 15);
        break;
      case 0x06: // srl
        r[d] = a >> (r[low] & 15);
        break;
      case 0x08: // sra
        r[d] = shiftRightSigned(a, r[low]);
        break;
      case 0x10: // addi
        r[d] = a + wide;
        break;
      case 0x11: // xori
        r[d] = a ^ wide;
        break;
      case 0x12: // ori
        r[d] = a | wide;
        break;
      case 0x13: // andi
        r[d] = a & wide;
        break;
      case 0x14: // subi
        r[d] = a - wide;
        break;
      case 0x15: // slli
        r[d] = a << (wide & 15);
        break;
      case 0x16: // srli
        r[d] = a >> (wide & 15);
        break;
      case 0x17: // srai
        r[d] = shiftRightSigned(a, wide);
        break;
      case 0x18: // lw
        r[d] = memory[(a + wide) & WORD_INDEX];
        cycles = 5;
        break;
      case 0x19: // sw
        writeWord(state, (a + wide) & WORD_INDEX, r[d]);
        break;
      case 0x1a: // jalr
        r[d] = next;
        next = a + 2 * wide;
        cycles = 3;
        break;
      case 0x1b: // beq
        if (a === r[d]) next = pc + 2 * wide;
        break;
      case 0x1c: // blt
        if ((a - r[d]) << 16 > 0) next = pc + 2 * wide;
        break;
      case 0x1d: // bne
        if (a !== r[d]) next = pc + 2 * wide;
        break;
      case 0x1e: // bge
        if ((a - r[d]) << 16 <= 0) next = pc + 2 * wide;
        break;
      case 0x20: // inc
        r[d] += imm6(word);
        break;
      case 0x21: // dec
        r[d] -= imm6(word);
        break;
      case 0x22: // slipl
      case 0x24: // slipa
        r[d] <<= imm6(word) & 15;
        break;
      case 0x23: // sripl
        r[d] >>= imm6(word) & 15;
        break;
      case 0x25: // sripa
        r[d] = shiftRightSigned(r[d], imm6(word));
        break;
      case 0x26: // set
        r[d] = imm6(word);
        break;
      case 0x30: // lui
        upper = word & 0xfff8;
        cycles = 2;
        break;
      case 0x40: // jal
        r[d] = next;
        next = 2 * ((word >> 3) & 0x3ff);
        cycles = 3;
        break;
      default:
        state.fault = ILLEGAL_INSTRUCTION;
        break running;
    }

    instructionsLeft--;
    cyclesLeft -= cycles;
    next &= 0xfffe;
    if (next === pc) {
      state.halted = true;
      break;
    }
    pc = next;
  } while (instructionsLeft > 0 && cyclesLeft > 0 && (unguarded === true || breakpoints[pc] === 0));

  r[SLOT.PC] = pc;
  r[SLOT.UI] = upper >> 3;
  state.instructions += slice.instructions - instructionsLeft;
  state.cycles += slice.cycles - cyclesLeft;
}

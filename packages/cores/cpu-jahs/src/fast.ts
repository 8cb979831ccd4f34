import * as words from "@scrapyard/core-bus";
import { type CpuState, ILLEGAL_INSTRUCTION, type Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import { MEMORY_WORDS, SLOT } from "./registers.ts";

// Copied into the module for speed: see docs/performance.md.
const { signExtend, toSigned } = words;
const { ZERO, ACC, CR, RA, INPUT, READY } = SLOT;
const ADDRESS_MASK = MEMORY_WORDS - 1;

/** The opcode or, where that is 0, 0x10 plus funct. */
const operationOf = (word: number): number => word >> 12 || 0x10 + (word & 0xff);

const assign = (r: Uint16Array, s: number, value: number): void => {
  if (s !== ZERO) r[s] = value;
};

const branchTarget = (next: number, word: number): number => (next + signExtend(word, 12)) & 0xffff;

const jumpTarget = (next: number, word: number): number => (next & 0xf000) | (word & 0xfff);

/** The fast engine. Case labels are literal so that the switch becomes a jump table. */
export function runFast(state: CpuState, slice: Readonly<Slice>): void {
  const { memory, registers: r } = state;
  const { breakpoints, unguarded } = slice;
  let pc = r[SLOT.PC];
  let instructionsLeft = slice.instructions | 0;
  let cyclesLeft = slice.cycles | 0;

  running: do {
    const word = memory[pc & ADDRESS_MASK];
    const s = (word >> 8) & 15;
    const imm = word & 0xff;
    let next = (pc + 1) & 0xffff;
    let cycles = 5;

    switch (operationOf(word)) {
      case 0x01: // lm
        r[ACC] = memory[(r[s] + signExtend(word, 8)) & ADDRESS_MASK];
        cycles = 7;
        break;
      case 0x02: // sm
        writeWord(state, (r[s] + signExtend(word, 8)) & ADDRESS_MASK, r[ACC]);
        break;
      case 0x03: // bez
        if (r[CR] === 0) next = branchTarget(next, word);
        cycles = 4;
        break;
      case 0x04: // benz
        if (r[CR] !== 0) next = branchTarget(next, word);
        cycles = 4;
        break;
      case 0x05: // si
        assign(r, s, signExtend(word, 8));
        break;
      case 0x06: // srj
        r[RA] = next;
        next = jumpTarget(next, word);
        cycles = 4;
        break;
      case 0x07: // j
        next = jumpTarget(next, word);
        cycles = 4;
        break;
      case 0x08: // lui
        assign(r, s, imm << 8);
        cycles = 4;
        break;
      case 0x09: // ori
        assign(r, s, r[s] | imm);
        break;
      case 0x0a: // andi
        assign(r, s, r[s] & imm);
        break;
      case 0x0b: // addi
        assign(r, s, r[s] + signExtend(word, 8));
        break;
      case 0x0c: // sli
        assign(r, s, imm < 16 ? r[ACC] << imm : 0);
        break;
      case 0x0d: // sri
        assign(r, s, imm < 16 ? r[ACC] >> imm : 0);
        break;
      case 0x10: // add
        r[ACC] += r[s];
        break;
      case 0x11: // sub
        r[ACC] -= r[s];
        break;
      case 0x12: // slt
        r[CR] = toSigned(r[s]) < toSigned(r[ACC]) ? 1 : 0;
        break;
      case 0x13: // sgt
        r[CR] = toSigned(r[s]) > toSigned(r[ACC]) ? 1 : 0;
        break;
      case 0x14: // sr
        r[ACC] = r[s];
        cycles = 4;
        break;
      case 0x15: // cr
        assign(r, s, r[ACC]);
        cycles = 4;
        break;
      case 0x16: // eq
        r[CR] = r[s] === r[ACC] ? 1 : 0;
        break;
      case 0x17: // or
        r[ACC] |= r[s];
        break;
      case 0x18: // and
        r[ACC] &= r[s];
        break;
      case 0x19: // jr
        next = r[s];
        cycles = 4;
        break;
      case 0x1a: // ri
        assign(r, s, r[INPUT]);
        cycles = 4;
        break;
      case 0x1b: // pr
        r[CR] = r[READY];
        cycles = 4;
        break;
      default:
        state.fault = ILLEGAL_INSTRUCTION;
        break running;
    }

    instructionsLeft--;
    cyclesLeft -= cycles;
    if (next === pc) {
      state.halted = true;
      break;
    }
    pc = next;
  } while (instructionsLeft > 0 && cyclesLeft > 0 && (unguarded === true || breakpoints[pc] === 0));

  r[SLOT.PC] = pc;
  state.instructions += slice.instructions - instructionsLeft;
  state.cycles += slice.cycles - cyclesLeft;
}

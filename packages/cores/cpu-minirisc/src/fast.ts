import { type CpuState, ILLEGAL_INSTRUCTION, type Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import * as immediates from "./immediates.ts";
import { RETURN_WORD } from "./instructions.ts";
import { SLOT } from "./registers.ts";

// Copied into the module for speed: see docs/performance.md.
const { ZERO, RA, IN, PC } = SLOT;
const { branchDistance, iTypeImmediate, jumpDistance, storeOffset } = immediates;
const RETURN = RETURN_WORD;

const writeRd = (r: Uint16Array, word: number, value: number): void => {
  const rd = (word >> 4) & 15;
  if (rd !== ZERO && rd !== IN) r[rd] = value;
};

const wordIndex = (byteAddress: number): number => (byteAddress & 0xffff) >> 1;

/** The fast engine. It switches on the funct bit and the opcode; literal labels make a jump table. */
export function runFast(state: CpuState, slice: Readonly<Slice>): void {
  const { memory, registers: r } = state;
  const { breakpoints, unguarded } = slice;
  let pc = r[PC];
  let instructionsLeft = slice.instructions | 0;
  let cyclesLeft = slice.cycles | 0;

  running: do {
    const word = memory[pc >> 1];
    const a = r[(word >> 8) & 15];
    const b = r[word >> 12];
    let next = pc + 2;

    switch (word & 15) {
      case 0b0_000: // add
        writeRd(r, word, a + b);
        cyclesLeft -= 4;
        break;
      case 0b1_000: // sub
        writeRd(r, word, a - b);
        cyclesLeft -= 4;
        break;
      case 0b0_001: // addi
        writeRd(r, word, a + iTypeImmediate(word));
        cyclesLeft -= 5;
        break;
      case 0b1_001: // lw
        writeRd(r, word, memory[wordIndex(a + iTypeImmediate(word))]);
        cyclesLeft -= 5;
        break;
      case 0b0_010: // sw
      case 0b1_010:
        writeWord(state, wordIndex(a + storeOffset(word)), b);
        cyclesLeft -= 4;
        break;
      case 0b0_011: // beq
        if (a === b) next = pc + 2 * branchDistance(word);
        cyclesLeft -= 3;
        break;
      case 0b1_011: // bgt
        if (a << 16 > b << 16) next = pc + 2 * branchDistance(word);
        cyclesLeft -= 3;
        break;
      case 0b0_100: // jal
      case 0b1_100:
        writeRd(r, word, next);
        next = word === RETURN ? r[RA] : pc + 2 * jumpDistance(word);
        cyclesLeft -= 3;
        break;
      default:
        state.fault = ILLEGAL_INSTRUCTION;
        break running;
    }

    instructionsLeft--;
    next &= 0xfffe;
    if (next === pc) {
      state.halted = true;
      break;
    }
    pc = next;
  } while (instructionsLeft > 0 && cyclesLeft > 0 && (unguarded === true || breakpoints[pc] === 0));

  r[PC] = pc;
  state.instructions += slice.instructions - instructionsLeft;
  state.cycles += slice.cycles - cyclesLeft;
}

import type { CpuState, IoBus, Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import * as arithmetic from "./arithmetic.ts";
import { CONDITIONS_BY_FLAGS } from "./conditions.ts";
import { FLAG_MASK, SLOT } from "./registers.ts";

// Copied into the module for speed: see docs/performance.md.
const store = writeWord;
const { RSP, PC, FLAGS } = SLOT;
const { add, assign, compare, multiply, shiftRightSigned, subtract } = arithmetic;
const HOLDING = CONDITIONS_BY_FLAGS;

/** FETCH and DECODE. */
const CLOCKS_BEFORE_ACCESS = 2;

/** For bits 15:4 of a word: the opcode, or for the two that bits 7:4 extend, a code from 0x10 on. */
const OPERATIONS = Uint8Array.from({ length: 0x1000 }, (_, bits) => {
  const opcode = bits >> 8;
  if (opcode === 0x0) return 0x10 | (bits & 15);
  return opcode === 0xf ? 0x20 | (bits & 15) : opcode;
});

/** The two operations that halt by going to themselves. */
const BRANCH = 0x0c;
const JUMP = 0x22;

const signedByte = (word: number): number => ((word << 24) >> 24) & 0xffff;

/** rsrc in a register form, whose opcode is 0, and otherwise the immediate. */
const signedOperand = (r: Uint16Array, word: number): number =>
  word < 0x1000 ? r[word & 15] : signedByte(word);

/**
 * The fast engine. Case labels are literal so that the switch becomes a jump table. Every word
 * takes 3 cycles, even an unassigned one, and a case counts only what it takes beyond those.
 */
export function runFast(state: CpuState, slice: Readonly<Slice>, external: IoBus): void {
  const { memory, registers: r } = state;
  const { breakpoints, unguarded } = slice;
  const mirror = memory.length - 1;
  const lastCycle = state.cycles + slice.cycles;
  let pc = r[PC];
  let flags = r[FLAGS];
  let instructionsLeft = slice.instructions | 0;
  let cyclesLeft = slice.cycles | 0;

  do {
    const word = memory[pc & mirror];
    const d = (word >> 8) & 15;
    const s = word & 15;
    let next = pc + 1;

    const operation = OPERATIONS[word >> 4];
    switch (operation) {
      case 0x01: // ADDI
      case 0x10: // ADD
        flags = add(r, d, signedOperand(r, word), 0);
        break;
      case 0x02: // ADDCI
      case 0x11: // ADDC
        flags = add(r, d, signedOperand(r, word), 1);
        break;
      case 0x03: // MULI
      case 0x12: // MUL
        flags = multiply(r, d, signedOperand(r, word));
        break;
      case 0x04: // SUBI
      case 0x13: // SUB
        flags = subtract(r, d, signedOperand(r, word));
        break;
      case 0x05: // CMPI
      case 0x14: // CMP
        flags = compare(r[d], signedOperand(r, word));
        break;
      case 0x06: // NOTI
        flags = assign(r, d, ~(word & 0xff));
        break;
      case 0x07: // ANDI
        flags = assign(r, d, r[d] & word & 0xff);
        break;
      case 0x08: // ORI
        flags = assign(r, d, r[d] | (word & 0xff));
        break;
      case 0x09: // XORI
        flags = assign(r, d, r[d] ^ (word & 0xff));
        break;
      case 0x0a: // MOVIL
        r[d] = (r[d] & 0xff00) | (word & 0xff);
        break;
      case 0x0b: // MOVIU
        r[d] = (word << 8) | (r[d] & 0xff);
        break;
      case 0x0c: // B
        if (((HOLDING[flags] >> d) & 1) === 0) break;
        next += signedByte(word);
        cyclesLeft -= 1;
        break;
      case 0x0d: // CALLD
        store(state, r[RSP]-- & mirror, next);
        next += (word << 20) >> 20;
        cyclesLeft -= 1;
        break;
      case 0x15: // NOT
        flags = assign(r, d, ~r[s]);
        break;
      case 0x16: // AND
        flags = assign(r, d, r[d] & r[s]);
        break;
      case 0x17: // OR
        flags = assign(r, d, r[d] | r[s]);
        break;
      case 0x18: // XOR
        flags = assign(r, d, r[d] ^ r[s]);
        break;
      case 0x19: // LSH
      case 0x1d: // ALSH
        flags = assign(r, d, r[d] << (r[s] & 15));
        break;
      case 0x1a: // LSHI
      case 0x1e: // ALSHI
        flags = assign(r, d, r[d] << s);
        break;
      case 0x1b: // RSH
        flags = assign(r, d, r[d] >> (r[s] & 15));
        break;
      case 0x1c: // RSHI
        flags = assign(r, d, r[d] >> s);
        break;
      case 0x1f: // ARSH
        flags = shiftRightSigned(r, d, r[s]);
        break;
      case 0x20: // ARSHI
        flags = shiftRightSigned(r, d, s);
        break;
      case 0x21: // MOV
        r[d] = r[s];
        break;
      case 0x22: // J
        if (((HOLDING[flags] >> d) & 1) === 0) break;
        next = r[s];
        cyclesLeft -= 2;
        break;
      case 0x23: // CALL
        next = r[s];
        store(state, r[RSP]-- & mirror, pc + 1);
        cyclesLeft -= 2;
        break;
      case 0x24: // RET
        next = memory[++r[RSP] & mirror];
        cyclesLeft -= 3;
        break;
      case 0x25: // LPC
        r[d] = pc;
        break;
      case 0x26: // LSF
        r[d] = flags;
        break;
      case 0x27: // SSF
        flags = r[s] & FLAG_MASK;
        break;
      case 0x28: // PUSH
        store(state, r[RSP] & mirror, r[s]);
        r[RSP]--;
        cyclesLeft -= 1;
        break;
      case 0x29: // POP
        r[d] = memory[++r[RSP] & mirror];
        cyclesLeft -= 1;
        break;
      case 0x2a: // LOAD
        r[d] = memory[r[s] & mirror];
        cyclesLeft -= 1;
        break;
      case 0x2b: // STORE
        store(state, r[d] & mirror, r[s]);
        cyclesLeft -= 1;
        break;
      case 0x2c: // LOADX
        r[d] = external.read(r[s], lastCycle - cyclesLeft + CLOCKS_BEFORE_ACCESS);
        cyclesLeft -= 1;
        break;
      case 0x2d: // STOREX
        external.write(r[d], r[s], lastCycle - cyclesLeft + CLOCKS_BEFORE_ACCESS);
        cyclesLeft -= 1;
        break;
    }

    instructionsLeft--;
    cyclesLeft -= 3;
    next &= 0xffff;
    if (next === pc && (operation === BRANCH || operation === JUMP)) {
      state.halted = true;
      break;
    }
    pc = next;
  } while (instructionsLeft > 0 && cyclesLeft > 0 && (unguarded === true || breakpoints[pc] === 0));

  r[PC] = pc;
  r[FLAGS] = flags;
  state.instructions += slice.instructions - instructionsLeft;
  state.cycles += slice.cycles - cyclesLeft;
}

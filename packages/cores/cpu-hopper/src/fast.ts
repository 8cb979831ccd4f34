import * as words from "@scrapyard/core-bus";
import type { CpuState, Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import * as addresses from "./addresses.ts";
import * as conditions from "./conditions.ts";
import { FAULT, SLOT } from "./registers.ts";

// Copied into the module for speed: see docs/performance.md.
const store = writeWord;
const { signExtend, toSigned } = words;
const { indexOf, isForbidden, next, prev } = addresses;
const { conditionHolds, flagFor } = conditions;

/** Bit 3: LM in an R instruction, link in a J instruction. */
const LMC = 8;
const J_FORMAT = 0xf;
/** In place of the opcode of an instruction whose condition fails. */
const SKIPPED = 0x10;

// Sets of opcodes, a bit for each.
const I_FORMAT = (1 << 0x1) | (1 << 0x3) | (1 << 0x7) | (1 << 0xd);
const WITHOUT_LM = I_FORMAT | (1 << 0xa) | (1 << 0xb) | (1 << J_FORMAT) | (1 << SKIPPED);

/** Writes a signed result to register d, unless it overflows. */
const assignChecked = (r: Uint16Array, d: number, result: number): string | undefined => {
  if (result !== toSigned(result)) return FAULT.OVERFLOW;
  r[d] = result;
  return undefined;
};

/** The fast engine. Case labels are literal so that the switch becomes a jump table. */
export function runFast(state: CpuState, slice: Readonly<Slice>): void {
  const { memory, registers: r } = state;
  const { breakpoints, unguarded } = slice;
  let pc = r[SLOT.PC];
  let sp = r[SLOT.SP];
  let flag = r[SLOT.FLAG];
  let instructionsLeft = slice.instructions | 0;
  let cyclesLeft = slice.cycles | 0;
  let fault: string | undefined;

  do {
    if (isForbidden(pc, sp)) {
      fault = FAULT.SEGMENT;
      break;
    }
    const word = memory[indexOf(pc)];
    const d = (word >> 8) & 15;
    let opcode = word >> 12;
    let b = r[(word >> 4) & 15];
    let nextPc = next(pc);
    let cycles = 3;

    if (opcode === J_FORMAT) {
      if (nextPc > sp) {
        fault = FAULT.SEGMENT;
        break;
      }
      b = memory[indexOf(nextPc)];
      nextPc = next(nextPc);
    }
    if (!conditionHolds(word, flag) && ((I_FORMAT >> opcode) & 1) === 0) opcode = SKIPPED;
    if (word & LMC && ((WITHOUT_LM >> opcode) & 1) === 0) {
      if (isForbidden(b, sp)) {
        fault = FAULT.SEGMENT;
        break;
      }
      b = memory[indexOf(b)];
      cycles = 4;
    }

    switch (opcode) {
      case 0x0: // add
        fault = assignChecked(r, d, toSigned(r[d]) + toSigned(b));
        break;
      case 0x1: // addi
        fault = assignChecked(r, d, toSigned(r[d]) + signExtend(word, 8));
        break;
      case 0x2: // sto
        if (isForbidden(b, sp)) fault = FAULT.SEGMENT;
        else store(state, indexOf(b), r[d]);
        break;
      case 0x3: // lui
        r[d] = word << 8;
        cycles = 2;
        break;
      case 0x4: // sub
        fault = assignChecked(r, d, toSigned(r[d]) - toSigned(b));
        break;
      case 0x5: // cmp
        flag = flagFor(r[d] - b);
        break;
      case 0x6: // cp
        r[d] = b;
        break;
      case 0x7: // cpi
        r[d] = signExtend(word, 8);
        cycles = 2;
        break;
      case 0x8: // and
        r[d] &= b;
        break;
      case 0x9: // xor
        r[d] ^= b;
        break;
      case 0xa: // push
        sp = prev(sp);
        store(state, indexOf(sp), r[d]);
        break;
      case 0xb: // pop
        if (isForbidden(sp, sp)) {
          fault = FAULT.SEGMENT;
          break;
        }
        r[d] = memory[indexOf(sp)];
        sp = next(sp);
        break;
      case 0xc: // or
        r[d] |= b;
        break;
      case 0xd: // ori
        r[d] |= word & 0xff;
        break;
      case 0xe: // jr
        nextPc = b;
        break;
      case 0xf: // jl, jal
        if (word & LMC) r[d] = nextPc;
        nextPc = b;
        break;
      default: // skipped
        cycles = 2;
    }
    if (fault !== undefined) break;

    instructionsLeft--;
    cyclesLeft -= cycles;
    if (nextPc === pc) {
      state.halted = true;
      break;
    }
    pc = nextPc;
  } while (instructionsLeft > 0 && cyclesLeft > 0 && (unguarded === true || breakpoints[pc] === 0));

  r[SLOT.PC] = pc;
  r[SLOT.SP] = sp;
  r[SLOT.FLAG] = flag;
  state.fault = fault;
  state.instructions += slice.instructions - instructionsLeft;
  state.cycles += slice.cycles - cyclesLeft;
}

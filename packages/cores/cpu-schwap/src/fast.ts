import { type CpuState, ILLEGAL_INSTRUCTION, type IoBus, type Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import { FUNCTION, isUnary } from "./opcodes.ts";
import { BANKS, GROUP, SLOT } from "./registers.ts";
import { strobeReads, writeWired } from "./wired-groups.ts";

// Copied into the module for speed: see docs/performance.md.
const { Z0, PC, CONSTANTS: FIRST_WIRED, KERNEL, USER_PC } = SLOT;
const { fixed: FIXED, window: WINDOW } = BANKS;
const PORTS_OFFSET = GROUP.PORTS * WINDOW;
/** A bit for each function code that exists. */
const FUNCTIONS = Object.values(FUNCTION).reduce<number>((mask, code) => mask | (1 << code), 0);

function signed(word: number): number {
  return (word << 16) >> 16;
}

function slotOf(register: number, groupOffset: number): number {
  return register < FIXED ? register : register + groupOffset;
}

function compute(code: number, a: number, b: number): number {
  switch (code) {
    case 0x0: // and
      return a & b;
    case 0x1: // orr
      return a | b;
    case 0x2: // xor
      return a ^ b;
    case 0x3: // not
      return ~a;
    case 0x4: // tsc
      return ~a + 1;
    case 0x5: // slt
      return signed(a) < signed(b) ? 1 : 0;
    case 0x6: // sgt
      return signed(a) > signed(b) ? 1 : 0;
    case 0x7: // sll
      return b > 15 ? 0 : a << b;
    case 0x8: // srl
      return b > 15 ? 0 : a >> b;
    case 0x9: // sra
      return signed(a) >> Math.min(b, 15);
    case 0xa: // add
      return a + b;
    case 0xb: // sub
      return a - b;
    default: // cpy
      return b;
  }
}

/** `sudo` 1 to 15 and `scp`: enters or leaves kernel mode, and returns where user code resumes. */
function setMode(r: Uint16Array, kernel: number, pc: number): number {
  if (r[KERNEL] === 0 && kernel === 1) r[USER_PC] = pc;
  const resume = r[KERNEL] === 1 ? r[USER_PC] : pc;
  r[KERNEL] = kernel;
  return resume;
}

/** The fast engine. Case labels are literal so that the switches become jump tables. */
export function runFast(state: CpuState, slice: Readonly<Slice>, io: IoBus): void {
  const { memory, registers: r } = state;
  const { breakpoints } = slice;
  const endCycle = state.cycles + slice.cycles;
  let pc = r[PC];
  let groupOffset = r[SLOT.GROUP] * WINDOW;
  let instructionsLeft = slice.instructions;
  let cyclesLeft = slice.cycles;

  do {
    const word = memory[pc];
    const x = slotOf((word >> 8) & 15, groupOffset);
    const y = slotOf((word >> 4) & 15, groupOffset);
    const f = word & 15;
    let next = pc + 1;
    r[PC] = next;
    // The slot that the last clock writes, if any; and the count of clocks, 0 for an illegal word.
    let target = -1;
    let result = 0;
    let cycles = 3;

    switch (word >> 12) {
      case 0x0: // fn x y
        cycles = (FUNCTIONS >> f) & 1 ? 4 : 0;
        target = x;
        result = compute(f, r[x], r[y]);
        break;
      case 0x1: {
        // fn x y imm
        cycles = (FUNCTIONS >> f) & 1 ? 4 : 0;
        if (cycles === 0) break;
        const immediate = memory[next & 0xffff];
        r[PC] = next + 1;
        if (y < FIRST_WIRED) r[y] = immediate;
        else writeWired(r, y, immediate, io, endCycle - cyclesLeft + 1);
        next = r[PC];
        target = x;
        result = compute(f, r[isUnary(f) ? y : x], r[y]);
        break;
      }
      case 0x2: // beq
        if (r[x] === r[y]) next += f;
        break;
      case 0x3: // bne
        if (r[x] !== r[y]) next += f;
        break;
      case 0x4: // bgt
        if (signed(r[x]) > signed(r[y])) next += f;
        break;
      case 0x5: // blt
        if (signed(r[x]) < signed(r[y])) next += f;
        break;
      case 0x6: // jr
        next = (x === PC ? next : r[x]) + ((word << 24) >> 24);
        break;
      case 0x7: // r
        cycles = 5;
        target = y;
        result = memory[(r[x] + f) & 0xffff];
        break;
      case 0x8: // w
        cycles = 4;
        writeWord(state, (r[x] + f) & 0xffff, r[y]);
        break;
      case 0xa: // scp
        cycles = 2;
        next = setMode(r, 0, next);
        break;
      case 0xe: // rsh
        groupOffset = f * WINDOW;
        r[SLOT.GROUP] = f;
        break;
      case 0xf: // sudo
        cycles = 2;
        if (f === 0) {
          state.halted = true;
        } else {
          setMode(r, 1, next);
          next = f;
        }
        break;
      default:
        cycles = 0;
    }
    if (cycles === 0) {
      state.fault = ILLEGAL_INSTRUCTION;
      break;
    }

    instructionsLeft--;
    cyclesLeft -= cycles;
    if (target >= 0) {
      if (target === PC) next = result;
      else if (target < FIRST_WIRED) r[target] = result;
      else writeWired(r, target, result, io, endCycle - cyclesLeft - 1);
      r[Z0] = 0;
    }
    if (groupOffset === PORTS_OFFSET) strobeReads(r, word, io, endCycle - cyclesLeft - 1);
    pc = next & 0xffff;
    if (word >> 12 === 0xf && f === 0) break;
  } while (instructionsLeft > 0 && cyclesLeft > 0 && breakpoints[pc] === 0);

  r[PC] = pc;
  state.instructions += slice.instructions - instructionsLeft;
  state.cycles += slice.cycles - cyclesLeft;
}

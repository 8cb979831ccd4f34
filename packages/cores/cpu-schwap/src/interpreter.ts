import { type CpuState, ILLEGAL_INSTRUCTION, type Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import { FUNCTION } from "./opcodes.ts";
import { mayNameDevice } from "./ports.ts";
import { BANKS, GROUP, SLOT, WRITE_TARGETS } from "./registers.ts";

// Copied into the module for speed: see docs/performance.md.
const { Z0, PC, GROUP: SCH_LATCH, KERNEL, USER_PC } = SLOT;
const { fixed: FIXED, window: WINDOW } = BANKS;
const { not: NOT, tsc: TSC } = FUNCTION;
const TARGETS = WRITE_TARGETS;
const store = writeWord;
const PORTS_OFFSET = GROUP.PORTS * WINDOW;
/** A bit for each function code that exists. */
const FUNCTIONS = Object.values(FUNCTION).reduce<number>((mask, code) => mask | (1 << code), 0);

const signed = (word: number): number => (word << 16) >> 16;

const slotOf = (register: number, groupOffset: number): number =>
  register < FIXED ? register : register + groupOffset;

const compute = (code: number, a: number, b: number): number => {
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
};

/** Ends an instruction by writing a register, and returns the next pc. */
const writeBack = (r: Uint16Array, slot: number, value: number, pc: number): number => {
  if (slot === PC) return value;
  if (slot !== Z0) r[slot < FIXED ? slot : TARGETS[slot]] = value;
  return pc;
};

/**
 * Runs instructions without their strobes: unless the slice is a single instruction, it stops before
 * one that may have any. V8 keeps more in registers in a loop without calls. Case labels are literal so
 * that the switches become jump tables.
 */
export function interpret(state: CpuState, slice: Readonly<Slice>): void {
  const { memory, registers: r } = state;
  const { breakpoints, unguarded } = slice;
  const stopOffset = slice.instructions > 1 ? PORTS_OFFSET : -1;
  let pc = r[PC];
  let groupOffset = r[SCH_LATCH] * WINDOW;
  // `| 0` lets V8 keep the counters as plain integers.
  let instructionsLeft = slice.instructions | 0;
  let cyclesLeft = slice.cycles | 0;

  running: do {
    const word = memory[pc];
    if (groupOffset === stopOffset && mayNameDevice(word)) break;
    const x = slotOf((word >> 8) & 15, groupOffset);
    const y = slotOf((word >> 4) & 15, groupOffset);
    const f = word & 15;
    let next = pc + 1;
    r[PC] = next;

    switch (word >> 12) {
      case 0x0: // fn x y
        if (((FUNCTIONS >> f) & 1) === 0) {
          state.fault = ILLEGAL_INSTRUCTION;
          break running;
        }
        next = writeBack(r, x, compute(f, r[x], r[y]), next);
        cyclesLeft--;
        break;
      case 0x1: // fn x y imm
        if (((FUNCTIONS >> f) & 1) === 0) {
          state.fault = ILLEGAL_INSTRUCTION;
          break running;
        }
        r[PC] = next + 1;
        r[TARGETS[y]] = memory[next & 0xffff];
        next = y === PC ? r[PC] : next + 1;
        next = writeBack(r, x, compute(f, r[f === NOT || f === TSC ? y : x], r[y]), next);
        r[Z0] = 0; // It may have held the immediate.
        cyclesLeft--;
        break;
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
        next = writeBack(r, y, memory[(r[x] + f) & 0xffff], next);
        cyclesLeft -= 2;
        break;
      case 0x8: // w
        store(state, (r[x] + f) & 0xffff, r[y]);
        cyclesLeft--;
        break;
      case 0xa: // scp
        if (r[KERNEL] === 1) next = r[USER_PC];
        r[KERNEL] = 0;
        cyclesLeft++;
        break;
      case 0xe: // rsh
        r[SCH_LATCH] = f;
        groupOffset = f * WINDOW;
        break;
      case 0xf: // sudo
        if (f === 0) {
          state.halted = true;
          pc = next;
          instructionsLeft--;
          cyclesLeft -= 2;
          break running;
        }
        if (r[KERNEL] === 0) r[USER_PC] = next;
        r[KERNEL] = 1;
        next = f;
        cyclesLeft++;
        break;
      default:
        state.fault = ILLEGAL_INSTRUCTION;
        break running;
    }

    instructionsLeft--;
    // The cases above have counted how they differ from these three clocks.
    cyclesLeft -= 3;
    pc = next & 0xffff;
  } while (instructionsLeft > 0 && cyclesLeft > 0 && (unguarded === true || breakpoints[pc] === 0));

  r[PC] = pc;
  state.instructions += slice.instructions - instructionsLeft;
  state.cycles += slice.cycles - cyclesLeft;
}

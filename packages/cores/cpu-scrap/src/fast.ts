import { signExtend, toSigned } from "@scrapyard/core-bus";
import { type CpuState, ILLEGAL_INSTRUCTION, type Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import { conditionHolds } from "./conditions.ts";
import {
  ADDRESS_MASK,
  CARRY,
  FLAGS,
  freeNoteSlot,
  GREATER,
  HIGHER,
  NOTE,
  NOTE_READY,
  OVERFLOW,
  PC,
  ZERO,
} from "./registers.ts";

// Bits 7:4 of the instructions that share an opcode.
const LOAD = 0x0;
const STOR = 0x4;
const JCOND = 0xc;
const LSH = 0x4;
const ASH = 0x6;

/** In place of the next address: the word is no instruction. */
const ILLEGAL = -1;

function zeroFlag(result: number): number {
  return (result & 0xffff) === 0 ? ZERO : 0;
}

function addFlags(a: number, b: number): number {
  const sum = a + b;
  return zeroFlag(sum) | ((a ^ sum) & (b ^ sum) & 0x8000 ? OVERFLOW : 0);
}

function subtractFlags(a: number, b: number): number {
  const difference = a - b;
  return (
    zeroFlag(difference) |
    (a < b ? CARRY : 0) |
    ((a ^ b) & (a ^ difference) & 0x8000 ? OVERFLOW : 0)
  );
}

function compareFlags(a: number, b: number): number {
  return (a === b ? ZERO : 0) | (a > b ? HIGHER : 0) | (toSigned(a) > toSigned(b) ? GREATER : 0);
}

/** STORE_MIDI_NOTE. Only the outside raises `noteready`, so it can only open a slice. */
function storeMidiNote(state: CpuState): void {
  const slot = freeNoteSlot(state.memory);
  if (slot >= 0) writeWord(state, slot, state.registers[NOTE]);
  state.registers[NOTE_READY] = 0;
}

/** The fast engine. Case labels are literal so that the switch becomes a jump table. */
export function runFast(state: CpuState, slice: Readonly<Slice>): void {
  const { memory, registers: r } = state;
  const { instructions: instructionLimit, cycles: cycleLimit, breakpoints } = slice;
  let pc = r[PC];
  let flags = r[FLAGS];
  let instructions = 0;
  let cycles = 0;

  if (r[NOTE_READY] !== 0) {
    storeMidiNote(state);
    cycles = 1;
  }
  do {
    const word = memory[pc];
    const d = (word >> 8) & 15;
    const extension = (word >> 4) & 15;
    const a = r[d];
    // An operation has the same code in both forms: here in bits 15:12, there in bits 7:4.
    const isImmediate = word >= 0x1000;
    const byte = word & 0xff;
    let b = isImmediate ? byte : r[word & 15];
    let next = pc + 1;

    switch (isImmediate ? word >> 12 : extension) {
      case 0x0: // wait
        if (word !== 0) next = ILLEGAL;
        break;
      case 0x1: // and, andi
        r[d] = a & b;
        flags = zeroFlag(a & b);
        break;
      case 0x2: // or, ori
        r[d] = a | b;
        flags = zeroFlag(a | b);
        break;
      case 0x3: // xor, xori
        r[d] = a ^ b;
        flags = zeroFlag(a ^ b);
        break;
      case 0x4: {
        const address = r[word & 15] & ADDRESS_MASK;
        if (!isImmediate) {
          next = ILLEGAL;
        } else if (extension === LOAD) {
          r[d] = memory[address];
          cycles++;
        } else if (extension === JCOND) {
          if (conditionHolds(d, flags)) next = address;
        } else if (extension === STOR) {
          writeWord(state, address, a);
        } else {
          next = ILLEGAL;
        }
        break;
      }
      case 0x5: // add, addi
        if (isImmediate) b = signExtend(byte, 8) & 0xffff;
        r[d] = a + b;
        flags = addFlags(a, b);
        break;
      case 0x6: // addu, addui
        r[d] = a + b;
        flags = zeroFlag(a + b) | (a + b > 0xffff ? CARRY : 0);
        break;
      case 0x8: // lsh, ash
        if (isImmediate && (extension === LSH || extension === ASH)) {
          const source = extension === ASH ? toSigned(a) : a;
          r[d] = r[word & 15] & 0x8000 ? source >> 1 : source << 1;
          flags = zeroFlag(r[d]);
        } else {
          next = ILLEGAL;
        }
        break;
      case 0x9: // sub, subi
        if (isImmediate) b = signExtend(byte, 8) & 0xffff;
        r[d] = a - b;
        flags = subtractFlags(a, b);
        break;
      case 0xb: // cmp, cmpi
        if (isImmediate) b = signExtend(byte, 8) & 0xffff;
        flags = compareFlags(a, b);
        break;
      case 0xc: // bcond
        if (!isImmediate) next = ILLEGAL;
        else if (conditionHolds(d, flags)) next = (pc + signExtend(byte, 8)) & ADDRESS_MASK;
        break;
      case 0xd: // mov, movi
        r[d] = b;
        break;
      default:
        next = ILLEGAL;
    }

    if (next === ILLEGAL) {
      state.fault = ILLEGAL_INSTRUCTION;
      // A note's clock belongs to the instruction after it, and a faulting one takes none.
      if (instructions === 0) cycles = 0;
      break;
    }
    instructions++;
    cycles += 3;
    if (next === pc) {
      state.halted = true;
      break;
    }
    pc = next & ADDRESS_MASK;
  } while (instructions < instructionLimit && cycles < cycleLimit && breakpoints[pc] === 0);

  r[PC] = pc;
  r[FLAGS] = flags;
  state.instructions += instructions;
  state.cycles += cycles;
}

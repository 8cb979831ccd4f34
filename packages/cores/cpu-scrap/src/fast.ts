import { type CpuState, ILLEGAL_INSTRUCTION, type Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import { CONDITIONS_BY_FLAGS } from "./conditions.ts";
import { FLAG, freeNoteSlot, MEMORY_WORDS, SLOT } from "./registers.ts";

// Copied into the module for speed: see docs/performance.md.
const { CARRY, GREATER, HIGHER, OVERFLOW, ZERO } = FLAG;
const ADDRESS_MASK = MEMORY_WORDS - 1;
const HOLDING = CONDITIONS_BY_FLAGS;

/** For bits 15:4 of a word: the opcode, joined with bits 7:4 for the three that those extend. */
const OPERATIONS = Uint8Array.from({ length: 0x1000 }, (_, bits) => {
  const opcode = bits >> 8;
  const extension = bits & 15;
  if (opcode === 0x0) return 0x10 | extension;
  if (opcode === 0x4) return 0x20 | extension;
  return opcode === 0x8 ? 0x30 | extension : opcode;
});

const signedByte = (word: number): number => ((word << 24) >> 24) & 0xffff;

const zeroFlag = (result: number): number => ((result & 0xffff) === 0 ? ZERO : 0);

// These four write register d and return the flags.

const assign = (r: Uint16Array, d: number, result: number): number => {
  r[d] = result;
  return zeroFlag(result);
};

const add = (r: Uint16Array, d: number, b: number): number => {
  const a = r[d];
  return assign(r, d, a + b) | ((a ^ (a + b)) & (b ^ (a + b)) & 0x8000 ? OVERFLOW : 0);
};

const addUnsigned = (r: Uint16Array, d: number, b: number): number => {
  const sum = r[d] + b;
  return assign(r, d, sum) | (sum > 0xffff ? CARRY : 0);
};

const subtract = (r: Uint16Array, d: number, b: number): number => {
  const a = r[d];
  return (
    assign(r, d, a - b) | (a < b ? CARRY : 0) | ((a ^ b) & (a ^ (a - b)) & 0x8000 ? OVERFLOW : 0)
  );
};

const compare = (a: number, b: number): number => {
  if (a === b) return ZERO;
  return (a > b ? HIGHER : 0) | ((a ^ 0x8000) > (b ^ 0x8000) ? GREATER : 0);
};

/** STORE_MIDI_NOTE. Only the outside raises `noteready`, so it can only open a slice. */
function storeMidiNote(state: CpuState): void {
  const slot = freeNoteSlot(state.memory);
  if (slot >= 0) writeWord(state, slot, state.registers[SLOT.NOTE]);
  state.registers[SLOT.NOTE_READY] = 0;
}

/** The fast engine. Case labels are literal so that the switch becomes a jump table. */
export function runFast(state: CpuState, slice: Readonly<Slice>): void {
  const { memory, registers: r } = state;
  const { breakpoints, unguarded } = slice;
  let pc = r[SLOT.PC];
  let flags = r[SLOT.FLAGS];
  let instructionsLeft = slice.instructions | 0;
  let cyclesLeft = slice.cycles | 0;

  if (r[SLOT.NOTE_READY] !== 0) {
    storeMidiNote(state);
    cyclesLeft--;
  }
  running: do {
    const word = memory[pc];
    const d = (word >> 8) & 15;
    const s = word & 15;
    let next = pc + 1;

    switch (OPERATIONS[word >> 4]) {
      case 0x01: // andi
        flags = assign(r, d, r[d] & word & 0xff);
        break;
      case 0x02: // ori
        flags = assign(r, d, r[d] | (word & 0xff));
        break;
      case 0x03: // xori
        flags = assign(r, d, r[d] ^ (word & 0xff));
        break;
      case 0x05: // addi
        flags = add(r, d, signedByte(word));
        break;
      case 0x06: // addui
        flags = addUnsigned(r, d, word & 0xff);
        break;
      case 0x09: // subi
        flags = subtract(r, d, signedByte(word));
        break;
      case 0x0b: // cmpi
        flags = compare(r[d], signedByte(word));
        break;
      case 0x0c: // bcond
        if ((HOLDING[flags] >> d) & 1) next = (pc + signedByte(word)) & ADDRESS_MASK;
        break;
      case 0x0d: // movi
        r[d] = word & 0xff;
        break;
      case 0x11: // and
        flags = assign(r, d, r[d] & r[s]);
        break;
      case 0x12: // or
        flags = assign(r, d, r[d] | r[s]);
        break;
      case 0x13: // xor
        flags = assign(r, d, r[d] ^ r[s]);
        break;
      case 0x15: // add
        flags = add(r, d, r[s]);
        break;
      case 0x16: // addu
        flags = addUnsigned(r, d, r[s]);
        break;
      case 0x19: // sub
        flags = subtract(r, d, r[s]);
        break;
      case 0x1b: // cmp
        flags = compare(r[d], r[s]);
        break;
      case 0x1d: // mov
        r[d] = r[s];
        break;
      case 0x20: // load
        r[d] = memory[r[s] & ADDRESS_MASK];
        cyclesLeft--;
        break;
      case 0x24: // stor
        writeWord(state, r[s] & ADDRESS_MASK, r[d]);
        break;
      case 0x2c: // jcond
        if ((HOLDING[flags] >> d) & 1) next = r[s] & ADDRESS_MASK;
        break;
      case 0x34: // lsh
        flags = assign(r, d, r[s] & 0x8000 ? r[d] >> 1 : r[d] << 1);
        break;
      case 0x36: // ash
        flags = assign(r, d, r[s] & 0x8000 ? (r[d] >> 1) | (r[d] & 0x8000) : r[d] << 1);
        break;
      default:
        if (word === 0) break; // wait
        state.fault = ILLEGAL_INSTRUCTION;
        // A note's clock belongs to the instruction after it, and a faulting one takes none.
        if (instructionsLeft === slice.instructions) cyclesLeft = slice.cycles;
        break running;
    }

    instructionsLeft--;
    cyclesLeft -= 3;
    if (next === pc) {
      state.halted = true;
      break;
    }
    pc = next & ADDRESS_MASK;
  } while (instructionsLeft > 0 && cyclesLeft > 0 && (unguarded === true || breakpoints[pc] === 0));

  r[SLOT.PC] = pc;
  r[SLOT.FLAGS] = flags;
  state.instructions += slice.instructions - instructionsLeft;
  state.cycles += slice.cycles - cyclesLeft;
}

import * as words from "@scrapyard/core-bus";
import { type CpuState, ILLEGAL_INSTRUCTION, type Slice } from "@scrapyard/cpu";
import { writeWord } from "@scrapyard/memory";
import { PORTS, SLOT } from "./registers.ts";
import { PHYSICAL, REGIONS } from "./scaler.ts";

// Copied into the module for speed: see docs/performance.md.
const { signExtend, toSigned } = words;
const { IN, OUT } = SLOT;
const SCALER = PHYSICAL;
const CODE = REGIONS.code.first;
const FIRST_PORT = REGIONS.io.base;
const LAST_PORT = FIRST_PORT + PORTS - 1;

const SPECIAL = 0x800;
/** As a destination: no jump is taken. */
const NOWHERE = -1;

const addressIn = (word: number, sp: number): number =>
  word & SPECIAL ? (sp + (word & 0x7ff)) & 0xffff : word & 0x7ff;

const isPort = (physical: number): boolean => physical <= LAST_PORT && physical >= FIRST_PORT;

const load = (memory: Uint16Array, r: Uint16Array, address: number): number => {
  const physical = SCALER[address];
  return isPort(physical) ? r[IN + physical - FIRST_PORT] : memory[physical];
};

const store = (state: CpuState, address: number, value: number): void => {
  const physical = SCALER[address];
  if (isPort(physical)) state.registers[OUT + physical - FIRST_PORT] = value;
  else writeWord(state, physical, value);
};

/** The fast engine. Case labels are literal so that the switch becomes a jump table. */
export function runFast(state: CpuState, slice: Readonly<Slice>): void {
  const { memory, registers: r } = state;
  const { breakpoints, unguarded } = slice;
  // An instruction is a cycle, so one count serves for both.
  const allowed = Math.min(slice.instructions, slice.cycles) | 0;
  let left = allowed;
  let acc = r[SLOT.ACC];
  let sp = r[SLOT.SP];
  let pc = r[SLOT.PC];
  // `delay` and `target` in one: where the jump before this instruction is going.
  let pending = r[SLOT.DELAY] ? r[SLOT.TARGET] : NOWHERE;

  running: do {
    const word = memory[SCALER[pc]];
    const next = pending === NOWHERE ? (pc + 1) & 0xffff : pending;
    let destination = NOWHERE;

    switch (word >> 12) {
      case 0x0: // add
        acc = (acc + load(memory, r, addressIn(word, sp))) & 0xffff;
        break;
      case 0x1: // addi
        acc = (acc + (word & 0xfff)) & 0xffff;
        break;
      case 0x2: // sub
        acc = (acc - load(memory, r, addressIn(word, sp))) & 0xffff;
        break;
      case 0x3: // li
        acc = word & 0xfff;
        break;
      case 0x4: // lw
        acc = load(memory, r, addressIn(word, sp));
        break;
      case 0x5: // sw
        store(state, addressIn(word, sp), acc);
        break;
      case 0x6: // seq
        acc = acc === load(memory, r, addressIn(word, sp)) ? 1 : 0;
        break;
      case 0x7: // sne
        acc = acc !== load(memory, r, addressIn(word, sp)) ? 1 : 0;
        break;
      case 0x8: // sgt
        acc = toSigned(acc) > toSigned(load(memory, r, addressIn(word, sp))) ? 1 : 0;
        break;
      case 0x9: // slt
        acc = toSigned(acc) < toSigned(load(memory, r, addressIn(word, sp))) ? 1 : 0;
        break;
      case 0xa: // j
        destination = CODE + (word & 0xfff);
        break;
      case 0xb: // jal
        store(state, sp, next + 1);
        destination = CODE + (word & 0xfff);
        break;
      case 0xc: // jnz
        if (acc !== 0) destination = CODE + (word & 0xfff);
        break;
      case 0xd: // ret
        destination = load(memory, r, sp);
        break;
      case 0xe: // sbr
        sp = (sp + signExtend(word, 12)) & 0xffff;
        break;
      default:
        state.fault = ILLEGAL_INSTRUCTION;
        break running;
    }

    left--;
    if (destination === pc && pending === NOWHERE) {
      state.halted = true;
      break;
    }
    pending = destination;
    pc = next;
  } while (left > 0 && (unguarded === true || breakpoints[pc] === 0));

  r[SLOT.ACC] = acc;
  r[SLOT.SP] = sp;
  r[SLOT.PC] = pc;
  const executed = allowed - left;
  // A halt or a fault changes neither register, not even a `target` that was set from outside.
  if (executed > Number(state.halted)) {
    r[SLOT.DELAY] = Number(pending !== NOWHERE);
    r[SLOT.TARGET] = pending === NOWHERE ? 0 : pending;
  }
  state.instructions += executed;
  state.cycles += executed;
}

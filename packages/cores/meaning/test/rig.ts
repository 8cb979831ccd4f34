import { Meanings } from "../src/index.ts";

const places = (first, count) => Array.from({ length: count }, (_, n) => first + n);

/** Every row is `oooo ddss iiii iiii`, where `i` is signed and the opcode is the row's index. */
const FIELDS = {
  d: { places: places(4, 2) },
  s: { places: places(6, 2) },
  i: { places: places(8, 8), signed: true },
};
const REGISTERS = [
  { name: "zero", slot: 0, constant: 0 },
  { name: "a", slot: 1 },
  { name: "b", slot: 2 },
  { name: "narrow", slot: 3, bits: 4 },
  { name: "carry", slot: 4, bits: 1, shift: 3 },
  { name: "input", slot: 5, readOnly: true },
];
export const PC = 6;
export const TIERS = ["evaluator", "interpreter", "translator"];

export function meaningsOf(meanings, design = {}) {
  const rows = [meanings].flat().map((meaning, index) => ({
    mnemonic: `op${index}`,
    mask: 0xf000,
    match: index << 12,
    size: 1,
    cycles: 1,
    fields: FIELDS,
    meaning,
  }));
  const files = { R: ["zero", "a", "b", "narrow"] };
  const memory = { words: 64, step: 1 };
  return new Meanings({ registers: REGISTERS, pcSlot: PC, memory, files, rows, ...design });
}

export function stateOf(words, registers = {}, { size = 64, data } = {}) {
  const state = {
    memory: new Uint16Array(size),
    data: data && new Uint16Array(data),
    registers: new Uint16Array(PC + 1),
    writes: 0,
    lastWrite: 0,
    instructions: 0,
    cycles: 0,
    halted: false,
    fault: undefined,
  };
  state.memory.set(words);
  for (const { name, slot } of REGISTERS) state.registers[slot] = registers[name] ?? 0;
  return state;
}

const NO_BREAKPOINTS = new Uint8Array(0x10000);

export function run(meanings, state, tier, { instructions = 1, bus, ...allowance } = {}) {
  const tuning = { tier, eager: true };
  const limits = { instructions, cycles: 1e6, breakpoints: NO_BREAKPOINTS, unguarded: true };
  meanings.run(state, { ...limits, tuning, ...allowance }, bus);
  return state;
}

/** Runs a program on each layer. The translator first sees it run, so that it has all of it. */
export function onEveryTier(meanings, start, options) {
  return TIERS.map((tier) => {
    const state = run(meanings, structuredClone(start), tier, options);
    const { memory, data, registers, ...counts } = start;
    state.memory.set(memory);
    state.data?.set(data);
    state.registers.set(registers);
    return run(meanings, Object.assign(state, counts), tier, options);
  });
}

import { type InstructionRow, InstructionTable, type NumberOperand } from "@scrapyard/cpu";
import { context } from "./meanings.ts";
import { REGISTER_NAMES, SLOT } from "./registers.ts";

const REGISTERS = REGISTER_NAMES.map((name, slot) => (slot === SLOT.ZERO ? "$0" : `$${name}`));

const SIGNED: NumberOperand = { kind: "number", label: "imm", min: -128, max: 127 };
const UNSIGNED: NumberOperand = { ...SIGNED, min: 0, max: 255 };
const TARGET: NumberOperand = {
  kind: "number",
  label: "target",
  min: 0,
  max: 4095,
  hex: true,
  fromLabel: (target) => target,
};
/** Written as an address, and kept as its distance from the next instruction. */
const NEAR_TARGET: NumberOperand = {
  ...TARGET,
  min: -2048,
  max: 2047,
  base: (address) => address + 1,
};

function formatA(
  mnemonic: string,
  funct: string,
  cycles: number,
  help: string,
  meaning: string,
): InstructionRow {
  return { mnemonic, pattern: `0000 ssss 0000 ${funct}`, syntax: "{s}", cycles, help, meaning };
}

function formatI(
  mnemonic: string,
  op: string,
  i: NumberOperand,
  cycles: number,
  help: string,
  meaning: string,
): InstructionRow {
  const pattern = `${op} ssss iiii iiii`;
  return { mnemonic, pattern, syntax: "{s}, {i}", operands: { i }, cycles, help, meaning };
}

function formatB(
  mnemonic: string,
  op: string,
  t: NumberOperand,
  help: string,
  meaning: string,
): InstructionRow {
  const pattern = `${op} tttt tttt tttt`;
  return { mnemonic, pattern, syntax: "{t}", operands: { t }, cycles: 4, help, meaning };
}

const POLL = {
  mnemonic: "pr",
  pattern: "0000 ---- 0000 1011",
  cycles: 4,
  help: "cr ← ready",
  meaning: "cr = ready",
};

export const instructions: InstructionTable = new InstructionTable({
  context,
  operands: { s: { kind: "register", label: "rs", names: REGISTERS } },
  rows: [
    formatA("add", "0000", 5, "acc ← acc + rs", "acc = acc + R[s]"),
    formatA("sub", "0001", 5, "acc ← acc − rs", "acc = acc - R[s]"),
    formatA(
      "slt",
      "0010",
      5,
      "cr ← 1 if rs < acc, signed; else 0",
      "cr = signed(R[s]) < signed(acc)",
    ),
    formatA(
      "sgt",
      "0011",
      5,
      "cr ← 1 if rs > acc, signed; else 0",
      "cr = signed(R[s]) > signed(acc)",
    ),
    formatA("sr", "0100", 4, "acc ← rs", "acc = R[s]"),
    formatA("cr", "0101", 4, "rs ← acc", "R[s] = acc"),
    formatA("eq", "0110", 5, "cr ← 1 if rs = acc; else 0", "cr = R[s] == acc"),
    formatA("or", "0111", 5, "acc ← acc or rs", "acc = acc | R[s]"),
    formatA("and", "1000", 5, "acc ← acc and rs", "acc = acc & R[s]"),
    formatA("jr", "1001", 4, "pc ← rs", "pc = R[s]"),
    formatA("ri", "1010", 4, "rs ← input", "R[s] = input"),
    POLL,
    { ...POLL, syntax: "$cr" },
    formatI("lm", "0001", SIGNED, 7, "acc ← mem[rs + imm]", "acc = M[R[s] + i]"),
    formatI("sm", "0010", SIGNED, 5, "mem[rs + imm] ← acc", "M[R[s] + i] = acc"),
    formatB("bez", "0011", NEAR_TARGET, "If cr is 0, pc ← target", "if (cr == 0) pc = next + t"),
    formatB(
      "benz",
      "0100",
      NEAR_TARGET,
      "If cr is not 0, pc ← target",
      "if (cr != 0) pc = next + t",
    ),
    formatB("bnez", "0100", NEAR_TARGET, "Another spelling of benz", "if (cr != 0) pc = next + t"),
    formatI("si", "0101", SIGNED, 5, "rs ← imm, sign-extended", "R[s] = i"),
    formatB(
      "srj",
      "0110",
      TARGET,
      "ra ← the next instruction's address; then as j",
      "ra = next; pc = (next & 0xf000) | t",
    ),
    formatB("j", "0111", TARGET, "The low 12 bits of pc ← target", "pc = (next & 0xf000) | t"),
    formatI("lui", "1000", UNSIGNED, 4, "rs ← imm × 256", "R[s] = i << 8"),
    formatI("ori", "1001", UNSIGNED, 5, "rs ← rs or imm, zero-extended", "R[s] = R[s] | i"),
    formatI("andi", "1010", UNSIGNED, 5, "rs ← rs and imm, zero-extended", "R[s] = R[s] & i"),
    formatI("addi", "1011", SIGNED, 5, "rs ← rs + imm, sign-extended", "R[s] = R[s] + i"),
    formatI("sli", "1100", UNSIGNED, 5, "rs ← acc shifted left by imm", "R[s] = acc << i"),
    formatI(
      "sri",
      "1101",
      UNSIGNED,
      5,
      "rs ← acc shifted right by imm, filling with 0",
      "R[s] = acc >> i",
    ),
  ],
});

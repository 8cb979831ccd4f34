import { type InstructionRow, InstructionTable, type NumberOperand } from "@scrapyard/cpu";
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

function formatA(mnemonic: string, funct: string, cycles: number, help: string): InstructionRow {
  return { mnemonic, pattern: `0000 ssss 0000 ${funct}`, syntax: "{s}", cycles, help };
}

function formatI(
  mnemonic: string,
  op: string,
  i: NumberOperand,
  cycles: number,
  help: string,
): InstructionRow {
  const pattern = `${op} ssss iiii iiii`;
  return { mnemonic, pattern, syntax: "{s}, {i}", operands: { i }, cycles, help };
}

function formatB(mnemonic: string, op: string, t: NumberOperand, help: string): InstructionRow {
  const pattern = `${op} tttt tttt tttt`;
  return { mnemonic, pattern, syntax: "{t}", operands: { t }, cycles: 4, help };
}

const POLL = { mnemonic: "pr", pattern: "0000 ---- 0000 1011", cycles: 4, help: "cr ← ready" };

export const instructions: InstructionTable = new InstructionTable({
  operands: { s: { kind: "register", label: "rs", names: REGISTERS } },
  rows: [
    formatA("add", "0000", 5, "acc ← acc + rs"),
    formatA("sub", "0001", 5, "acc ← acc − rs"),
    formatA("slt", "0010", 5, "cr ← 1 if rs < acc, signed; else 0"),
    formatA("sgt", "0011", 5, "cr ← 1 if rs > acc, signed; else 0"),
    formatA("sr", "0100", 4, "acc ← rs"),
    formatA("cr", "0101", 4, "rs ← acc"),
    formatA("eq", "0110", 5, "cr ← 1 if rs = acc; else 0"),
    formatA("or", "0111", 5, "acc ← acc or rs"),
    formatA("and", "1000", 5, "acc ← acc and rs"),
    formatA("jr", "1001", 4, "pc ← rs"),
    formatA("ri", "1010", 4, "rs ← input"),
    POLL,
    { ...POLL, syntax: "$cr" },
    formatI("lm", "0001", SIGNED, 7, "acc ← mem[rs + imm]"),
    formatI("sm", "0010", SIGNED, 5, "mem[rs + imm] ← acc"),
    formatB("bez", "0011", NEAR_TARGET, "If cr is 0, pc ← target"),
    formatB("benz", "0100", NEAR_TARGET, "If cr is not 0, pc ← target"),
    formatB("bnez", "0100", NEAR_TARGET, "Another spelling of benz"),
    formatI("si", "0101", SIGNED, 5, "rs ← imm, sign-extended"),
    formatB("srj", "0110", TARGET, "ra ← the next instruction's address; then as j"),
    formatB("j", "0111", TARGET, "The low 12 bits of pc ← target"),
    formatI("lui", "1000", UNSIGNED, 4, "rs ← imm × 256"),
    formatI("ori", "1001", UNSIGNED, 5, "rs ← rs or imm, zero-extended"),
    formatI("andi", "1010", UNSIGNED, 5, "rs ← rs and imm, zero-extended"),
    formatI("addi", "1011", SIGNED, 5, "rs ← rs + imm, sign-extended"),
    formatI("sli", "1100", UNSIGNED, 5, "rs ← acc shifted left by imm"),
    formatI("sri", "1101", UNSIGNED, 5, "rs ← acc shifted right by imm, filling with 0"),
  ],
});

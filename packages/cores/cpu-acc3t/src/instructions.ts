import { type InstructionRow, InstructionTable, type NumberOperand } from "@scrapyard/cpu";
import { context } from "./meanings.ts";
import { REGIONS } from "./scaler.ts";

const OFFSET: NumberOperand = { kind: "number", label: "offset", min: 0, max: 2047 };
const ADDRESS: NumberOperand = { ...OFFSET, label: "address", hex: true };
const UNSIGNED: NumberOperand = { kind: "number", label: "imm", min: 0, max: 4095 };
const SIGNED: NumberOperand = { kind: "number", label: "imm", min: -2048, max: 2047 };
/** As a number it is the field itself, which counts from the start of the code. */
const TARGET: NumberOperand = {
  ...UNSIGNED,
  label: "target",
  hex: true,
  fromLabel: (target) => target - REGIONS.code.first,
};

/** Bit 11, "special", adds sp to the address. In `help`, M is the word in memory; in `meaning`, A is its address. */
function formatM(
  mnemonic: string,
  opcode: string,
  help: string,
  meaning: string,
): InstructionRow[] {
  return [
    {
      mnemonic,
      pattern: `${opcode} 0aaa aaaa aaaa`,
      syntax: "{a}",
      help: help.replace("M", "mem[address]"),
      meaning: meaning.replace("A", "a"),
      cycles: 1,
    },
    {
      mnemonic,
      pattern: `${opcode} 1ooo oooo oooo`,
      syntax: "{o}($sp)",
      help: help.replace("M", "mem[sp + offset]"),
      meaning: meaning.replace("A", "sp + o"),
      cycles: 1,
    },
  ];
}

function formatL(
  mnemonic: string,
  opcode: string,
  i: NumberOperand,
  help: string,
  meaning: string,
): InstructionRow {
  const pattern = `${opcode} iiii iiii iiii`;
  return { mnemonic, pattern, syntax: "{i}", operands: { i }, help, meaning, cycles: 1 };
}

export const instructions: InstructionTable = new InstructionTable({
  context,
  operands: { a: ADDRESS, o: OFFSET },
  rows: [
    ...formatM("add", "0000", "acc ← acc + M", "acc = acc + load(A)"),
    formatL("addi", "0001", UNSIGNED, "acc ← acc + imm, zero-extended", "acc = acc + i"),
    ...formatM("sub", "0010", "acc ← acc − M", "acc = acc - load(A)"),
    formatL("li", "0011", UNSIGNED, "acc ← imm, zero-extended", "acc = i"),
    ...formatM("lw", "0100", "acc ← M", "acc = load(A)"),
    ...formatM("sw", "0101", "M ← acc", "store(A, acc)"),
    ...formatM("seq", "0110", "acc ← 1 if acc = M; else 0", "acc = acc == load(A)"),
    ...formatM("sne", "0111", "acc ← 1 if acc ≠ M; else 0", "acc = acc != load(A)"),
    ...formatM(
      "sgt",
      "1000",
      "acc ← 1 if acc > M, signed; else 0",
      "acc = signed(acc) > signed(load(A))",
    ),
    ...formatM(
      "slt",
      "1001",
      "acc ← 1 if acc < M, signed; else 0",
      "acc = signed(acc) < signed(load(A))",
    ),
    formatL("j", "1010", TARGET, "After the delay slot, pc ← 0x800 + target", "jump(0x800 + i)"),
    formatL(
      "jal",
      "1011",
      TARGET,
      "mem[sp] ← the address after the delay slot; then as j",
      "store(sp, next + 1); jump(0x800 + i)",
    ),
    formatL("jnz", "1100", TARGET, "As j, if acc is not 0", "if (acc != 0) jump(0x800 + i)"),
    {
      mnemonic: "ret",
      pattern: "1101 ---- ---- ----",
      help: "After the delay slot, pc ← what mem[sp] holds now",
      meaning: "jump(load(sp))",
      cycles: 1,
    },
    formatL("sbr", "1110", SIGNED, "sp ← sp + imm, sign-extended", "sp = sp + i"),
  ],
});

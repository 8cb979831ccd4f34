import { type InstructionRow, InstructionTable, type NumberOperand } from "@scrapyard/cpu";
import { REGISTER_NAMES, SLOT } from "./registers.ts";

const REGISTERS = REGISTER_NAMES.map((name) => `$${name}`);
/** By the five bits of r2 and LM together. */
const SOURCES = REGISTERS.flatMap((register) => [register, `(${register})`]);
const CONDITION_CODES = ["000", "001", "010", "011", "100", "101", "110", "111"];

/** Sign-extended, though it may be written as 128 to 255. */
const BYTE: NumberOperand = { kind: "number", label: "imm", min: -128, max: 255 };
const UNSIGNED: NumberOperand = { ...BYTE, min: 0, hex: true };
const TARGET: NumberOperand = {
  ...UNSIGNED,
  label: "target",
  max: 0xffff,
  fromLabel: (target) => target,
};

const SOURCE_CYCLES = "3; 4 with ($reg)";

/** An instruction as written without a condition code, which is then 111, and with one. */
function conditional(row: InstructionRow): InstructionRow[] {
  return [
    { ...row, pattern: row.pattern.replace("ccc", "111") },
    {
      ...row,
      syntax: `${row.syntax}, {c}`,
      help: `If cc holds: ${row.help}`,
      cycles: `${row.cycles}; 2 if skipped`,
    },
  ];
}

function withSource(mnemonic: string, opcode: string, help: string): InstructionRow[] {
  const pattern = `${opcode} rrrr ssss sccc`;
  return conditional({ mnemonic, pattern, syntax: "{r}, {s}", help, cycles: SOURCE_CYCLES });
}

function onStack(mnemonic: string, opcode: string, help: string): InstructionRow[] {
  const pattern = `${opcode} rrrr ---- -ccc`;
  return conditional({ mnemonic, pattern, syntax: "{r}", help, cycles: 3 });
}

function withImmediate(
  mnemonic: string,
  opcode: string,
  i: NumberOperand,
  help: string,
  cycles: number,
): InstructionRow {
  const pattern = `${opcode} rrrr iiii iiii`;
  return { mnemonic, pattern, syntax: "{r}, {i}", operands: { i }, help, cycles };
}

export const instructions: InstructionTable = new InstructionTable({
  operands: {
    r: { kind: "register", label: "$r", names: REGISTERS },
    s: { kind: "register", label: "src", names: SOURCES },
    c: { kind: "choice", label: "cc", names: CONDITION_CODES },
    t: TARGET,
  },
  rows: [
    ...withSource("add", "0000", "r ← r + src; faults on overflow"),
    withImmediate("addi", "0001", BYTE, "r ← r + imm, sign-extended; faults on overflow", 3),
    ...withSource("sto", "0010", "mem[src] ← r"),
    withImmediate("lui", "0011", UNSIGNED, "r ← imm × 256", 2),
    ...withSource("sub", "0100", "r ← r − src; faults on overflow"),
    ...withSource("cmp", "0101", "flag ← the sign of r − src: 100 less, 010 equal, 001 greater"),
    ...withSource("cp", "0110", "r ← src, which is a load with ($reg)"),
    withImmediate("cpi", "0111", BYTE, "r ← imm, sign-extended", 2),
    ...withSource("and", "1000", "r ← r and src"),
    ...withSource("xor", "1001", "r ← r xor src"),
    ...onStack("push", "1010", "sp counts down; mem[sp] ← r"),
    ...onStack("pop", "1011", "r ← mem[sp]; sp counts up"),
    ...withSource("or", "1100", "r ← r or src"),
    withImmediate("ori", "1101", UNSIGNED, "r ← r or imm, zero-extended", 3),
    ...conditional({
      mnemonic: "jr",
      pattern: "1110 ---- ssss sccc",
      syntax: "{s}",
      help: "pc ← src",
      cycles: SOURCE_CYCLES,
    }),
    ...conditional({
      mnemonic: "jl",
      pattern: "1111 ---- ---- 0ccc tttt tttt tttt tttt",
      syntax: "{t}",
      help: "pc ← target",
      cycles: 3,
    }),
    ...conditional({
      mnemonic: "jal",
      pattern: "1111 rrrr ---- 1ccc tttt tttt tttt tttt",
      syntax: "{t}",
      implied: { r: SLOT.RA },
      help: "ra ← the next instruction's address; pc ← target",
      cycles: 3,
    }),
  ],
});

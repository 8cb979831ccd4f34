import { type InstructionRow, InstructionTable, type NumberOperand } from "@scrapyard/cpu";
import { context } from "./meanings.ts";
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

/**
 * An instruction as written without a condition code, which is then 111, and with one. It takes
 * 3 cycles, or 2 if it is skipped. `first` is done even then.
 */
function conditional(row: Omit<InstructionRow, "cycles">, first = ""): InstructionRow[] {
  return [
    { ...row, pattern: row.pattern.replace("ccc", "111"), meaning: first + row.meaning, cycles: 3 },
    {
      ...row,
      syntax: `${row.syntax}, {c}`,
      help: `If cc holds: ${row.help}`,
      meaning: `${first}if (c & flag) { ${row.meaning}; cycles += 1 }`,
      cycles: 2,
    },
  ];
}

function withSource(
  mnemonic: string,
  opcode: string,
  help: string,
  meaning: string,
): InstructionRow[] {
  const pattern = `${opcode} rrrr ssss sccc`;
  return conditional({ mnemonic, pattern, syntax: "{r}, {s}", help, meaning });
}

function onStack(
  mnemonic: string,
  opcode: string,
  help: string,
  meaning: string,
): InstructionRow[] {
  const pattern = `${opcode} rrrr ---- -ccc`;
  return conditional({ mnemonic, pattern, syntax: "{r}", help, meaning });
}

function withImmediate(
  mnemonic: string,
  opcode: string,
  i: NumberOperand,
  help: string,
  meaning: string,
  cycles: number,
): InstructionRow {
  const pattern = `${opcode} rrrr iiii iiii`;
  return { mnemonic, pattern, syntax: "{r}, {i}", operands: { i }, help, meaning, cycles };
}

export const instructions: InstructionTable = new InstructionTable({
  context,
  operands: {
    r: { kind: "register", label: "$r", names: REGISTERS },
    s: { kind: "register", label: "src", names: SOURCES },
    c: { kind: "choice", label: "cc", names: CONDITION_CODES },
    t: TARGET,
  },
  rows: [
    ...withSource(
      "add",
      "0000",
      "r ← r + src; faults on overflow",
      "exact(signed(R[r]) + signed(src))",
    ),
    withImmediate(
      "addi",
      "0001",
      BYTE,
      "r ← r + imm, sign-extended; faults on overflow",
      "exact(signed(R[r]) + i)",
      3,
    ),
    ...withSource("sto", "0010", "mem[src] ← r", "store(src, R[r])"),
    withImmediate("lui", "0011", UNSIGNED, "r ← imm × 256", "R[r] = i << 8", 2),
    ...withSource(
      "sub",
      "0100",
      "r ← r − src; faults on overflow",
      "exact(signed(R[r]) - signed(src))",
    ),
    ...withSource(
      "cmp",
      "0101",
      "flag ← the sign of r − src: 100 less, 010 equal, 001 greater",
      "compare(R[r] - src)",
    ),
    ...withSource("cp", "0110", "r ← src, which is a load with ($reg)", "R[r] = src"),
    withImmediate("cpi", "0111", BYTE, "r ← imm, sign-extended", "R[r] = i", 2),
    ...withSource("and", "1000", "r ← r and src", "R[r] = R[r] & src"),
    ...withSource("xor", "1001", "r ← r xor src", "R[r] = R[r] ^ src"),
    ...onStack("push", "1010", "sp counts down; mem[sp] ← r", "sp = down(sp); M[sp] = R[r]"),
    ...onStack("pop", "1011", "r ← mem[sp]; sp counts up", "R[r] = load(sp); sp = up(sp)"),
    ...withSource("or", "1100", "r ← r or src", "R[r] = R[r] | src"),
    withImmediate("ori", "1101", UNSIGNED, "r ← r or imm, zero-extended", "R[r] = R[r] | i", 3),
    ...conditional({
      mnemonic: "jr",
      pattern: "1110 ---- ssss sccc",
      syntax: "{s}",
      help: "pc ← src",
      meaning: "pc = src",
    }),
    ...conditional(
      {
        mnemonic: "jl",
        pattern: "1111 ---- ---- 0ccc tttt tttt tttt tttt",
        syntax: "{t}",
        help: "pc ← target",
        meaning: "pc = t",
      },
      "secondWord(); ",
    ),
    ...conditional(
      {
        mnemonic: "jal",
        pattern: "1111 rrrr ---- 1ccc tttt tttt tttt tttt",
        syntax: "{t}",
        implied: { r: SLOT.RA },
        help: "ra ← the next instruction's address; pc ← target",
        meaning: "R[r] = next; pc = t",
      },
      "secondWord(); ",
    ),
  ],
});

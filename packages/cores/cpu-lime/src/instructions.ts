import {
  type InstructionRow,
  InstructionTable,
  type NumberOperand,
  numberedAliases,
  registerOperands,
} from "@scrapyard/cpu";
import { context } from "./meanings.ts";
import { BRANCHES, COMPUTING, FUNC, type Operation } from "./operations.ts";
import { REGISTER_NAMES } from "./registers.ts";

const register = registerOperands(REGISTER_NAMES, numberedAliases("x", REGISTER_NAMES));

const IMM3: NumberOperand = { kind: "number", label: "imm", min: 0, max: 7 };

/** How help writes a 2RI instruction's whole immediate. */
const WIDE = "(8 × ui + imm)";

const EFFECTS: Readonly<Record<Operation, (a: string, b: string) => string>> = {
  add: (a, b) => `${a} + ${b}`,
  sub: (a, b) => `${a} − ${b}`,
  and: (a, b) => `${a} and ${b}`,
  or: (a, b) => `${a} or ${b}`,
  xor: (a, b) => `${a} xor ${b}`,
  sll: (a, b) => `${a} shifted left by ${b} mod 16`,
  srl: (a, b) => `${a} shifted right by ${b} mod 16, filling with zeros`,
  sra: (a, b) => `${a} shifted right by ${b} mod 16, keeping the sign`,
  set: (_, b) => b,
};

const MEANINGS: Readonly<Record<Operation, (a: string, b: string) => string>> = {
  add: (a, b) => `${a} + ${b}`,
  sub: (a, b) => `${a} - ${b}`,
  and: (a, b) => `${a} & ${b}`,
  or: (a, b) => `${a} | ${b}`,
  xor: (a, b) => `${a} ^ ${b}`,
  sll: (a, b) => `${a} << ${b}[3:0]`,
  srl: (a, b) => `${a} >> ${b}[3:0]`,
  sra: (a, b) => `signed(${a}) >> ${b}[3:0]`,
  set: (_, b) => b,
};

/** In the order of {@link BRANCHES}. */
const BRANCH_TESTS = ["rd = r1", "r1 − rd is positive", "rd ≠ r1", "r1 − rd is 0 or negative"];
const BRANCH_CONDITIONS = [
  "R[d] == R[s]",
  "signed(R[s] - R[d]) > 0",
  "R[d] != R[s]",
  "signed(R[s] - R[d]) <= 0",
];

function func4(code: number): string {
  return code.toString(2).padStart(4, "0");
}

function twoRi(
  mnemonic: string,
  code: number,
  syntax: string,
  help: string,
  meaning: string,
  cycles = 4,
): InstructionRow {
  return { mnemonic, pattern: `ddd sss iii ${func4(code)} 001`, syntax, help, meaning, cycles };
}

const THREE_R_ROWS = Object.entries(COMPUTING.threeR).map(([mnemonic, operation], code) => ({
  mnemonic,
  pattern: `ddd sss ttt ${func4(code)} 000`,
  syntax: "{d}, {s}, {t}",
  help: `rd ← ${EFFECTS[operation]("r1", "r2")}`,
  meaning: `R[d] = ${MEANINGS[operation]("R[s]", "R[t]")}`,
  cycles: 4,
}));

const TWO_RI_ROWS = Object.entries(COMPUTING.twoRi).map(([mnemonic, operation], code) =>
  twoRi(
    mnemonic,
    code,
    "{d}, {s}, {i}",
    `rd ← ${EFFECTS[operation]("r1", WIDE)}`,
    `R[d] = ${MEANINGS[operation]("R[s]", "wide")}`,
  ),
);

const BRANCH_ROWS = BRANCHES.map((mnemonic, type) =>
  twoRi(
    mnemonic,
    FUNC.BEQ + type,
    "{d}, {s}, {i}",
    `If ${BRANCH_TESTS[type]}, pc ← this instruction's address + 2 × (8 × ui + target)`,
    `if (${BRANCH_CONDITIONS[type]}) pc = pc + 2 * wide`,
  ),
).map((row) => ({
  ...row,
  operands: {
    i: {
      ...IMM3,
      label: "target",
      fromLabel: (target: number, here: number) => (target - here) / 2,
    },
  },
}));

const RI_ROWS = Object.entries(COMPUTING.ri).map(([mnemonic, operation], code) => ({
  mnemonic,
  pattern: `ddd iiiiii ${func4(code)} 010`,
  syntax: "{d}, {i}",
  operands: { i: { ...IMM3, min: -32, max: 31 } },
  help: `rd ← ${EFFECTS[operation]("rd", "imm")}`,
  meaning: `R[d] = ${MEANINGS[operation]("R[d]", "i")}`,
  cycles: 4,
}));

export const instructions: InstructionTable = new InstructionTable({
  context,
  operands: { d: register("rd"), s: register("r1"), t: register("r2"), i: IMM3 },
  rows: [
    ...THREE_R_ROWS,
    ...TWO_RI_ROWS,
    twoRi(
      "lw",
      FUNC.LW,
      "{d}, {i}({s})",
      `rd ← the word at word address r1 + ${WIDE}`,
      "R[d] = M[2 * (R[s] + wide)]",
      5,
    ),
    twoRi(
      "sw",
      FUNC.SW,
      "{d}, {i}({s})",
      `The word at word address r1 + ${WIDE} ← rd`,
      "M[2 * (R[s] + wide)] = R[d]",
    ),
    twoRi(
      "jalr",
      FUNC.JALR,
      "{d}, {i}({s})",
      `rd ← the next address; pc ← r1 + 2 × ${WIDE}`,
      "let link = next; pc = R[s] + 2 * wide; R[d] = link",
      3,
    ),
    ...BRANCH_ROWS,
    ...RI_ROWS,
    {
      mnemonic: "lui",
      pattern: "iiiiiiiiiiiii 011",
      syntax: "{i}",
      operands: { i: { ...IMM3, min: -4096, max: 8191, signed: false } },
      help: "ui ← imm, which stays until the next lui",
      meaning: "ui = i",
      cycles: 2,
    },
    {
      mnemonic: "jal",
      pattern: "ddd iiiiiiiiii 100",
      syntax: "{d}, {i}",
      operands: { i: { ...IMM3, label: "target", max: 1023, fromLabel: (target) => target / 2 } },
      help: "rd ← the next address; pc ← 2 × target",
      meaning: "R[d] = next; pc = 2 * i",
      cycles: 3,
    },
  ],
});

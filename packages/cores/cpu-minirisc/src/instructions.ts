import {
  InstructionTable,
  type NumberOperand,
  numberedAliases,
  registerOperands,
} from "@scrapyard/cpu";
import { context } from "./meanings.ts";
import { REGISTER_NAMES } from "./registers.ts";

/** What would be `jal zero, 0` is the only jump through a register. */
export const RETURN_WORD = 0x0004;

const register = registerOperands(REGISTER_NAMES, {
  ...numberedAliases("x", REGISTER_NAMES),
  fp: REGISTER_NAMES.indexOf("s0"),
});

function signed(label: string, bits: number): NumberOperand {
  return { kind: "number", label, min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 };
}

/** A count of instructions from the instruction's own address. */
function distance(bits: number): NumberOperand {
  return { ...signed("distance", bits), fromLabel: (target, address) => (target - address) / 2 };
}

export const instructions: InstructionTable = new InstructionTable({
  context,
  operands: { d: register("rd"), s: register("rs1"), t: register("rs2"), i: distance(4) },
  rows: [
    {
      mnemonic: "add",
      pattern: "tttt ssss dddd 0 000",
      syntax: "{d}, {s}, {t}",
      help: "rd ← rs1 + rs2",
      meaning: "R[d] = R[s] + R[t]",
      cycles: 4,
    },
    {
      mnemonic: "sub",
      pattern: "tttt ssss dddd 1 000",
      syntax: "{d}, {s}, {t}",
      help: "rd ← rs1 − rs2",
      meaning: "R[d] = R[s] - R[t]",
      cycles: 4,
    },
    {
      mnemonic: "addi",
      pattern: "iiii ssss dddd 0 001",
      syntax: "{d}, {s}, {i}",
      operands: { i: signed("imm", 4) },
      help: "rd ← rs1 + imm",
      meaning: "R[d] = R[s] + i",
      cycles: 5,
    },
    {
      mnemonic: "lw",
      pattern: "iiii ssss dddd 1 001",
      syntax: "{d}, {i}({s})",
      operands: { i: signed("offset", 4) },
      help: "rd ← mem[rs1 + offset]; the offset counts bytes",
      meaning: "R[d] = M[R[s] + i]",
      cycles: 5,
    },
    {
      mnemonic: "sw",
      pattern: "tttt ssss iiii i 010",
      syntax: "{t}, {i}({s})",
      operands: { i: signed("offset", 5) },
      help: "mem[rs1 + offset] ← rs2; the offset counts bytes",
      meaning: "M[R[s] + i] = R[t]",
      cycles: 4,
    },
    {
      mnemonic: "beq",
      pattern: "tttt ssss iiii 0 011",
      syntax: "{s}, {t}, {i}",
      help: "If rs1 = rs2, pc ← this instruction's address + 2 × distance",
      meaning: "if (R[s] == R[t]) pc = pc + 2 * i",
      cycles: 3,
    },
    {
      mnemonic: "bgt",
      pattern: "tttt ssss iiii 1 011",
      syntax: "{s}, {t}, {i}",
      help: "If rs1 > rs2, signed, pc ← this instruction's address + 2 × distance",
      meaning: "if (signed(R[s]) > signed(R[t])) pc = pc + 2 * i",
      cycles: 3,
    },
    {
      mnemonic: "jal",
      pattern: "0000 0000 0000 0 100",
      syntax: "zero, 0(ra)",
      help: "Returns: pc ← ra",
      meaning: "pc = ra",
      cycles: 3,
    },
    {
      mnemonic: "jal",
      pattern: "iiii iiii dddd I 100",
      syntax: "{d}, {i}",
      operands: { i: distance(9) },
      help: "rd ← the next address; pc ← this instruction's address + 2 × distance",
      meaning: "R[d] = next; pc = pc + 2 * i",
      cycles: 3,
    },
  ],
});

import {
  type InstructionRow,
  InstructionTable,
  type NumberOperand,
  registerOperands,
} from "@scrapyard/cpu";
import { CONDITION_NAMES } from "./conditions.ts";
import { context } from "./meanings.ts";
import { REGISTER_NAMES } from "./registers.ts";

const register = registerOperands(REGISTER_NAMES);

const SIGNED: NumberOperand = { kind: "number", label: "imm", min: -128, max: 127 };
const UNSIGNED: NumberOperand = { kind: "number", label: "imm", min: 0, max: 255 };
/** Zero-extended, though it may be written as a negative number. */
const BYTE: NumberOperand = { kind: "number", label: "imm", min: -128, max: 255, signed: false };
const OFFSET: NumberOperand = {
  ...SIGNED,
  label: "offset",
  fromLabel: (target, address) => target - address,
};

/** An operation's code is bits 7:4 of its register form and bits 15:12 of its immediate form. */
function bothForms(
  mnemonic: string,
  code: string,
  immediate: NumberOperand,
  help: string,
  meaning: string,
): InstructionRow[] {
  const extension = immediate === SIGNED ? "sign-extended" : "zero-extended";
  return [
    {
      mnemonic,
      pattern: `0000 dddd ${code} ssss`,
      syntax: "{s} {d}",
      help: help.replaceAll("B", "rsrc"),
      meaning: meaning.replace("B", "R[s]"),
      cycles: 3,
    },
    {
      mnemonic: `${mnemonic}i`,
      pattern: `${code} dddd iiii iiii`,
      syntax: "{i} {d}",
      operands: { i: immediate },
      help: `${help.replaceAll("B", "imm")}; imm is ${extension}`,
      meaning: meaning.replace("B", "i"),
      cycles: 3,
    },
  ];
}

export const instructions: InstructionTable = new InstructionTable({
  context,
  operands: {
    d: register("rdest"),
    s: register("rsrc"),
    a: register("raddr"),
    k: { kind: "choice", label: "cond", names: CONDITION_NAMES },
    i: OFFSET,
  },
  rows: [
    ...bothForms("add", "0101", SIGNED, "rdest ← rdest + B; sets z, f", "add(R[d], B)"),
    ...bothForms("addu", "0110", UNSIGNED, "rdest ← rdest + B; sets z, c", "addu(R[d], B)"),
    ...bothForms("sub", "1001", SIGNED, "rdest ← rdest − B; sets z, f, c", "sub(R[d], B)"),
    ...bothForms(
      "cmp",
      "1011",
      SIGNED,
      "z ← rdest = B; l ← rdest > B unsigned; n ← the same, signed",
      "cmp(R[d], B)",
    ),
    ...bothForms("and", "0001", BYTE, "rdest ← rdest and B; sets z", "result(R[d] & B)"),
    ...bothForms("or", "0010", BYTE, "rdest ← rdest or B; sets z", "result(R[d] | B)"),
    ...bothForms("xor", "0011", BYTE, "rdest ← rdest xor B; sets z", "result(R[d] ^ B)"),
    ...bothForms("mov", "1101", BYTE, "rdest ← B; keeps the flags", "R[d] = B"),
    {
      mnemonic: "lsh",
      pattern: "1000 dddd 0100 ssss",
      syntax: "{s} {d}",
      help: "Shifts rdest one bit: right, filling with 0, if rsrc is negative, else left; sets z",
      meaning: "result(R[s][15] ? R[d] >> 1 : R[d] << 1)",
      cycles: 3,
    },
    {
      mnemonic: "ash",
      pattern: "1000 dddd 0110 ssss",
      syntax: "{s} {d}",
      help: "As lsh, but a right shift keeps the sign",
      meaning: "result(R[s][15] ? signed(R[d]) >> 1 : R[d] << 1)",
      cycles: 3,
    },
    {
      mnemonic: "load",
      pattern: "0100 dddd 0000 aaaa",
      syntax: "{d} {a}",
      help: "rdest ← mem[raddr]",
      meaning: "R[d] = M[R[a]]",
      cycles: 4,
    },
    {
      mnemonic: "stor",
      pattern: "0100 ssss 0100 aaaa",
      syntax: "{s} {a}",
      help: "mem[raddr] ← rsrc",
      meaning: "M[R[a]] = R[s]",
      cycles: 3,
    },
    {
      mnemonic: "bcond",
      pattern: "1100 kkkk iiii iiii",
      syntax: "{k} {i}",
      help: "If cond holds, pc ← this instruction's address + offset",
      meaning: "if (holds(k)) pc = pc + i",
      cycles: 3,
    },
    {
      mnemonic: "jcond",
      pattern: "0100 kkkk 1100 aaaa",
      syntax: "{k} {a}",
      help: "If cond holds, pc ← raddr",
      meaning: "if (holds(k)) pc = R[a]",
      cycles: 3,
    },
    {
      mnemonic: "wait",
      pattern: "0000 0000 0000 0000",
      help: "Does nothing",
      meaning: "",
      cycles: 3,
    },
  ],
});

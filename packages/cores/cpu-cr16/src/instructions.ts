import {
  type InstructionRow,
  InstructionTable,
  type NumberOperand,
  registerOperands,
} from "@scrapyard/cpu";
import { CONDITIONS } from "./conditions.ts";
import { REGISTER_NAMES } from "./registers.ts";

const register = registerOperands(REGISTER_NAMES);

/** Every 8-bit immediate may be written signed or unsigned, however the hardware extends it. */
const SIGNED: NumberOperand = { kind: "number", label: "imm", min: -128, max: 255 };
const UNSIGNED: NumberOperand = { ...SIGNED, signed: false };
const AMOUNT: NumberOperand = { kind: "number", label: "amount", min: 0, max: 15 };
const NEAR: NumberOperand = { kind: "number", label: "displacement", min: -128, max: 127 };
const FAR: NumberOperand = { ...NEAR, min: -2048, max: 2047 };

/** `digits` is the word in hex, with a letter for each 4 bits of a field and `-` for 4 ignored bits. */
function row(
  mnemonic: string,
  digits: string,
  syntax: string,
  help: string,
  { cycles = 3, immediate }: { cycles?: number | string; immediate?: NumberOperand } = {},
): InstructionRow {
  const nibbles = [...digits].map((digit) =>
    /[\dA-F]/.test(digit)
      ? Number.parseInt(digit, 16).toString(2).padStart(4, "0")
      : digit.repeat(4),
  );
  const operands: InstructionRow["operands"] = immediate ? { i: immediate } : {};
  return { mnemonic, pattern: nibbles.join(" "), syntax, operands, help, cycles };
}

/** An ALU operation on a register and on an immediate. `$` in the help is that operand. */
function bothForms(
  mnemonic: string,
  [registerForm, immediateForm]: readonly [string, string],
  immediate: NumberOperand,
  help: string,
): InstructionRow[] {
  const extended = `${immediate === SIGNED ? "sign" : "zero"}-extended imm`;
  const [inRegister, inWord] =
    immediate === AMOUNT ? ["rsrc mod 16", "amount"] : ["rsrc", extended];
  return [
    row(mnemonic, registerForm, "{d} {s}", help.replace("$", inRegister)),
    row(`${mnemonic}I`, immediateForm, "{d} {i}", help.replace("$", inWord), { immediate }),
  ];
}

const hexDigit = (code: number): string => code.toString(16).toUpperCase();

const BRANCHES = CONDITIONS.map(({ name, help }, code) =>
  row(`B${name}`, `C${hexDigit(code)}ii`, "{i}", `${help}, pc ← the next address + displacement`, {
    cycles: name === "UC" ? 4 : "4 taken, 3 not",
    immediate: NEAR,
  }),
);

const JUMPS = CONDITIONS.map(({ name, help }, code) =>
  row(`J${name}`, `F${hexDigit(code)}2s`, "{s}", `${help}, pc ← rsrc`, {
    cycles: name === "UC" ? 5 : "5 taken, 3 not",
  }),
);

export const instructions: InstructionTable = new InstructionTable({
  operands: { d: register("rdest"), s: register("rsrc") },
  rows: [
    ...bothForms("ADD", ["0d0s", "1dii"], SIGNED, "rdest ← rdest + $"),
    ...bothForms("ADDC", ["0d1s", "2dii"], SIGNED, "rdest ← rdest + $ + 1, whatever c is"),
    ...bothForms("MUL", ["0d2s", "3dii"], SIGNED, "rdest ← rdest × $; clears every flag"),
    ...bothForms("SUB", ["0d3s", "4dii"], SIGNED, "rdest ← rdest − $"),
    ...bothForms("CMP", ["0d4s", "5dii"], SIGNED, "Sets the flags as rdest − $ would"),
    ...bothForms("NOT", ["0d5s", "6dii"], UNSIGNED, "rdest ← $ with all 16 bits inverted"),
    ...bothForms("AND", ["0d6s", "7dii"], UNSIGNED, "rdest ← rdest and $"),
    ...bothForms("OR", ["0d7s", "8dii"], UNSIGNED, "rdest ← rdest or $"),
    ...bothForms("XOR", ["0d8s", "9dii"], UNSIGNED, "rdest ← rdest xor $"),
    ...bothForms("LSH", ["0d9s", "0dAi"], AMOUNT, "Shifts rdest left by $"),
    ...bothForms("RSH", ["0dBs", "0dCi"], AMOUNT, "Shifts rdest right by $, filling with zeros"),
    ...bothForms("ALSH", ["0dDs", "0dEi"], AMOUNT, "Shifts rdest left by $, just as LSH does"),
    ...bothForms("ARSH", ["0dFs", "Fd0i"], AMOUNT, "Shifts rdest right by $, keeping the sign"),
    row("MOV", "Fd1s", "{d} {s}", "rdest ← rsrc"),
    row("MOVIL", "Adii", "{d} {i}", "rdest's low byte ← imm; keeps the high byte", {
      immediate: UNSIGNED,
    }),
    row("MOVIU", "Bdii", "{d} {i}", "rdest's high byte ← imm; keeps the low byte", {
      immediate: UNSIGNED,
    }),
    ...BRANCHES,
    ...JUMPS,
    row("CALL", "F-3s", "{s}", "Pushes the next address; pc ← rsrc", { cycles: 5 }),
    row("CALLD", "Diii", "{i}", "Pushes the next address; pc ← that + displacement", {
      cycles: 4,
      immediate: FAR,
    }),
    row("RET", "F-4-", "", "Pops pc", { cycles: 6 }),
    row("LPC", "Fd5-", "{d}", "rdest ← this instruction's address"),
    row("LSF", "Fd6-", "{d}", "rdest ← the flags: c + 2l + 4f + 8z + 16n"),
    row("SSF", "F-7s", "{s}", "The flags ← bits 4:0 of rsrc"),
    row("PUSH", "F-8s", "{s}", "mem[rsp] ← rsrc, then rsp ← rsp − 1", { cycles: 4 }),
    row("POP", "Fd9-", "{d}", "rsp ← rsp + 1, then rdest ← mem[rsp]", { cycles: 4 }),
    row("LOAD", "FdAs", "{d} {s}", "rdest ← mem[rsrc]", { cycles: 4 }),
    row("STORE", "FdBs", "{d} {s}", "mem[rdest] ← rsrc", { cycles: 4 }),
    row("LOADX", "FdCs", "{d} {s}", "rdest ← external[rsrc]", { cycles: 4 }),
    row("STOREX", "FdDs", "{d} {s}", "external[rdest] ← rsrc", { cycles: 4 }),
  ],
  unwritable: [
    row("(never taken)", "CF--", "", "A branch on condition 15"),
    row("(never taken)", "FF2-", "", "A jump on condition 15"),
    ...["E---", "F-E-", "F-F-"].map((digits) => row("(unassigned)", digits, "", "Does nothing")),
  ],
});

import {
  type InstructionRow,
  InstructionTable,
  type NumberOperand,
  registerOperands,
} from "@scrapyard/cpu";
import { CONDITIONS } from "./conditions.ts";
import { context } from "./meanings.ts";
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
  meaning: string,
  { cycles = 3, immediate }: { cycles?: number; immediate?: NumberOperand } = {},
): InstructionRow {
  const nibbles = [...digits].map((digit) =>
    /[\dA-F]/.test(digit)
      ? Number.parseInt(digit, 16).toString(2).padStart(4, "0")
      : digit.repeat(4),
  );
  const operands: InstructionRow["operands"] = immediate ? { i: immediate } : {};
  return { mnemonic, pattern: nibbles.join(" "), syntax, operands, help, meaning, cycles };
}

/** An ALU operation on a register and on an immediate. `$` in the help and the meaning is that operand. */
function bothForms(
  mnemonic: string,
  [registerForm, immediateForm]: readonly [string, string],
  immediate: NumberOperand,
  help: string,
  meaning: string,
): InstructionRow[] {
  const extended = `${immediate === SIGNED ? "sign" : "zero"}-extended imm`;
  const [inRegister, inWord] =
    immediate === AMOUNT ? ["rsrc mod 16", "amount"] : ["rsrc", extended];
  const source = immediate === AMOUNT ? "R[s][3:0]" : "R[s]";
  return [
    row(
      mnemonic,
      registerForm,
      "{d} {s}",
      help.replace("$", inRegister),
      meaning.replace("$", source),
    ),
    row(
      `${mnemonic}I`,
      immediateForm,
      "{d} {i}",
      help.replace("$", inWord),
      meaning.replace("$", "i"),
      { immediate },
    ),
  ];
}

const hexDigit = (code: number): string => code.toString(16).toUpperCase();

/** The meaning of a jump that takes so many more cycles when it is taken. */
function jumpIf(condition: string | undefined, target: string, cycles: number): string {
  const taken = `cycles += ${cycles}; jump(${target})`;
  return condition ? `if (${condition}) { ${taken} }` : taken;
}

const BRANCHES = CONDITIONS.map(({ name, help, meaning }, code) =>
  row(
    `B${name}`,
    `C${hexDigit(code)}ii`,
    "{i}",
    `${help}, pc ← the next address + displacement`,
    jumpIf(meaning, "next + i", 1),
    { immediate: NEAR },
  ),
);

const JUMPS = CONDITIONS.map(({ name, help, meaning }, code) =>
  row(`J${name}`, `F${hexDigit(code)}2s`, "{s}", `${help}, pc ← rsrc`, jumpIf(meaning, "R[s]", 2)),
);

export const instructions: InstructionTable = new InstructionTable({
  context,
  operands: { d: register("rdest"), s: register("rsrc") },
  rows: [
    ...bothForms("ADD", ["0d0s", "1dii"], SIGNED, "rdest ← rdest + $", "add(R[d], $, 0)"),
    ...bothForms(
      "ADDC",
      ["0d1s", "2dii"],
      SIGNED,
      "rdest ← rdest + $ + 1, whatever c is",
      "add(R[d], $, 1)",
    ),
    ...bothForms(
      "MUL",
      ["0d2s", "3dii"],
      SIGNED,
      "rdest ← rdest × $; clears every flag",
      "result(R[d] * $); z = 0",
    ),
    ...bothForms("SUB", ["0d3s", "4dii"], SIGNED, "rdest ← rdest − $", "subtract(R[d], $)"),
    ...bothForms(
      "CMP",
      ["0d4s", "5dii"],
      SIGNED,
      "Sets the flags as rdest − $ would",
      "compare(R[d], $)",
    ),
    ...bothForms(
      "NOT",
      ["0d5s", "6dii"],
      UNSIGNED,
      "rdest ← $ with all 16 bits inverted",
      "result(~$)",
    ),
    ...bothForms("AND", ["0d6s", "7dii"], UNSIGNED, "rdest ← rdest and $", "result(R[d] & $)"),
    ...bothForms("OR", ["0d7s", "8dii"], UNSIGNED, "rdest ← rdest or $", "result(R[d] | $)"),
    ...bothForms("XOR", ["0d8s", "9dii"], UNSIGNED, "rdest ← rdest xor $", "result(R[d] ^ $)"),
    ...bothForms("LSH", ["0d9s", "0dAi"], AMOUNT, "Shifts rdest left by $", "result(R[d] << $)"),
    ...bothForms(
      "RSH",
      ["0dBs", "0dCi"],
      AMOUNT,
      "Shifts rdest right by $, filling with zeros",
      "result(R[d] >> $)",
    ),
    ...bothForms(
      "ALSH",
      ["0dDs", "0dEi"],
      AMOUNT,
      "Shifts rdest left by $, just as LSH does",
      "result(R[d] << $)",
    ),
    ...bothForms(
      "ARSH",
      ["0dFs", "Fd0i"],
      AMOUNT,
      "Shifts rdest right by $, keeping the sign",
      "result(signed(R[d]) >> $)",
    ),
    row("MOV", "Fd1s", "{d} {s}", "rdest ← rsrc", "R[d] = R[s]"),
    row(
      "MOVIL",
      "Adii",
      "{d} {i}",
      "rdest's low byte ← imm; keeps the high byte",
      "R[d][7:0] = i",
      {
        immediate: UNSIGNED,
      },
    ),
    row(
      "MOVIU",
      "Bdii",
      "{d} {i}",
      "rdest's high byte ← imm; keeps the low byte",
      "R[d][15:8] = i",
      {
        immediate: UNSIGNED,
      },
    ),
    ...BRANCHES,
    ...JUMPS,
    row(
      "CALL",
      "F-3s",
      "{s}",
      "Pushes the next address; pc ← rsrc",
      "let to = R[s]; push(next); pc = to",
      { cycles: 5 },
    ),
    row(
      "CALLD",
      "Diii",
      "{i}",
      "Pushes the next address; pc ← that + displacement",
      "push(next); pc = next + i",
      {
        cycles: 4,
        immediate: FAR,
      },
    ),
    row("RET", "F-4-", "", "Pops pc", "pc = pop()", { cycles: 6 }),
    row("LPC", "Fd5-", "{d}", "rdest ← this instruction's address", "R[d] = pc"),
    row(
      "LSF",
      "Fd6-",
      "{d}",
      "rdest ← the flags: c + 2l + 4f + 8z + 16n",
      "R[d] = c | l << 1 | f << 2 | z << 3 | n << 4",
    ),
    row(
      "SSF",
      "F-7s",
      "{s}",
      "The flags ← bits 4:0 of rsrc",
      "c = R[s][0]; l = R[s][1]; f = R[s][2]; z = R[s][3]; n = R[s][4]",
    ),
    row("PUSH", "F-8s", "{s}", "mem[rsp] ← rsrc, then rsp ← rsp − 1", "push(R[s])", { cycles: 4 }),
    row("POP", "Fd9-", "{d}", "rsp ← rsp + 1, then rdest ← mem[rsp]", "R[d] = pop()", {
      cycles: 4,
    }),
    row("LOAD", "FdAs", "{d} {s}", "rdest ← mem[rsrc]", "R[d] = M[R[s]]", { cycles: 4 }),
    row("STORE", "FdBs", "{d} {s}", "mem[rdest] ← rsrc", "M[R[d]] = R[s]", { cycles: 4 }),
    row("LOADX", "FdCs", "{d} {s}", "rdest ← external[rsrc]", "R[d] = IO[R[s], 2]", { cycles: 4 }),
    row("STOREX", "FdDs", "{d} {s}", "external[rdest] ← rsrc", "IO[R[d], 2] = R[s]", { cycles: 4 }),
  ],
  unwritable: [
    row("(never taken)", "CF--", "", "A branch on condition 15", ""),
    row("(never taken)", "FF2-", "", "A jump on condition 15", ""),
    ...["E---", "F-E-", "F-F-"].map((digits) =>
      row("(unassigned)", digits, "", "Does nothing", ""),
    ),
  ],
});

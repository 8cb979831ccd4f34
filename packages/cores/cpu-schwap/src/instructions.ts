import { type InstructionRow, InstructionTable, registerOperands } from "@scrapyard/cpu";
import { context } from "./meanings.ts";
import { FUNCTION, isUnary, OP } from "./opcodes.ts";
import { REGISTER_NAMES } from "./registers.ts";

const names = REGISTER_NAMES.map((name) => `$${name}`);
const aliases = Object.fromEntries([
  ...names.flatMap((_, n) => [10, 16].map((radix) => [`$${n.toString(radix)}`, n])),
  ...["$00", "$zz", "$zero"].map((alias) => [alias, 0]),
]);
const register = registerOperands(names, aliases);

const nibble = (value: number): string => value.toString(2).padStart(4, "0");
const IMMEDIATE_WORD = "i".repeat(16);

/** What each function gives. `B` is its second operand, and `A` a unary function's only one. */
const RESULTS: Readonly<Record<keyof typeof FUNCTION, string>> = {
  and: "d and B",
  orr: "d or B",
  xor: "d xor B",
  not: "not A",
  tsc: "−A",
  slt: "1 if d < B, signed, else 0",
  sgt: "1 if d > B, signed, else 0",
  sll: "d shifted left by B",
  srl: "d shifted right by B, filling with 0",
  sra: "d shifted right by B, keeping its sign",
  add: "d + B",
  sub: "d − B",
  cpy: "B",
};

/** The same in the notation of meanings, where `A` is every function's first operand. */
const MEANINGS: Readonly<Record<keyof typeof FUNCTION, string>> = {
  and: "A & B",
  orr: "A | B",
  xor: "A ^ B",
  not: "~A",
  tsc: "-A",
  slt: "signed(A) < signed(B)",
  sgt: "signed(A) > signed(B)",
  sll: "A << B",
  srl: "A >> B",
  sra: "signed(A) >> B",
  add: "A + B",
  sub: "A - B",
  cpy: "B",
};

/** A function of two fields, each a register's or `i`. */
function meaningOf(mnemonic: keyof typeof FUNCTION, a: string, b: string): string {
  const registers: string[] = [];
  const value = MEANINGS[mnemonic].replace(/[AB]/g, (operand) => {
    const field = operand === "A" ? a : b;
    if (field === "i") return field;
    registers.push(field);
    return `get(${field})`;
  });
  if (registers.length === 0) return `result(${value})`;
  return `result(${value}); used(${registers[0]}, ${registers[1] ?? 0})`;
}

/** The ways to write a function. Those that leave out `s` have z0 there, and decode first. */
function functionRows(mnemonic: keyof typeof FUNCTION): InstructionRow[] {
  const code = FUNCTION[mnemonic];
  const effect = (a: string, b: string): string =>
    `d ← ${RESULTS[mnemonic].replace("A", a).replace("B", b)}`;
  const withImmediate = (b: string): string => meaningOf(mnemonic, isUnary(code) ? b : "d", b);
  const row = (syntax: string, help: string, meaning: string): InstructionRow => {
    const fields = `dddd ${syntax.includes("{s}") ? "ssss" : "0000"} ${nibble(code)}`;
    const pattern = syntax.includes("{i}")
      ? `${nibble(OP.immediate)} ${fields} ${IMMEDIATE_WORD}`
      : `${nibble(OP.register)} ${fields}`;
    return { mnemonic, pattern, syntax, help, meaning, cycles: 4 };
  };
  return [
    ...(isUnary(code) ? [row("{d}", effect("d", "s"), meaningOf(mnemonic, "d", "s"))] : []),
    row("{d} {s}", effect("d", "s"), meaningOf(mnemonic, "d", "s")),
    row("{d} {i}", effect("imm", "imm"), withImmediate("i")),
    row("{d} {s} {i}", `s ← imm; then ${effect("s", "s")}`, `immediate(); ${withImmediate("s")}`),
  ];
}

function branchRow(mnemonic: keyof typeof OP, condition: string, test: string): InstructionRow {
  return {
    mnemonic,
    pattern: `${nibble(OP[mnemonic])} aaaa bbbb ffff`,
    syntax: "{a} {b} {f}",
    help: `Skips f words if ${condition}`,
    meaning: `if (${test}) pc = next + f; used(a, b)`,
    cycles: 3,
  };
}

export const instructions: InstructionTable = new InstructionTable({
  context,
  operands: {
    d: register("d"),
    s: register("s"),
    a: register("a"),
    b: register("b"),
    x: register("base"),
    f: { kind: "number", label: "f", min: 0, max: 15 },
    o: { kind: "number", label: "off", min: -128, max: 127 },
    i: {
      kind: "number",
      label: "imm",
      min: -32768,
      max: 65535,
      signed: false,
      fromLabel: (target) => target,
    },
  },
  rows: [
    ...(Object.keys(FUNCTION) as (keyof typeof FUNCTION)[]).flatMap(functionRows),
    branchRow("beq", "a = b", "get(a) == get(b)"),
    branchRow("bne", "a ≠ b", "get(a) != get(b)"),
    branchRow("bgt", "a > b, signed", "signed(get(a)) > signed(get(b))"),
    branchRow("blt", "a < b, signed", "signed(get(a)) < signed(get(b))"),
    {
      mnemonic: "jr",
      pattern: "0110 xxxx 0000 0000",
      syntax: "{x}",
      help: "pc ← base",
      meaning: "pc = get(x); used(x, 0)",
      cycles: 3,
    },
    {
      mnemonic: "jr",
      pattern: "0110 xxxx oooo oooo",
      syntax: "{x} {o}",
      help: "pc ← base + off",
      meaning: "pc = get(x) + o; used(x, 0)",
      cycles: 3,
    },
    {
      mnemonic: "r",
      pattern: "0111 xxxx dddd ffff",
      syntax: "{d} {f}({x})",
      help: "d ← mem[base + f]",
      meaning: "result(M[get(x) + f]); used(x, 0)",
      cycles: 5,
    },
    {
      mnemonic: "w",
      pattern: "1000 xxxx ssss ffff",
      syntax: "{f}({x}) {s}",
      help: "mem[base + f] ← s",
      meaning: "M[get(x) + f] = get(s); used(x, s)",
      cycles: 4,
    },
    {
      mnemonic: "scp",
      pattern: "1010 ---- ---- ----",
      help: "Leaves kernel mode and resumes at userpc; does nothing in user mode",
      meaning: "if (kernel) pc = userpc; kernel = 0",
      cycles: 2,
    },
    {
      mnemonic: "rsh",
      pattern: "1110 ---- ---- ffff",
      syntax: "{f}",
      help: "Makes $h0 to $h3 show group f",
      meaning: "group = f",
      cycles: 3,
    },
    {
      mnemonic: "sudo",
      pattern: "1111 ---- ---- ffff",
      syntax: "{f}",
      help: "Enters the kernel at word f; sudo 0 halts",
      meaning: "if (f == 0) halt(next); if (!kernel) userpc = next; kernel = 1; pc = f",
      cycles: 2,
    },
  ],
});

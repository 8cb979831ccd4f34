import { expect, test } from "vitest";
import { defineCpu, disassemble, InstructionTable, Machine } from "../src/index.ts";
import { toy, toyMachine, toySpec } from "./toy-cpu.ts";

test("effects get sign-extended fields, and both words of a long instruction", () => {
  const machine = toyMachine([
    ["li", { d: 1, w: 0x1234 }],
    ["li", { d: 1, w: 0x4321 }],
    ["addi", { d: 1, i: -2 }],
  ]);
  expect(machine.run()).toBe("fault");
  expect(machine.registers()).toEqual({ a: 0, b: 0x431f, input: 0, pc: 5 });
  expect(machine.state.fault).toBe("illegal-instruction");
});

test("what text cannot say is disassembled as data", () => {
  const lines = disassemble(toy, {
    origin: 0,
    words: [0x11fe, 0x5000, 0xbeef, 0x1f01, 0xffff, 0x5000],
  });
  expect(lines.replace(/ +#/g, " #").split("\n")).toEqual([
    "addi b, -2 # 0000: 11fe",
    "li a, 0xbeef # 0001: 5000 beef",
    ".word 0x1f01 # 0003: 1f01 runs as addi b, 1",
    ".word 0xffff # 0004: ffff",
    ".word 0x5000 # 0005: 5000",
    "",
  ]);
});

test("capitals are a field's high bits", () => {
  const table = new InstructionTable({
    operands: {},
    rows: [{ mnemonic: "j", pattern: "iiii iiii ---- I100" }],
  });
  expect(table.encode("j", { i: 0x1a5 })).toEqual([0xa50c]);
  expect(table.decode(0xa50c).bits.decode([0xa50c])).toEqual({ i: 0x1a5 });
});

const row = { mnemonic: "new", pattern: "1111 ---- ---- ----", effect: () => {} };

test.each([
  [{ id: undefined }, 'needs an "id"'],
  [{ registers: ["pc"] }, "leave out pc"],
  [{ memory: { words: 0x10000, step: 2 } }, "1 to 32768 words"],
  [{ operands: { i: { kind: "number", label: "imm" } } }, 'operand "i" needs'],
  [{ instructions: [{ ...row, effect: undefined }] }, '"new" needs an "effect"'],
  [{ instructions: [{ ...row, pattern: "1111 0000" }] }, "not 8"],
  [{ instructions: [{ ...row, syntax: "{x}" }] }, "no operand is declared for {x}"],
  [
    { instructions: [{ ...row, pattern: "1111 ---- ---- iiii", syntax: "{i}" }] },
    "imm does not fit the 4 bits",
  ],
  [
    { instructions: [row, { ...row, mnemonic: "twin" }] },
    '"twin" has the same fixed bits as "new"',
  ],
])("a spec with %j is refused", (change, message) => {
  expect(() => defineCpu({ ...toySpec, ...change })).toThrow(message);
});

test("an effect that throws is named, with its address", () => {
  const machine = new Machine(
    defineCpu({ ...toySpec, instructions: [{ ...row, effect: (cpu) => cpu.push() }] }),
  );
  machine.writeMemory(0, 0xf000);
  expect(() => machine.run()).toThrow('the effect of "new" at 0x0000 threw TypeError');
});

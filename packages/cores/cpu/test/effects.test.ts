import { expect, test } from "vitest";
import { defineCpu, Machine } from "../src/index.ts";

/** Runs a CPU whose every word has this effect, with 5 in `a`. */
function run(effect, instructions = 1) {
  const cpu = defineCpu({
    id: "one",
    registers: [
      { name: "a", reset: 5 },
      { name: "z", bits: 1 },
      { name: "byte", bits: 8 },
      { name: "zero", constant: 0 },
      { name: "key", readOnly: true, reset: 3 },
    ],
    operands: {},
    instructions: [{ mnemonic: "go", pattern: "---- ---- ---- ----", effect }],
  });
  const machine = new Machine(cpu);
  return { stop: machine.run({ instructions }), ...machine.registers() };
}

test.each([
  ["counts a register down", ({ r, jump }) => jump(0, r[0]--), "limit"],
  ["counts a word up", ({ load, store, jump }) => jump(0, store(9, load(9) + 1)), "limit"],
  ["polls a device", ({ io, jump }) => jump(io.read(0, 0)), "limit"],
  ["changes nothing", ({ r, store, jump }) => jump(0, r.fill(5, 0, 1), store(9, 0)), "halt"],
  ["writes only to a zero register", ({ r, jump }) => jump(0, r[3]++), "halt"],
])("a jump to itself that %s", (_, effect, stop) => {
  expect(run(effect, 3)).toMatchObject({ stop, pc: 0 });
});

test("halt halts, whatever else has changed", () => {
  expect(run(({ r, halt }) => halt(r[0]++), 3)).toMatchObject({ stop: "halt", a: 6, pc: 0 });
});

test("registers keep to what they are declared as", () => {
  expect(run(({ r }) => r.fill(0x141, 0, 5))).toMatchObject({
    a: 0x141,
    z: 1,
    byte: 0x41,
    zero: 0,
    key: 3,
  });
});

test("without a board, I/O reads back what was written", () => {
  const effect = ({ r, io }) => {
    io.write(0xff00, 9, 0);
    r[0] = io.read(0xff00, 0);
  };
  expect(run(effect).a).toBe(9);
});

test("a device can halt the CPU", () => {
  const effect = ({ io }) => io.write(0, 0, 0);
  const instructions = [{ mnemonic: "go", pattern: "---- ---- ---- ----", effect }];
  const write = () => {
    machine.state.halted = true;
  };
  const cpu = defineCpu({ id: "one", registers: ["a"], operands: {}, instructions });
  const machine = new Machine(cpu, { io: { read: () => 0, write } });
  expect([machine.run({ instructions: 9 }), machine.state.instructions]).toEqual(["halt", 1]);
});

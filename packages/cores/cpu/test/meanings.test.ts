import { expect, test } from "vitest";
import { defineCpu, Machine, MeaningError } from "../src/index.ts";

const spec = {
  id: "split",
  memory: { words: 16, data: { words: 100, step: 2 } },
  registers: ["acc", { name: "one", constant: 1 }],
  operands: { i: { kind: "number", label: "imm", min: -128, max: 127 } },
  instructions: [
    {
      mnemonic: "add",
      pattern: "0000 ---- iiii iiii",
      syntax: "{i}",
      meaning: "acc += i",
      cycles: 2,
    },
    { mnemonic: "inc", pattern: "0001 ---- iiii iiii", syntax: "{i}", meaning: "M[i] += one" },
    { mnemonic: "out", pattern: "0010 ---- ---- ----", meaning: "IO[0] = acc" },
  ],
};
const cpu = defineCpu(spec);

test("a data memory is read, written and restored apart from the program", () => {
  const machine = new Machine(cpu);
  machine.load({ origin: 0, words: [0x1004, 0x00ff] });
  machine.writeData(204, 41);
  machine.setRegister("one", 5);
  const start = machine.snapshot();
  machine.run({ instructions: 2 });
  expect([machine.readData(4), machine.readMemory(4), machine.getRegister("acc")]).toEqual([
    42, 0, 0xffff,
  ]);
  machine.restore(start);
  expect(machine.readData(4)).toBe(41);
});

test("every wrong meaning of a spec is reported as data", () => {
  const instructions = spec.instructions.map((row) => ({ ...row, meaning: "acc = x" }));
  const errors = instructions.map((_, row) =>
    expect.objectContaining({ problem: expect.objectContaining({ row, column: 7 }) }),
  );
  expect(() => defineCpu({ ...spec, instructions })).toThrow(expect.objectContaining({ errors }));
  expect(new MeaningError({ part: "before", line: 2, column: 3, reason: "why" }).message).toBe(
    "before, line 2, column 3: why",
  );
});

const withEffects = defineCpu({
  ...spec,
  instructions: spec.instructions.map(({ meaning, ...row }) => ({
    ...row,
    effect: ({ io }) => meaning.includes("IO") && io.write(0, 0, 0),
  })),
});

test.each([
  ["meanings", cpu, {}],
  ["meanings, skipping spins", cpu, { skipSpins: true }],
  ["effects", withEffects, {}],
])("a timer booked during an access fires on time, with %s", (_name, tested, options) => {
  const times = [];
  const io = { read: () => 0, write: () => times.length === 0 && timer.at(12) };
  const machine = new Machine(tested, { ...options, io });
  const timer = machine.scheduler.timer(() => times.push(machine.time));
  machine.load({ origin: 0, words: [0x2000] });
  machine.run({ instructions: 5000 });
  expect(times).toEqual([13]);
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toyMachine } from "./toy-cpu.ts";

const COUNT_UP = [
  ["addi", { i: 1 }],
  ["br", { i: -1 }],
];
const WAIT_FOR_INPUT = [
  ["addi", { i: 1 }],
  ["addi", { i: -1 }],
  ["bz", { i: -2 }],
  ["addi", { d: 1, i: 1 }],
  ["br", { i: -4 }],
];

test("a run ends at its limit, and a limit of 0 runs nothing", () => {
  const machine = toyMachine(COUNT_UP);
  expect(machine.run({ instructions: 0 })).toBe("limit");
  expect(machine.state.instructions).toBe(0);
  machine.run({ instructions: 5 });
  expect([machine.getRegister("a"), machine.state.cycles]).toEqual([3, 8]);
  machine.run({ cycles: 2 });
  expect(machine.state.cycles).toBe(11);
});

test("a breakpoint stops a run before its instruction, and only a step passes it", () => {
  const machine = toyMachine(COUNT_UP);
  machine.setBreakpoints([1]);
  expect([machine.run(), machine.run(), machine.state.instructions]).toEqual([
    "breakpoint",
    "breakpoint",
    1,
  ]);
  machine.stepInstruction();
  expect([machine.run(), machine.getRegister("a")]).toEqual(["breakpoint", 2]);
});

test("a halt counts once; a fault not at all", () => {
  const halting = toyMachine([["br", { i: 0 }]]);
  expect([halting.run(), halting.run(), halting.state.instructions]).toEqual(["halt", "halt", 1]);
  const faulting = toyMachine([["out"], ["trap"]]);
  expect([faulting.run(), faulting.state.fault, faulting.pc, faulting.state.cycles]).toEqual([
    "fault",
    "trap",
    1,
    1,
  ]);
});

test("devices are served at the first boundary, and while the CPU waits", () => {
  const machine = toyMachine(COUNT_UP);
  const times = [];
  const timer = machine.scheduler.timer((cycle) => {
    times.push(machine.time);
    timer.at(cycle + 10);
  });
  timer.at(10);
  machine.run({ cycles: 21 });
  machine.wait(20);
  expect(times).toEqual([11, 20, 30, 40]);
  expect([machine.state.cycles, machine.time]).toEqual([21, 41]);
});

test("a snapshot can be gone back to again and again", () => {
  const machine = toyMachine([
    ["addi", { i: 1 }],
    ["st", { i: 9 }],
    ["br", { i: -2 }],
  ]);
  machine.run({ instructions: 4 });
  const snapshot = machine.snapshot();
  for (let round = 0; round < 2; round++) {
    machine.run({ instructions: 30 });
    expect(machine.readMemory(9)).toBe(11);
    machine.restore(snapshot);
    expect(machine.state).toEqual(snapshot.state);
  }
});

test("unknown registers and a missing cycle engine are named", () => {
  expect(() => toyMachine([]).getRegister("c")).toThrow('toy has no register "c"');
  expect(() => toyMachine([]).stepClock()).toThrow("no control unit and datapath");
});

describe("skipping spins", () => {
  test("gives the very state of not skipping, whenever inputs come and runs end", () => {
    const limits = fc.oneof(
      fc.record({ cycles: fc.nat(3000) }),
      fc.record({ instructions: fc.nat(3000) }),
    );
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 900 }),
        fc.array(limits, { maxLength: 5 }),
        (period, runs) => {
          const [plain, skipping] = [false, true].map((skipSpins) => {
            const machine = toyMachine(WAIT_FOR_INPUT, { skipSpins });
            const toggle = machine.scheduler.timer((cycle) => {
              machine.setRegister("input", 1 - machine.getRegister("input"));
              toggle.at(cycle + period);
            });
            toggle.at(period);
            for (const limit of runs) machine.run(limit);
            return machine.snapshot();
          });
          expect(skipping).toEqual(plain);
        },
      ),
    );
  });

  test.each([
    ["only waits", WAIT_FOR_INPUT, true],
    ["counts", COUNT_UP, false],
    [
      "stores",
      [
        ["st", { i: 9 }],
        ["br", { i: -1 }],
      ],
      false,
    ],
    ["touches a device", [["out"], ["br", { i: -1 }]], false],
  ])("a loop that %s", (_name, program, skipped) => {
    const machine = toyMachine(program, { skipSpins: true });
    machine.run({ instructions: 10_000 });
    expect(machine.skippedInstructions > 0).toBe(skipped);
  });
});

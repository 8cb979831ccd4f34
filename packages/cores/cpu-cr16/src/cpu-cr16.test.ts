import { Machine } from "@scrapyard/cpu";
import { expect, test } from "vitest";
import { cr16 } from "./index.ts";

const word = (mnemonic, fields) => cr16.instructions.encode(mnemonic, fields)[0];

function machineWith(words, options) {
  const machine = new Machine(cr16, options);
  machine.load({ origin: 0, words });
  return machine;
}

/** Each clock's state, with what the register file itself holds for r1 after it. */
function clocksOf(machine, count) {
  return Array.from({ length: count }, () => {
    machine.stepClock();
    return `${machine.lastClock().state} ${machine.state.registers[1]}`;
  });
}

test("a result shows at once, but reaches the register file in the next FETCH", () => {
  const machine = machineWith([word("ADDI", { d: 1, i: 5 })]);
  expect(clocksOf(machine, 3)).toEqual(["FETCH 0", "DECODE 0", "EXECUTE_ALU 0"]);
  expect(machine.getRegister("r1")).toBe(5);
  expect(clocksOf(machine, 1)).toEqual(["FETCH 5"]);
});

test("what DECODE queues lands in FETCH_WAIT", () => {
  const machine = machineWith([0, word("LPC", { d: 1 })]);
  expect(clocksOf(machine, 6).slice(3)).toEqual(["FETCH 0", "DECODE 0", "FETCH_WAIT 1"]);
});

test("an edit between instructions wins over the queued write and the word read ahead", () => {
  const machine = machineWith([word("ADDI", { d: 1, i: 5 })], { engine: "cycle" });
  machine.stepInstruction();
  machine.setRegister("r1", 20);
  machine.writeMemory(1, word("ADDI", { d: 1, i: 2 }));
  machine.stepInstruction();
  expect(machine.getRegister("r1")).toBe(22);
});

test.each(["fast", "cycle"])(
  "external accesses come in the third clock on the %s engine",
  (engine) => {
    const calls = [];
    const io = {
      read: (...call) => calls.push(["read", ...call]) + 40,
      write: (...call) => calls.push(["write", ...call]),
    };
    const words = [
      word("ADDI", { d: 1, i: 9 }),
      word("LOADX", { d: 2, s: 1 }),
      word("STOREX", { d: 1, s: 2 }),
    ];
    machineWith(words, { engine, io }).run({ instructions: 3 });
    expect(calls).toEqual([
      ["read", 9, 5],
      ["write", 9, 41, 9],
    ]);
  },
);

import { DONE, defineControlUnit } from "@scrapyard/fsm-control";
import { describe, expect, test } from "vitest";
import { defineCpu, Machine } from "../src/index.ts";
import { toySpec } from "./toy-cpu.ts";

const [A, PC] = [0, toySpec.registers.length];
const [COUNT, TRAP, FAULT] = [1, 2, 3];

const control = defineControlUnit({
  signals: { fetch: { help: "" }, count: { help: "" } },
  inputBits: 2,
  decode: (word) => ({ word }),
  start: "FETCH",
  states: {
    FETCH: { help: "", raise: { fetch: 1 }, next: "EXECUTE" },
    EXECUTE: {
      help: "",
      raise: { count: 1 },
      rules: [{ when: { word: TRAP }, trap: "trapped" }],
      next: DONE,
    },
  },
});

/** Counts instructions in `a`. Returns the name of a fault, if the clock has one. */
function clock({ registers, latches, memory }, signals) {
  if (signals.count && latches[0] === FAULT) return "faulted";
  if (signals.fetch) latches[0] = memory[registers[PC]++];
  registers[A] += signals.count;
  return undefined;
}

const plain = (state) => ({
  controlInputs: () => state.latches[0],
  clock(signals) {
    state.fault = clock(state, signals);
  },
});

const looping = (state) => ({
  run(sequencer) {
    for (;;) {
      const step = sequencer.beginClock(state.latches[0]);
      if (step.trap !== undefined) return;
      const fault = clock(state, step.signals);
      if (fault) return sequencer.fault(fault);
      if (!sequencer.endClock(step)) return;
    }
  },
});

describe.each(Object.entries({ plain, looping }))("a %s datapath", (_kind, connect) => {
  const cpu = defineCpu({
    ...toySpec,
    hardware: { control, latches: { IR: 0 }, nets: {}, connect },
  });
  const holding = (words) => {
    const machine = new Machine(cpu, { engine: "cycle" });
    machine.load({ origin: 0, words });
    return machine;
  };
  const progress = ({ pc, state }) => [pc, state.registers[A], state.instructions, state.cycles];

  test("stops after one clock, at either limit, and at a breakpoint", () => {
    const machine = holding(Array(20).fill(COUNT));
    machine.stepClock();
    expect([machine.lastClock().state, ...progress(machine)]).toEqual(["FETCH", 0, 0, 0, 1]);
    machine.run({ instructions: 3 });
    expect(progress(machine)).toEqual([3, 3, 3, 6]);
    machine.run({ cycles: 3 });
    expect(progress(machine)).toEqual([5, 5, 5, 10]);
    machine.setBreakpoints([9]);
    expect([machine.run(), ...progress(machine)]).toEqual(["breakpoint", 9, 9, 9, 18]);
  });

  test.each([
    ["trapped", TRAP],
    ["faulted", FAULT],
  ])("takes back the pc and cycles of an instruction that has %s", (fault, word) => {
    const machine = holding([COUNT, COUNT, word]);
    expect([machine.run(), machine.state.fault]).toEqual(["fault", fault]);
    expect(progress(machine)).toEqual([2, 2, 2, 4]);
  });
});

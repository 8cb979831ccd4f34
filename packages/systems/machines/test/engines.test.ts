import { BusConflictError } from "@scrapyard/core-bus";
import { activeWires, ILLEGAL_INSTRUCTION, Machine } from "@scrapyard/cpu";
import { describe, expect, test } from "vitest";
import { loadCatalogue } from "../src/index.ts";
import {
  observe,
  randomMachines,
  randomRegisters,
  restart,
  sameMemory,
  seededRandom,
} from "./random-machines.ts";

const EVALUATOR = { tuning: { tier: "evaluator" } };
const INTERPRETER = { tuning: { tier: "interpreter", eager: true } };
const BOTH_ENGINES = [INTERPRETER, { engine: "cycle" }];

/** Runs random programs on two machines, each in its own way, and returns the first difference. */
function firstDifference(cpu, { options, seeds, advance }) {
  for (let seed = 0; seed < seeds; seed++) {
    const random = seededRandom(seed);
    const machines = randomMachines(cpu, random, options);
    for (let round = 0; round < 100; round++) {
      const registers = randomRegisters(cpu, random);
      const instructions = 1 + random(40);
      for (const machine of machines) restart(machine, registers);
      machines[0].run({ instructions });
      advance(machines[1], instructions, random);
      const [expected, actual] = machines.map(observe);
      if (JSON.stringify(expected) !== JSON.stringify(actual))
        return { seed, round, expected, actual };
    }
    if (!sameMemory(...machines)) return { seed, expected: "the same memory", actual: "another" };
  }
  return undefined;
}

function expectAgreement(cpu, advance) {
  const difference = firstDifference(cpu, { options: BOTH_ENGINES, seeds: 12, advance });
  expect(difference?.actual, `seed ${difference?.seed}, round ${difference?.round}`).toEqual(
    difference?.expected,
  );
}

const runWhole = (machine, instructions) => machine.run({ instructions });

describe.each((await loadCatalogue()).map(({ cpu }) => [cpu.id, cpu]))("%s", (_id, cpu) => {
  test("the engines agree on random, self-modifying programs", () => {
    expectAgreement(cpu, runWhole);
  });

  test("switching engines and stepping clocks in mid-run changes nothing", () => {
    expectAgreement(cpu, (machine, instructions, random) => {
      const last = machine.state.instructions + instructions;
      while (machine.state.instructions < last && !machine.stopped) {
        machine.engine = random(2) ? "fast" : "cycle";
        if (random(3) === 0) machine.stepClock();
        else
          machine.run({ instructions: Math.min(1 + random(3), last - machine.state.instructions) });
      }
    });
  });

  test("all 65,536 words run alike on both engines, and fault as illegal just where the table has no row", () => {
    const random = seededRandom(1);
    const machines = [{ engine: "cycle" }, EVALUATOR, INTERPRETER].map(
      (options) => new Machine(cpu, options),
    );
    const reset = machines[0].registers();
    const general = cpu.registers.filter(({ role }) => role === undefined).slice(0, 16);
    const wrong = [];
    for (let word = 0; word <= 0xffff && wrong.length < 8; word++) {
      const [cycle, ...others] = machines.map((machine) => machine.state);
      const changed = general[random(general.length)].name;
      const registers = { pc: reset.pc, [changed]: word % 3 ? random(0x10000) : reset[changed] };
      for (const machine of machines) {
        restart(
          machine,
          machine.stopped === "fault" && machine.state.fault !== ILLEGAL_INSTRUCTION
            ? { ...reset, ...registers }
            : registers,
        );
        machine.writeMemory(reset.pc, word);
        machine.stepInstruction();
        cpu.settle?.(machine.state);
      }
      const agrees = (fast) =>
        ["instructions", "cycles", "halted", "fault", "writes", "lastWrite"].every(
          (key) => fast[key] === cycle[key],
        ) &&
        fast.memory[fast.lastWrite] === cycle.memory[cycle.lastWrite] &&
        fast.registers.every((value, slot) => value === cycle.registers[slot]);
      const illegal = cpu.instructions.decode(word) === undefined;
      if (!others.every(agrees) || illegal !== (cycle.fault === ILLEGAL_INSTRUCTION)) {
        wrong.push(`0x${word.toString(16).padStart(4, "0")}`);
        // Or else the words that follow would be blamed for this one's result.
        for (const machine of machines) machine.restore(machines[1].snapshot());
      }
    }
    expect(wrong).toEqual([]);
  });

  const { control, diagram, nets, latches } = cpu.hardware;

  test("a control signal that is stuck changes a result, unless it is declared inert", () => {
    const changesResult = (forceSignals) => {
      try {
        const options = [{ engine: "fast" }, { engine: "cycle", forceSignals }];
        // An interrupt that is never acknowledged keeps every instruction from starting.
        const advance = (machine, instructions) => machine.run({ instructions, cycles: 10_000 });
        return firstDifference(cpu, { options, seeds: 2, advance }) !== undefined;
      } catch (error) {
        if (error instanceof BusConflictError) return true;
        throw error;
      }
    };
    const signals = Object.entries(control.declaration.signals);
    const inert = signals.filter(
      ([name]) => !changesResult({ [name]: 0 }) && !changesResult({ [name]: 1 }),
    );
    expect(inert.map(([name]) => name)).toEqual(
      signals.filter(([, { inert }]) => inert).map(([name]) => name),
    );
  });

  test("the diagram names only what exists, and random programs light every wire and state", () => {
    const values = [...Object.keys(latches), ...cpu.registers.map(({ name }) => name)];
    for (const { shows } of Object.values(diagram.nodes))
      if (shows) expect(values).toContain(shows);
    for (const { net, when = {} } of diagram.wires) {
      if (net) expect(nets).toHaveProperty([net]);
      for (const signal of [when].flat().flatMap(Object.keys))
        expect(control.declaration.signals).toHaveProperty([signal]);
    }
    const random = seededRandom(2);
    const [machine] = randomMachines(cpu, random, [{}]);
    const unseen = new Set([...diagram.wires, ...control.states]);
    for (let clock = 0; clock < 50_000 && unseen.size > 0; clock++) {
      if (machine.stopped || (machine.betweenInstructions && random(8) === 0))
        restart(machine, randomRegisters(cpu, random));
      machine.stepClock();
      unseen.delete(machine.lastClock().state);
      for (const wire of activeWires(diagram, machine.lastClock())) unseen.delete(wire);
    }
    expect([...unseen]).toEqual([]);
  });
});

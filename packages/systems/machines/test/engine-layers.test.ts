import { assembleOrThrow } from "@scrapyard/asm";
import { defineCpu, generatedEngine, InstructionTable, Machine } from "@scrapyard/cpu";
import { describe, expect, test } from "vitest";
import { RUNS_BEFORE_SPECIALISING } from "../../../cores/meaning/src/evaluator/routines.ts";
import { loadCatalogue } from "../src/index.ts";
import {
  observe,
  randomCode,
  randomRegisters,
  restart,
  sameMemory,
  seededRandom,
} from "./random-machines.ts";

const CYCLE = { engine: "cycle" };
const LAYERS = ["evaluator", "interpreter", "translator"].map((tier) => [
  tier,
  { tuning: { tier, eager: true } },
]);
/** Registers without which a CPU seldom gets far, or seldom reaches its devices. */
const FAVOURED = { schwap: { group: 11 }, hopper: { sp: 0xf3ff, irq: 0 } };

class Unplugged extends Error {}

/** A machine whose devices log all that they see, book timers, throw and, unless isolated, write memory. */
function restlessBoard(cpu, options, random, log, isolated) {
  const access = (...call) => {
    if (random(8) === 0) throw new Unplugged();
    log.push(["access", ...call, machine.time, machine.pc]);
    if (random(3) === 0) timer.at(machine.time + random(12));
    if (!isolated && random(3) === 0)
      machine.writeMemory(machine.pc + 2 + random(4), randomCode(cpu, random, 1)[0]);
    return random(0x10000);
  };
  const machine = new Machine(cpu, { ...options, io: { isolated, read: access, write: access } });
  const timer = machine.scheduler.timer((due) => {
    log.push(["timer", due, machine.time]);
    if (random(2) === 0) timer.at(due + 1 + random(90));
  });
  const run = ({ instructions, cycles }) => {
    const { state } = machine;
    const last = { instructions: state.instructions + instructions, cycles: state.cycles + cycles };
    timer.at(machine.time + random(300));
    for (;;) {
      try {
        return machine.run({
          instructions: last.instructions - state.instructions,
          cycles: last.cycles - state.cycles,
        });
      } catch (error) {
        if (!(error instanceof Unplugged)) throw error;
        log.push(["threw", observe(machine)]);
      }
    }
  };
  return { machine, run };
}

/** Runs random code again and again, so that it is translated, while the outside interferes. */
function randomHistory(cpu, options, seed) {
  const random = seededRandom(seed);
  const log = [];
  const { machine, run } = restlessBoard(cpu, options, random, log, seed % 2 === 0);
  const { memory } = machine.state;
  const block = randomCode(cpu, random, 251);
  for (let index = 0; index < memory.length; index++) memory[index] = block[index % block.length];

  for (let round = 0; round < 12; round++) {
    restart(machine, { ...randomRegisters(cpu, random), ...(random(4) && FAVOURED[cpu.id]) });
    const start = machine.snapshot();
    const nearby = () => cpu.memory.advance(start.state.registers[pcSlot(cpu)], 1 + random(10));
    for (let pass = 0; pass < 5; pass++) {
      machine.restore(start);
      machine.setBreakpoints(pass > 1 && random(3) === 0 ? [nearby()] : []);
      const [word] = randomCode(cpu, random, 1);
      if (pass > 1 && random(4) === 0) machine.writeMemory(nearby(), word);
      if (pass > 1 && random(4) === 0) memory[cpu.memory.indexOf(nearby()) % memory.length] = word;
      const stop = run({ instructions: 1 + random(200), cycles: 1 + random(900) });
      log.push([stop, observe(machine)]);
    }
  }
  return { log, machine };
}

function pcSlot(cpu) {
  return cpu.registers.find(({ role }) => role === "pc").slot;
}

/** Runs a real program in slices of random lengths, with breakpoints that come and go. */
function slicedHistory({ cpu, assembler, examples }, options) {
  const random = seededRandom(3);
  const source = examples.find(({ file }) => file === "relprime.asm").source;
  const program = assembleOrThrow(assembler, source);
  const machine = new Machine(cpu, options);
  const log = [];
  machine.load(program);
  while (!machine.stopped && log.length < 150) {
    const inProgram = cpu.memory.advance(program.origin, random(program.words.length));
    machine.setBreakpoints(random(12) === 0 ? [inProgram] : []);
    log.push([machine.run({ instructions: random(500), cycles: random(2000) }), observe(machine)]);
  }
  return { log, machine };
}

function expectSameHistory(actual, expected) {
  const first = expected.log.findIndex(
    (entry, index) => JSON.stringify(entry) !== JSON.stringify(actual.log[index]),
  );
  expect(actual.log[first], `entry ${first}`).toEqual(expected.log[first]);
  expect(actual.log.length).toBe(expected.log.length);
  expect(sameMemory(actual.machine, expected.machine)).toBe(true);
}

/** The same CPU, with one row changed. It goes an instruction at a time, to choose the table. */
function withRow(cpu, planted, change) {
  const { context } = cpu.instructions;
  const copy = { ...planted, ...change(planted) };
  const table = new InstructionTable({ operands: {}, context, rows: [copy] });
  const wrong = generatedEngine(table);
  return {
    ...cpu,
    runFast(state, slice, io) {
      const word = state.memory[cpu.memory.indexOf(state.registers[pcSlot(cpu)])];
      const engine = cpu.instructions.decode(word) === planted ? wrong : cpu.runFast;
      engine(state, { ...slice, instructions: 1 }, io);
    },
  };
}

describe.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s",
  (id, system) => {
    const { cpu } = system;
    const SEEDS = [0, 1, 2, 3];
    const histories = [];
    const onCycleEngine = (seed) => {
      histories[seed] ??= randomHistory(cpu, CYCLE, seed);
      return histories[seed];
    };

    test("every meaning passes the checker", () => {
      expect(cpu.instructions.meanings.check()).toEqual([]);
    });

    test.each(LAYERS)("the %s has the cycle engine's history on random code", (_tier, options) => {
      for (const seed of SEEDS)
        expectSameHistory(randomHistory(cpu, options, seed), onCycleEngine(seed));
      const kinds = new Set(SEEDS.flatMap((seed) => onCycleEngine(seed).log.map(([kind]) => kind)));
      const hasBus = ["cr16", "schwap"].includes(id);
      expect([...kinds]).toEqual(
        expect.arrayContaining([
          "limit",
          "breakpoint",
          "timer",
          ...(hasBus ? ["access", "threw"] : []),
        ]),
      );
    });

    test.each(LAYERS)(
      "the %s has the cycle engine's history on relPrime, in slices",
      (_tier, options) => {
        expectSameHistory(slicedHistory(system, options), slicedHistory(system, CYCLE));
      },
    );

    test.each(LAYERS)("the %s agrees with it on a board with less memory", (_tier, options) => {
      const [actual, expected] = [options, CYCLE].map((each) =>
        randomHistory(cpu, { ...each, memoryWords: 256 }, 0),
      );
      expectSameHistory(actual, expected);
    });

    test("the evaluator keeps to that history once it has specialised the words", () => {
      const options = { tuning: { tier: "evaluator" } };
      const machine = new Machine(cpu, options);
      const { registers, memory } = machine.state;
      for (const word of randomCode(cpu, seededRandom(0), 251)) {
        for (let runs = 0; runs <= RUNS_BEFORE_SPECIALISING; runs++) {
          restart(machine, {});
          registers[pcSlot(cpu)] = 0;
          memory[cpu.memory.indexOf(0)] = word;
          machine.stepInstruction();
        }
      }
      expectSameHistory(randomHistory(cpu, options, 0), onCycleEngine(0));
    });

    test.each([
      [
        "operator",
        ({ meaning }) => ({
          meaning: meaning.replace(/\+ |add\(/, (x) => (x === "+ " ? "- " : "add(1 + ")),
        }),
      ],
      ["count of cycles", ({ cycles }) => ({ cycles: cycles + 1 })],
    ])("a wrong %s in a row is caught", (_what, change) => {
      const row = cpu.instructions.forms("addi").at(0) ?? cpu.instructions.forms("add")[0];
      const differs = (tested) =>
        SEEDS.some((seed) => {
          const [actual, expected] = [randomHistory(tested, {}, seed), onCycleEngine(seed)];
          return JSON.stringify(actual.log) !== JSON.stringify(expected.log);
        });
      expect(differs(withRow(cpu, row, change))).toBe(true);
      expectSameHistory(
        randomHistory(
          withRow(cpu, row, () => ({})),
          {},
          0,
        ),
        onCycleEngine(0),
      );
    });
  },
);

describe("on a CPU that counts to its port", () => {
  const counter = defineCpu({
    id: "counter",
    registers: ["a"],
    operands: {},
    selfJump: "loops",
    instructions: [
      { mnemonic: "count", pattern: "---- ---- ---- ----", meaning: "a += 1; IO[0] = a; pc = 0" },
    ],
  });

  test.each(LAYERS)("an isolated device halts the %s at once", (_tier, options) => {
    const write = (_address, value) => {
      if (value === 5000) machine.state.halted = true;
    };
    const machine = new Machine(counter, {
      ...options,
      io: { isolated: true, read: () => 0, write },
    });
    machine.run({ instructions: 1000 });
    expect([machine.run({ instructions: 9000 }), machine.state.instructions]).toEqual([
      "halt",
      5000,
    ]);
  });

  test("a misspelt tier is refused", () => {
    expect(() => new Machine(counter, { tuning: { tier: "interpeter" } })).toThrow(
      'not "interpeter"',
    );
  });
});

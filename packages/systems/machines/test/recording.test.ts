import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import { describe, expect, test } from "vitest";
import { loadCatalogue, loadSystem, Tracer, WaveformRecorder } from "../src/index.ts";

const STEPS = 400;

/** The values of a dump's variables, by scope and name, before and after each rising edge. */
function edgesOf(vcd) {
  const [header, body] = vcd.split("$enddefinitions");
  const names = new Map();
  let scope = "";
  for (const [, module, id, name] of header.matchAll(/module (\w+)|wire \d+ (\S+) (\w+)/g)) {
    scope = module ?? scope;
    if (id) names.set(id, `${scope}.${name}`);
  }
  const edges = [];
  let values = {};
  for (const moment of body.split(/^#\d+$/m)) {
    const before = values;
    values = { ...before };
    for (const [, bit, bits, id] of moment.matchAll(/^(?:([01])|b([01]+) )(\S+)$/gm)) {
      values[names.get(id)] = Number.parseInt(bit ?? bits, 2);
    }
    if (/^1!$/m.test(moment)) edges.push({ before, after: values });
  }
  return edges;
}

const inScope = (scope, values) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`${scope}.${name.replace(/\W/g, "_")}`, value]),
  );

describe.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s",
  (_id, { cpu, assembler, examples }) => {
    const sources = examples.filter(({ file }) => file.endsWith(".asm"));
    const start = (source, engine) => {
      const machine = new Machine(cpu, { engine });
      machine.load(assembleOrThrow(assembler, source));
      return machine;
    };

    test.each(sources)(
      "the trace of $file is alike on both engines, and misses no change",
      ({ source }) => {
        const [machine, clocked, replay] = ["fast", "cycle", "fast"].map((engine) =>
          start(source, engine),
        );
        const tracers = [new Tracer(machine), new Tracer(clocked)];
        const registers = machine.registers();
        for (let step = 0; step < STEPS && !machine.stopped; step++) {
          const moment = { pc: machine.pc, cycle: machine.state.cycles };
          const [record, other] = tracers.map((tracer) => tracer.step());
          expect(record).toMatchObject(moment);
          expect(other).toEqual(record);
          expect(machine.registers()).toEqual(
            Object.assign(registers, record.registers, { pc: machine.pc }),
          );
          for (const [address, word] of Object.entries(record.memory))
            replay.writeMemory(Number(address), word);
        }
        expect(replay.state.memory.join()).toBe(machine.state.memory.join());
      },
    );

    test("a waveform has each clock's signals before its edge, and its results after", () => {
      const [machine, twin] = [0, 1].map(() => start(sources[0].source, "cycle"));
      const chunks = [];
      const recorder = new WaveformRecorder(machine, (chunk) => chunks.push(chunk));
      for (let step = 0; step < 40; step++) recorder.stepInstruction();
      recorder.end();
      const edges = edgesOf(chunks.join(""));
      expect([edges.length, machine.state.instructions]).toEqual([machine.state.cycles, 40]);
      for (const { before, after } of edges) {
        twin.stepClock();
        const { state, signals, nets, latches } = twin.lastClock();
        expect(before).toMatchObject({
          ...inScope("states", { [state]: 1 }),
          ...inScope("signals", signals),
          ...inScope("buses", nets),
        });
        expect(after).toMatchObject({
          ...inScope("registers", twin.registers()),
          ...inScope("latches", latches),
        });
      }
    });
  },
);

test("a trace has both writes when a key press is stored before a store", async () => {
  const { assembler, createBoard } = await loadSystem("scrap");
  const { machine } = createBoard();
  machine.load(assembler.assemble("stor r1 r1").program);
  for (const [name, value] of Object.entries({ r1: 9, note: 0x3c40, noteready: 1 }))
    machine.setRegister(name, value);
  expect(new Tracer(machine).step().memory).toEqual({ 9: 9, 16383: 0x3c40 });
});

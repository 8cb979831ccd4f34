import { activeWires } from "@scrapyard/cpu";
import { expect, test } from "vitest";
import { loadCatalogue } from "../src/index.ts";
import { randomMachines, randomRegisters, restart, seededRandom } from "./random-machines.ts";

/** The value that the diagram says a wire has, from the values before the clock, if it says. */
function drawnValue({ nodes }, active, before, clock, wire) {
  const { kind, label, shows } = nodes[wire.from];
  const inputs = active.filter(({ to }) => to === wire.from);
  if (kind === "mux" || kind === "bus") {
    expect(inputs.length, `lit inputs of ${wire.from} in ${clock.state}`).toBeLessThan(2);
    const [input] = inputs;
    if (!input) return undefined;
    return clock.nets[input.net] ?? drawnValue({ nodes }, active, before, clock, input);
  }
  if (kind === "logic") return /^\d+$/.test(label) ? Number(label) : undefined;
  return wire.output === undefined || wire.output === shows ? before[shows] : undefined;
}

test.each((await loadCatalogue()).map(({ cpu }) => [cpu.id, cpu]))(
  "what %s's diagram shows going through a multiplexer, or into a latch, is what went there",
  (_id, cpu) => {
    const { diagram, latches } = cpu.hardware;
    // Where pc counts bytes, it drops the lowest bit.
    const significant = (value) => value & -cpu.memory.step;
    const random = seededRandom(4);
    const [machine] = randomMachines(cpu, random, [{}]);
    const readAll = () => ({
      ...machine.registers(),
      ...Object.fromEntries(
        Object.entries(latches).map(([name, slot]) => [name, machine.state.latches[slot]]),
      ),
    });
    const wrong = new Set();
    let compared = 0;
    for (let count = 0; count < 1500; count++) {
      if (machine.stopped || (machine.betweenInstructions && random(8) === 0))
        restart(machine, randomRegisters(cpu, random));
      const before = readAll();
      machine.stepClock();
      if (machine.stopped) continue;
      const [clock, after] = [machine.lastClock(), readAll()];
      const active = [...activeWires(diagram, clock)];
      for (const wire of active) {
        const { kind, shows } = diagram.nodes[wire.to];
        const latched = kind === "register" && shows in latches ? after[shows] : undefined;
        const drawn = drawnValue(diagram, active, before, clock, wire);
        const values = [drawn, clock.nets[wire.net], latched].filter(
          (value) => value !== undefined,
        );
        if (values.length > 1) compared++;
        if (new Set(values.map(significant)).size > 1)
          wrong.add(`${wire.from} → ${wire.to} in ${clock.state}`);
      }
      for (const [id, { kind, shows }] of Object.entries(diagram.nodes)) {
        const isWritten = kind === "register" && shows in latches && before[shows] !== after[shows];
        if (isWritten && !active.some(({ to }) => to === id))
          wrong.add(`${id} changes unlit in ${clock.state}`);
      }
    }
    expect([...wrong]).toEqual([]);
    expect(compared).toBeGreaterThan(500);
  },
);

import { expect, test } from "vitest";
import { loadCatalogue } from "../src/index.ts";
import { randomMachines, randomRegisters, restart, seededRandom } from "./random-machines.ts";

const NO_DEVICES = { read: (address) => address & 0xffff, write() {} };

const contents = ({ registers, latches, halted, writes, memory, lastWrite }) =>
  [registers, latches, halted, writes, lastWrite, memory[lastWrite]].join(" ");

test.each((await loadCatalogue()).map(({ cpu }) => [cpu.id, cpu]))(
  "only signals steer the datapath of %s",
  (_id, cpu) => {
    const { states } = cpu.hardware.control;
    const random = seededRandom(3);
    const [machine, twin] = randomMachines(cpu, random, [{ io: NO_DEVICES }, {}]);
    // The twin's datapath has no control unit. It gets the machine's signals, and a random state.
    const datapath = cpu.hardware.connect(twin.state, NO_DEVICES);
    const unseen = new Set(states);
    for (let clock = 0; clock < 4000; clock++) {
      if (machine.stopped || (machine.betweenInstructions && random(8) === 0)) {
        restart(machine, randomRegisters(cpu, random));
        twin.restore(machine.snapshot());
      }
      machine.stepClock();
      const { state, signals } = machine.lastClock();
      if (machine.state.fault !== undefined) {
        twin.restore(machine.snapshot());
        continue;
      }
      unseen.delete(state);
      twin.state.halted &&= machine.state.halted;
      twin.state.startPc = machine.state.startPc;
      twin.state.phase = random(states.length + 1);
      datapath.run({ beginClock: () => ({ signals }), endClock: () => false });
      expect(contents(twin.state), `in ${state}`).toBe(contents(machine.state));
    }
    expect([...unseen]).toEqual([]);
  },
);

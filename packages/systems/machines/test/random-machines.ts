import { Machine, registerMaximum } from "@scrapyard/cpu";

export { seededRandom } from "../../../../tools/build/seeded-random.ts";

const EDGE_VALUES = [0, 1, 2, 15, 16, 0x7fff, 0x8000, 0xffff];

/** Legal instructions from the table, with random fields. */
export function randomCode(cpu, random, length) {
  const { rows } = cpu.instructions;
  const words = [];
  while (words.length < length) {
    const { bits } = rows[random(rows.length)];
    words.push(...bits.encode(bits.decode([random(0x10000), random(0x10000)])));
  }
  return words.slice(0, length);
}

/** Random values for all registers. Many point just ahead of pc, so stores rewrite running code. */
export function randomRegisters(cpu, random) {
  const pc = cpu.memory.addressOf(random(cpu.memory.words));
  const pick = () =>
    [
      EDGE_VALUES[random(EDGE_VALUES.length)],
      cpu.memory.advance(pc, random(12)),
      Math.floor(cpu.memory.advance(pc, random(12)) / cpu.memory.step),
      random(0x10000),
    ][random(4)];
  return Object.fromEntries(
    cpu.registers.map((register) => [
      register.name,
      register.role === "pc" ? pc : pick() & registerMaximum(register),
    ]),
  );
}

/** Machines, one for each set of options, whose whole memory holds the same random program. */
export function randomMachines(cpu, random, optionsList) {
  const block = randomCode(cpu, random, 509);
  const memory = Uint16Array.from(
    { length: cpu.memory.words },
    (_, index) => block[index % block.length],
  );
  return optionsList.map((options) => {
    const machine = new Machine(cpu, options);
    machine.state.memory.set(memory);
    return machine;
  });
}

/** Starts a machine anew from these registers, whether it had stopped or not. */
export function restart(machine, registers) {
  machine.state.halted = false;
  machine.state.fault = undefined;
  for (const [name, value] of Object.entries(registers)) machine.setRegister(name, value);
}

/** All that a program or a case can observe, short of the contents of memory. */
export function observe(machine) {
  const { instructions, cycles, halted, fault, writes, lastWrite, memory } = machine.state;
  return {
    ...machine.registers(),
    instructions,
    cycles,
    halted,
    fault,
    writes,
    lastWrite,
    written: memory[lastWrite],
  };
}

export function sameMemory(a, b) {
  const bytes = (words) => Buffer.from(words.buffer);
  return ["memory", "external"].every((space) =>
    bytes(a.state[space]).equals(bytes(b.state[space])),
  );
}

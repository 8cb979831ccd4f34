import { type Cpu, type Machine, readRegister } from "@scrapyard/cpu";
import type { RegisterWindow } from "@scrapyard/system";

/** Somewhere that holds a value: a register or a window on one, or a word of an address space. */
export type Location =
  | { readonly space: "register"; readonly name: string }
  | { readonly space: "memory" | "data" | "external"; readonly address: number };

/** The space that loads and stores use. */
export function dataSpaceOf({ memory }: Cpu): "memory" | "data" {
  return memory.data ? "data" : "memory";
}

export function isSameLocation(a: Location, b: Location): boolean {
  const placeOf = (each: Location) => (each.space === "register" ? each.name : each.address);
  return a.space === b.space && placeOf(a) === placeOf(b);
}

function registerReader(machine: Machine, name: string): () => number {
  const { cpu, state } = machine;
  const register = cpu.registers.find((each) => each.name === name);
  if (!register) throw new RangeError(`${cpu.name} has no register "${name}"`);
  return () => readRegister(state, register);
}

/** A function that reads a location, quickly enough to be called at every clock. */
export function readerOf(
  machine: Machine,
  location: Location,
  windows: readonly RegisterWindow[] = [],
): () => number {
  if (location.space === "register") {
    const window = windows.find(({ name }) => name === location.name);
    if (!window) return registerReader(machine, location.name);
    const readSelector = registerReader(machine, window.selector);
    const readers = window.shows.map((shown) =>
      typeof shown === "number" ? () => shown : registerReader(machine, shown),
    );
    return () => readers[readSelector()]?.() ?? 0;
  }
  const { address } = location;
  if (location.space === "data") return () => machine.readData(address);
  return location.space === "memory"
    ? () => machine.readMemory(address)
    : () => machine.state.external[address];
}

/** Changes a location from outside. No device notices, and a constant stays as it is. */
export function writeLocation(
  machine: Machine,
  location: Location,
  value: number,
  windows: readonly RegisterWindow[] = [],
): void {
  if (location.space === "register") {
    const window = windows.find(({ name }) => name === location.name);
    const name = window ? window.shows[machine.getRegister(window.selector)] : location.name;
    if (typeof name === "string") machine.setRegister(name, value);
  } else if (location.space === "memory") machine.writeMemory(location.address, value);
  else if (location.space === "data") machine.writeData(location.address, value);
  else machine.state.external[location.address] = value;
}

import { type Machine, readRegister } from "@scrapyard/cpu";

/** Somewhere that holds a value: a register, or a word of main memory or of the second space. */
export type Location =
  | { readonly space: "register"; readonly name: string }
  | { readonly space: "memory" | "external"; readonly address: number };

/** A function that reads a location, quickly enough to be called at every clock. */
export function readerOf(machine: Machine, location: Location): () => number {
  const { cpu, state } = machine;
  if (location.space === "register") {
    const register = cpu.registers.find(({ name }) => name === location.name);
    if (!register) throw new RangeError(`${cpu.name} has no register "${location.name}"`);
    return () => readRegister(state, register);
  }
  const { address } = location;
  return location.space === "memory"
    ? () => machine.readMemory(address)
    : () => state.external[address];
}

/** Changes a location from outside. No device notices. */
export function writeLocation(machine: Machine, location: Location, value: number): void {
  if (location.space === "register") machine.setRegister(location.name, value);
  else if (location.space === "memory") machine.writeMemory(location.address, value);
  else machine.state.external[location.address] = value;
}

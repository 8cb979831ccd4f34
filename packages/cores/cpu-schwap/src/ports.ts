import { bitField } from "@scrapyard/core-bus";
import type { IoBus } from "@scrapyard/cpu";
import { FUNCTION, isUnary, OP } from "./opcodes.ts";
import { inputSlot, SLOT } from "./registers.ts";

/** In the ports' group, $h1 is the data register of device 0 and $h3 that of device 1. */
const DATA_REGISTERS = [13, 15];

/** The address under which the `IoBus` sees the strobes of device 0 or 1 with a port number. */
export function portAddress(device: number, port: number): number {
  return (device << 16) | port;
}

/** A device's address, with the port number that it has now. */
function addressOf(registers: Uint16Array, device: number): number {
  return portAddress(device, registers[inputSlot(device) - 1]);
}

/** The device whose data register this is in the ports' group, if it is one. */
function deviceOf(register: number): number | undefined {
  const device = DATA_REGISTERS.indexOf(register);
  return device < 0 ? undefined : device;
}

/** Follows a write to a register in the ports' group: a data register's word goes to its device. */
export function strobeWrite(
  registers: Uint16Array,
  register: number,
  io: IoBus,
  cycle: number,
): void {
  const device = deviceOf(register);
  if (device === undefined) return;
  io.write(addressOf(registers, device), registers[SLOT.OUTPUTS + device], cycle);
}

/** Whether the outcome of an instruction depends on the value of a register. */
function uses(word: number, register: number): boolean {
  const isX = bitField(word, 11, 8) === register;
  const isY = bitField(word, 7, 4) === register;
  const opcode = bitField(word, 15, 12);
  const code = bitField(word, 3, 0);
  if (opcode === OP.register && isUnary(code)) return isX;
  if (opcode <= OP.immediate && (isUnary(code) || code === FUNCTION.cpy)) return isY;
  if (opcode === OP.jr || opcode === OP.r) return isX;
  return opcode <= OP.w && (isX || isY);
}

/** Ends an instruction that ran in the ports' group: one strobe for each input that it used. */
export function strobeReads(registers: Uint16Array, word: number, io: IoBus, cycle: number): void {
  for (let device = 0; device < DATA_REGISTERS.length; device++) {
    // The value came from the input latch, so the bus's answer is not wanted.
    if (uses(word, DATA_REGISTERS[device])) io.read(addressOf(registers, device), cycle);
  }
}

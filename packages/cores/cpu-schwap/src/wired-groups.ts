import { bitField, toWord } from "@scrapyard/core-bus";
import type { IoBus } from "@scrapyard/cpu";
import { FUNCTION, isUnary, OP } from "./opcodes.ts";
import { BANKS, DEVICES, inputSlot, SLOT } from "./registers.ts";

/** The address under which the `IoBus` sees the strobes of device 0 or 1 with a port number. */
export function portAddress(device: number, port: number): number {
  return (device << 16) | port;
}

function addressOf(registers: Uint16Array, device: number): number {
  return portAddress(device, registers[inputSlot(device) - 1]);
}

/** Writes any slot: a constant ignores it, and a data register passes it to its device. */
export function writeWired(
  registers: Uint16Array,
  slot: number,
  value: number,
  io: IoBus,
  cycle: number,
): void {
  if (slot >= SLOT.CONSTANTS && slot < SLOT.PORTS) return;
  if (slot !== inputSlot(0) && slot !== inputSlot(1)) {
    registers[slot] = value;
    return;
  }
  const device = (slot - SLOT.PORTS) >> 1;
  registers[SLOT.OUTPUTS + device] = value;
  io.write(addressOf(registers, device), toWord(value), cycle);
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
  for (const device of DEVICES) {
    const dataRegister = BANKS.fixed + inputSlot(device) - SLOT.PORTS;
    // The value came from the input latch, so the bus's answer is not wanted.
    if (uses(word, dataRegister)) io.read(addressOf(registers, device), cycle);
  }
}

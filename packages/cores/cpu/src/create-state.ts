import { IDLE } from "@scrapyard/fsm-control";
import type { Cpu } from "./cpu.ts";
import { writeRegister } from "./registers.ts";
import { type CpuState, NO_CLOCK } from "./state.ts";

/** The reset state of a CPU. */
export function createState(cpu: Cpu, memoryWords: number = cpu.memory.words): CpuState {
  const state: CpuState = {
    memory: new Uint16Array(memoryWords),
    writes: 0,
    lastWrite: 0,
    external: new Uint16Array(cpu.memory.externalWords ?? 0),
    registers: new Uint16Array(cpu.slots ?? Math.max(...cpu.registers.map(({ slot }) => slot + 1))),
    latches: new Uint16Array(Object.keys(cpu.hardware?.latches ?? {}).length),
    // A parsed copy has one compact shape; a spread one has several, and is slower to write to.
    nets: JSON.parse(JSON.stringify(cpu.hardware?.nets ?? {})),
    instructions: 0,
    cycles: 0,
    idleCycles: 0,
    halted: false,
    fault: undefined,
    phase: IDLE,
    lastPhase: NO_CLOCK,
    lastInputs: 0,
    startPc: 0,
    startCycle: 0,
    ...(cpu.memory.data && { data: new Uint16Array(cpu.memory.data.words) }),
  };
  for (const register of cpu.registers) {
    const reset = register.constant ?? register.reset;
    if (reset !== undefined) writeRegister(state, register, reset);
  }
  return state;
}

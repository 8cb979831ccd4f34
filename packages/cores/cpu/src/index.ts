export {
  LIMITS as MEANING_LIMITS,
  MeaningError,
  type MeaningProblem,
  type Summary,
  type Tuning,
} from "@scrapyard/meaning";
export { BitPattern, type Fields } from "./bit-pattern.ts";
export type { ClockReport } from "./clock-report.ts";
export { anyFlag, conditionTable, type FlagTest, noFlag } from "./conditions.ts";
export { type Cpu, ILLEGAL_INSTRUCTION, type Slice } from "./cpu.ts";
export type {
  CpuSpec,
  EffectContext,
  InstructionSpec,
  MeaningRow,
  MeaningSpec,
} from "./cpu-spec.ts";
export { defineCpu } from "./define-cpu.ts";
export {
  activeWires,
  type Diagram,
  type DiagramNode,
  type DiagramWire,
  type SignalCondition,
} from "./diagram.ts";
export { type Disassembly, disassemble, disassembleAt } from "./disassemble.ts";
export { generatedEngine } from "./generated-engine.ts";
export type { Datapath, Hardware, LoopingDatapath, Sequencer } from "./hardware.ts";
export type { Instruction, InstructionRow } from "./instruction.ts";
export { InstructionTable } from "./instruction-table.ts";
export type { IoBus } from "./io-bus.ts";
export { Machine } from "./machine.ts";
export type { Engine, MachineOptions, RunLimits, Snapshot, Stop } from "./machine-types.ts";
export { dataMemoryOf, type Loadable, linearMemory, type MemoryMap } from "./memory-map.ts";
export {
  type NamedOperand,
  type NumberOperand,
  numberedAliases,
  type Operand,
  registerOperands,
} from "./operand.ts";
export {
  evenProgramCounter,
  flagRegister,
  type Register,
  readRegister,
  registerMaximum,
  zeroRegister,
} from "./registers.ts";
export { type CpuState, mayRunOn } from "./state.ts";
export type { MeaningContext } from "./table-meanings.ts";

import { Alu } from "@scrapyard/alu";
import * as words from "@scrapyard/core-bus";
import type { CpuState, LoopingDatapath, Sequencer } from "@scrapyard/cpu";
import type { SignalsOf } from "@scrapyard/fsm-control";
import { Ram, RegisterFile } from "@scrapyard/memory";
import { type control, GEN_OP } from "./control.ts";
import { PORTS, SLOT } from "./registers.ts";
import { PHYSICAL, REGIONS } from "./scaler.ts";

export const NETS = {
  instruction: 0,
  address: 0,
  physical: 0,
  ioSelect: 0,
  readData: 0,
  writeData: 0,
  aluResult: 0,
  destination: 0,
  taken: 0,
  inSlot: 0,
  nextPc: 0,
};

type Signals = SignalsOf<typeof control>;

// Copied into the module for speed: see docs/performance.md.
const { signExtend } = words;
const { add: ADD, addi: ADDI, sub: SUB, li: LI, jnz: JNZ, sbr: SBR } = GEN_OP;
const { seq: SEQ, sne: SNE, sgt: SGT, slt: SLT } = GEN_OP;
const { ACC, SP, PC, DELAY, TARGET } = SLOT;
const SCALER = PHYSICAL;
const CODE = REGIONS.code.first;
const FIRST_PORT = REGIONS.io.base;
const LAST_PORT = FIRST_PORT + PORTS - 1;

// Sets of ALU operations, a bit for each.
const ADDING = (1 << ADD) | (1 << ADDI) | (1 << SBR);
const SUBTRACTING = (1 << SUB) | (1 << SEQ) | (1 << SNE) | (1 << SGT) | (1 << SLT);

/** acc, sp, the ALU, and a memory with a fetch port and a data port behind the address scaler. */
export class Acc3tDatapath implements LoopingDatapath {
  private readonly state: CpuState;
  private readonly nets: typeof NETS;
  private readonly ram: Ram;
  private readonly inputs: RegisterFile;
  private readonly outputs: RegisterFile;
  private readonly alu = new Alu();

  constructor(state: CpuState) {
    this.state = state;
    this.nets = state.nets as typeof NETS;
    this.ram = new Ram(state);
    this.inputs = new RegisterFile(state.registers.subarray(SLOT.IN, SLOT.IN + PORTS));
    this.outputs = new RegisterFile(state.registers.subarray(SLOT.OUT, SLOT.OUT + PORTS));
  }

  run(sequencer: Sequencer<keyof Signals>): void {
    const { state, nets, ram } = this;
    const { registers } = state;
    for (;;) {
      const pc = registers[PC];
      const word = ram.read(SCALER[pc]);
      const step = sequencer.beginClock(word >> 11);
      nets.instruction = word;
      if (step.trap !== undefined) return;
      const { signals } = step;
      const acc = registers[ACC];
      const sp = registers[SP];
      const inSlot = registers[DELAY];
      const nextPc = inSlot ? registers[TARGET] : (pc + 1) & 0xffff;

      const address = signals.JalC ? sp : ((word & 0x7ff) + (signals.Mem_Src ? sp : 0)) & 0xffff;
      const physical = SCALER[address];
      const isPort = physical >= FIRST_PORT && physical <= LAST_PORT;
      const readData = isPort ? this.inputs.read(physical - FIRST_PORT) : ram.read(physical);
      const writeData = signals.JalC ? (nextPc + 1) & 0xffff : acc;

      const immediate = signals.GenOp === SBR ? signExtend(word, 12) & 0xffff : word & 0xfff;
      const aluB = signals.ALU_Src2 ? readData : immediate;
      const aluResult = this.operate(signals.GenOp, signals.ALU_Src ? sp : acc, aluB);
      const taken = signals.PC_Src && (signals.GenOp !== JNZ || aluResult !== 0) ? 1 : 0;
      const destination =
        (signals.Jump_Src ? CODE + (word & 0xfff) : 0) | (signals.MemBypass ? readData : 0);

      nets.address = address;
      nets.physical = physical;
      nets.ioSelect = isPort ? 1 : 0;
      nets.readData = readData;
      nets.writeData = writeData;
      nets.aluResult = aluResult;
      nets.destination = destination;
      nets.taken = taken;
      nets.inSlot = inSlot;
      nets.nextPc = nextPc;

      // The clock edge.
      if (signals.Acc_Write) registers[ACC] = signals.Acc_Src ? readData : aluResult;
      if (signals.SP_Write) registers[SP] = aluResult;
      if (signals.Mem_Write) {
        if (isPort) this.outputs.write(physical - FIRST_PORT, writeData);
        else ram.write(physical, writeData);
      }
      if (taken && !inSlot && destination === pc) {
        state.halted = true;
      } else {
        registers[PC] = nextPc;
        registers[DELAY] = taken;
        registers[TARGET] = taken ? destination : 0;
      }
      if (!sequencer.endClock(step)) return;
    }
  }

  private operate(operation: number, a: number, b: number): number {
    const { alu } = this;
    if ((ADDING >> operation) & 1) return alu.add(a, b);
    if (((SUBTRACTING >> operation) & 1) === 0) return operation === LI ? b : a;
    alu.subtract(a, b);
    return operation === SUB ? alu.result : this.compare(operation);
  }

  private compare(operation: number): number {
    const { alu } = this;
    if (operation === SGT) return alu.greater ? 1 : 0;
    if (operation === SLT) return alu.less ? 1 : 0;
    return alu.zero === (operation === SEQ) ? 1 : 0;
  }
}

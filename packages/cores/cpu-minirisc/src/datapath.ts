import { Alu } from "@scrapyard/alu";
import type { CpuState, LoopingDatapath, Sequencer } from "@scrapyard/cpu";
import type { SignalsOf } from "@scrapyard/fsm-control";
import { Ram, RegisterFile } from "@scrapyard/memory";
import { control, INPUT, SRCB } from "./control.ts";
import { immediateOf } from "./immediates.ts";
import { RETURN_WORD } from "./instructions.ts";
import { SLOT } from "./registers.ts";

export const LATCHES = { IR: 0, MDR: 1, A: 2, B: 3, ALUOut: 4 } as const;
export const NETS = {
  aluA: 0,
  aluB: 0,
  aluResult: 0,
  address: 0,
  memoryData: 0,
  writeData: 0,
  target: 0,
  isReturn: 0,
};

type Signals = SignalsOf<typeof control>;

// Copied into the module for speed: see docs/performance.md.
const { PC, RA } = SLOT;
const { IR, MDR, A, B, ALUOut: ALU_OUT } = LATCHES;
const { operation: OPERATION, equal: EQUAL, greater: GREATER } = INPUT;
const { B: FROM_B, TWO, IMMEDIATE } = SRCB;

// The one state in which the control unit looks at the comparison.
const BRANCH = control.numberOf("BRANCH");

/** One ALU and one memory, shared by every step through multiplexers and five latches. */
export class MiniRiscDatapath implements LoopingDatapath {
  private readonly state: CpuState;
  private readonly nets: typeof NETS;
  private readonly file: RegisterFile;
  private readonly memory: Ram;
  private readonly alu = new Alu();

  constructor(state: CpuState) {
    this.state = state;
    this.nets = state.nets as typeof NETS;
    this.file = new RegisterFile(state.registers.subarray(0, PC), {
      readOnly: [SLOT.ZERO, SLOT.IN],
    });
    this.memory = new Ram(state);
  }

  run(sequencer: Sequencer<keyof Signals>): void {
    const { state, nets, file, memory, alu } = this;
    const { registers, latches } = state;
    for (;;) {
      const step = sequencer.beginClock(this.controlInputs());
      if (step.trap !== undefined) return;
      const { signals } = step;
      const pc = registers[PC];
      const word = latches[IR];
      const aluOut = latches[ALU_OUT];

      const aluA = signals.SRCA ? latches[A] : pc;
      const aluB = this.secondOperand(signals.SRCB);
      const aluResult = signals.ALUOP ? alu.subtract(aluA, aluB) : alu.add(aluA, aluB);
      const address = signals.MemAddr ? aluOut : pc;
      const memoryData = memory.read(address >> 1);
      const result = signals.RegDataSel ? aluOut : latches[MDR];
      const writeData = signals.Link ? pc : result;
      const isReturn = word === RETURN_WORD;
      const target = (isReturn ? file.read(RA) : aluOut) & 0xfffe;

      nets.aluA = aluA;
      nets.aluB = aluB;
      nets.aluResult = aluResult;
      nets.address = address;
      nets.memoryData = memoryData;
      nets.writeData = writeData;
      nets.target = target;
      nets.isReturn = isReturn ? 1 : 0;

      // The clock edge.
      if (signals.MemWrite) memory.write(address >> 1, latches[B]);
      else if (signals.MemAddr) latches[MDR] = memoryData;
      if (signals.ABWrite) {
        latches[A] = file.read((word >> 8) & 15);
        latches[B] = file.read(word >> 12);
      }
      if (signals.ALUOutWrite) latches[ALU_OUT] = aluResult;
      if (signals.RegWrite) file.write((word >> 4) & 15, writeData);
      if (signals.IREN) {
        latches[IR] = memoryData;
        registers[PC] = aluResult & 0xfffe;
      }
      if (signals.PCSel) {
        registers[PC] = target;
        state.halted = target === state.startPc;
      }
      if (!sequencer.endClock(step)) return;
    }
  }

  private controlInputs(): number {
    const { latches, phase } = this.state;
    const operation = latches[IR] & OPERATION;
    if (phase !== BRANCH) return operation;
    // The comparison reaches the control unit within the clock, in time to raise PCSel.
    const { alu } = this;
    alu.subtract(latches[A], latches[B]);
    return operation | (alu.equal ? EQUAL : 0) | (alu.greater ? GREATER : 0);
  }

  private secondOperand(source: number): number {
    const { latches } = this.state;
    if (source === FROM_B) return latches[B];
    if (source === TWO) return 2;
    const immediate = immediateOf(latches[IR]);
    // pc has already moved on by 2, but a distance counts from the instruction itself.
    return (source === IMMEDIATE ? immediate : 2 * immediate - 2) & 0xffff;
  }
}

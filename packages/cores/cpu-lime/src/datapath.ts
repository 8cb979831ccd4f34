import { Alu } from "@scrapyard/alu";
import { signExtend } from "@scrapyard/core-bus";
import type { CpuState, LoopingDatapath, Sequencer } from "@scrapyard/cpu";
import type { SignalsOf } from "@scrapyard/fsm-control";
import { Ram, RegisterFile } from "@scrapyard/memory";
import { type control, SOURCE_A, SOURCE_B } from "./control.ts";
import { ALU_OP, FUNC, OPCODE } from "./operations.ts";
import { SLOT } from "./registers.ts";

export const LATCHES = { IR: 0, MDR: 1, A: 2, B: 3, ALUOut: 4 } as const;
export const NETS = {
  aluA: 0,
  aluB: 0,
  aluResult: 0,
  address: 0,
  memoryData: 0,
  writeData: 0,
  nextPc: 0,
  pcEnable: 0,
  opcode: 0,
};

type Signals = SignalsOf<typeof control>;

// Copied into the module for speed: see docs/performance.md.
const { PC, UI } = SLOT;
const { IR, MDR, A, B, ALUOut: ALU_OUT } = LATCHES;
const { TWO_RI, RI } = OPCODE;
const { SW, JALR } = FUNC;
const { PC: FROM_PC, A: FROM_A } = SOURCE_A;
const { B: FROM_B, IG: FROM_IG } = SOURCE_B;
const OP = ALU_OP;

/** The classic multicycle datapath, with ui feeding the immediate generator. */
export class LimeDatapath implements LoopingDatapath {
  private readonly state: CpuState;
  private readonly nets: typeof NETS;
  private readonly file: RegisterFile;
  private readonly memory: Ram;
  private readonly alu = new Alu();

  constructor(state: CpuState) {
    this.state = state;
    this.nets = state.nets as typeof NETS;
    this.file = new RegisterFile(state.registers.subarray(0, UI));
    this.memory = new Ram(state);
  }

  run(sequencer: Sequencer<keyof Signals>): void {
    const { state, nets, memory } = this;
    const { registers, latches } = state;
    for (;;) {
      const step = sequencer.beginClock(this.controlInputs());
      if (step.trap !== undefined) return;
      const { signals } = step;
      const { ALUSrcA, ALUSrcB } = signals;
      const pc = registers[PC];
      const aluOut = latches[ALU_OUT];

      const aluA = ALUSrcA === FROM_PC ? pc : ALUSrcA === FROM_A ? latches[A] : 2;
      const aluB = ALUSrcB === FROM_B ? latches[B] : ALUSrcB === FROM_IG ? this.immediate() : 2;
      const aluResult =
        signals.ALUOp === OP.add ? this.alu.add(aluA, aluB) : this.operate(signals, aluA, aluB);
      const address = signals.IoD ? aluOut : pc;
      const memoryData = signals.MemR ? memory.read(address >> 1) : 0;
      const writeData = signals.Mem2Reg ? latches[MDR] : aluOut;
      const nextPc = (signals.PCSrc ? aluOut : aluResult) & 0xfffe;

      nets.aluA = aluA;
      nets.aluB = aluB;
      nets.aluResult = aluResult;
      nets.address = address;
      nets.memoryData = memoryData;
      nets.writeData = writeData;
      nets.nextPc = nextPc;
      nets.pcEnable =
        signals.Branch && !this.conditionHolds(signals.BranchType) ? 0 : signals.PCWrite;
      nets.opcode = latches[IR] & 7;

      // The clock edge.
      if (signals.MemW) memory.write(address >> 1, latches[B]);
      if (signals.ABWrite) this.readRegisters();
      if (signals.UIWrite) registers[UI] = latches[IR] >> 3;
      if (signals.RegWrite) this.file.write(latches[IR] >> 13, writeData);
      if (signals.ALUOutWrite) latches[ALU_OUT] = aluResult;
      if (signals.IRWrite) latches[IR] = memoryData;
      else if (signals.MemR) latches[MDR] = memoryData;
      if (nets.pcEnable) {
        registers[PC] = nextPc;
        state.halted = nextPc === state.startPc;
      }
      if (!sequencer.endClock(step)) return;
    }
  }

  private controlInputs(): number {
    return this.state.latches[IR] & 0x7f;
  }

  /** IG, the immediate generator. */
  private immediate(): number {
    const { registers, latches } = this.state;
    const word = latches[IR];
    const opcode = word & 7;
    if (opcode === TWO_RI) return (registers[UI] << 3) | ((word >> 7) & 7);
    return opcode === RI ? signExtend(word >> 7, 6) & 0xffff : (word >> 3) & 0x3ff;
  }

  /** The format decides which field each latch reads by. */
  private readRegisters(): void {
    const { file } = this;
    const { latches } = this.state;
    const word = latches[IR];
    const opcode = word & 7;
    const func = (word >> 3) & 15;
    const rd = word >> 13;
    const storesOrBranches = opcode === TWO_RI && (func === SW || func > JALR);
    latches[A] = file.read(opcode === RI ? rd : (word >> 10) & 7);
    latches[B] = file.read(storesOrBranches ? rd : (word >> 7) & 7);
  }

  /** The ALU has only zero and negative outputs. `bne` and `bge` invert `beq` and `blt`. */
  private conditionHolds(branchType: number): boolean {
    const { zero, negative } = this.alu;
    const outcome = branchType & 1 ? !zero && !negative : zero;
    return branchType & 2 ? !outcome : outcome;
  }

  /** Every operation but the plain sum, which most clocks leave selected. */
  private operate({ ALUOp, Branch }: Signals, a: number, b: number): number {
    const { alu } = this;
    switch (ALUOp) {
      case OP.sub:
        return alu.subtract(a, b);
      case OP["2+"]:
        // PC has already moved on by 2, but a branch counts from itself.
        return alu.add(a, (Branch ? 2 * b - 2 : 2 * b) & 0xffff);
      case OP["*"]:
        return alu.multiply(a, b);
      case OP.address:
        return alu.shiftLeft(alu.add(a, b), 1);
      case OP.and:
        return alu.and(a, b);
      case OP.or:
        return alu.or(a, b);
      case OP.xor:
        return alu.xor(a, b);
      case OP.sll:
        return alu.shiftLeft(a, b & 15);
      case OP.srl:
        return alu.shiftRight(a, b & 15);
      case OP.sra:
        return alu.shiftRightSigned(a, b & 15);
      default:
        return alu.pass(b);
    }
  }
}

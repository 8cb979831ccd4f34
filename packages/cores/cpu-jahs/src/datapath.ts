import { Alu } from "@scrapyard/alu";
import * as words from "@scrapyard/core-bus";
import type { CpuState, LoopingDatapath, Sequencer } from "@scrapyard/cpu";
import type { SignalsOf } from "@scrapyard/fsm-control";
import { RegisterFile, SyncRam } from "@scrapyard/memory";
import type { control } from "./control.ts";
import { REGISTER_NAMES, SLOT } from "./registers.ts";
import * as selectors from "./selectors.ts";

export const LATCHES = { IR: 0, A: 1, B: 2, ALUOut: 3, MDR: 4, Q: 5 } as const;
export const NETS = {
  address: 0,
  aluA: 0,
  aluB: 0,
  result: 0,
  writeData: 0,
  nextPc: 0,
  pcEnable: 0,
};

type Signals = SignalsOf<typeof control>;

// Copied into the module for speed: see docs/performance.md.
const { signExtend, toWord } = words;
const { ADDR_SRC, ALU_OP, OUT_SRC, PC_INC, PC_SRC, REG_WRITE, SRC_A, SRC_B, WRITE_DATA } =
  selectors;
const { ACC, CR, RA, PC } = SLOT;
const { IR, A, B, ALUOut: ALU_OUT, MDR } = LATCHES;

/** Register file, ALU with two shifters, pc and one block RAM, with a latch after each step. */
export class JahsDatapath implements LoopingDatapath {
  private readonly state: CpuState;
  private readonly nets: typeof NETS;
  private readonly file: RegisterFile;
  private readonly ram: SyncRam;
  private readonly alu = new Alu();

  constructor(state: CpuState) {
    this.state = state;
    this.nets = state.nets as typeof NETS;
    this.file = new RegisterFile(state.registers.subarray(0, REGISTER_NAMES.length), {
      readOnly: [SLOT.ZERO],
    });
    this.ram = new SyncRam(state, state.latches.subarray(LATCHES.Q));
  }

  run(sequencer: Sequencer<keyof Signals>): void {
    const { state, nets, file, ram } = this;
    const { registers, latches } = state;
    for (;;) {
      const step = sequencer.beginClock(this.controlInputs());
      if (step.trap !== undefined) return;
      const { signals } = step;
      const word = latches[IR];
      const rs = (word >> 8) & 15;
      const branchTaken = signals.Branch === 1 && (file.read(CR) === 0 ? 1 : 0) !== signals.Btype;
      const writesPc = signals.PCWrite === 1 || branchTaken;

      nets.address = signals.addrSrc === ADDR_SRC.PC ? registers[PC] : latches[ALU_OUT];
      nets.aluA = 0;
      nets.aluB = 0;
      nets.result = signals.OutRegWrite ? this.calculate(signals, word) : 0;
      nets.writeData = signals.RegWriteE ? this.selectWriteData(signals, word) : 0;
      nets.pcEnable = writesPc ? 1 : 0;
      nets.nextPc = writesPc ? this.selectNextPc(signals, word) : 0;

      // The clock edge.
      if (signals.IRWrite) latches[IR] = ram.output;
      if (signals.MDRWrite) latches[MDR] = ram.output;
      if (signals.MemWriteE) ram.write(nets.address, latches[A]);
      else ram.read(nets.address);
      if (signals.regWriteExecute) {
        latches[A] = file.read(ACC);
        latches[B] = file.read(rs);
      }
      if (signals.OutRegWrite) latches[ALU_OUT] = nets.result;
      if (signals.RegWriteE) file.write(selectRegister(signals, rs), nets.writeData);
      if (writesPc) {
        registers[PC] = nets.nextPc;
        if (nets.nextPc === state.startPc) state.halted = true;
      }
      if (!sequencer.endClock(step)) return;
    }
  }

  private controlInputs(): number {
    const word = this.state.latches[IR];
    return ((word >> 4) & 0xf00) | (word & 0xff);
  }

  private calculate({ SrcA, SrcB, ALUOp, OutSrc }: Signals, word: number): number {
    const { alu, nets } = this;
    const { latches } = this.state;
    const signedImm = toWord(signExtend(word, 8));

    let a = signedImm;
    if (SrcA === SRC_A.A) a = latches[A];
    else if (SrcA === SRC_A.B) a = latches[B];
    let b = 0;
    if (SrcB === SRC_B.B) b = latches[B];
    else if (SrcB === SRC_B.A) b = latches[A];
    else if (SrcB === SRC_B.signedImm) b = signedImm;
    else if (SrcB === SRC_B.unsignedImm) b = word & 0xff;
    nets.aluA = a;
    nets.aluB = b;

    if (OutSrc === OUT_SRC.leftShifter) return alu.shiftLeft(a, b);
    if (OutSrc === OUT_SRC.rightShifter) return alu.shiftRight(a, b);
    if (ALUOp === ALU_OP.add) alu.add(a, b);
    else if (ALUOp === ALU_OP.or) alu.or(a, b);
    else if (ALUOp === ALU_OP.and) alu.and(a, b);
    else alu.subtract(a, b);
    if (OutSrc === OUT_SRC.zeroFlag) return Number(alu.zero);
    return ALUOp === ALU_OP.lessThan ? Number(alu.less) : alu.result;
  }

  private selectWriteData({ WriteData }: Signals, word: number): number {
    const { registers, latches } = this.state;
    switch (WriteData) {
      case WRITE_DATA.ALUOut:
        return latches[ALU_OUT];
      case WRITE_DATA.A:
        return latches[A];
      case WRITE_DATA.B:
        return latches[B];
      case WRITE_DATA.upperImm:
        return toWord(word << 8);
      case WRITE_DATA.input:
        return registers[SLOT.INPUT];
      case WRITE_DATA.ready:
        return registers[SLOT.READY];
      case WRITE_DATA.PC:
        return registers[PC];
      default:
        return latches[MDR];
    }
  }

  private selectNextPc({ PCSrc, PCInc }: Signals, word: number): number {
    const { registers, latches } = this.state;
    const pc = registers[PC];
    if (PCSrc === PC_SRC.jumpAddress) return (pc & 0xf000) | (word & 0xfff);
    if (PCSrc === PC_SRC.B) return latches[B];
    return toWord(pc + (PCInc === PC_INC.one ? 1 : signExtend(word, 12)));
  }
}

function selectRegister({ RegWrite }: Signals, rs: number): number {
  if (RegWrite === REG_WRITE.rs) return rs;
  if (RegWrite === REG_WRITE.acc) return ACC;
  return RegWrite === REG_WRITE.cr ? CR : RA;
}

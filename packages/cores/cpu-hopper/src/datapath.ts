import { Alu } from "@scrapyard/alu";
import * as words from "@scrapyard/core-bus";
import type { CpuState, LoopingDatapath, Sequencer } from "@scrapyard/cpu";
import type { SignalsOf } from "@scrapyard/fsm-control";
import { RegisterFile, SyncRam } from "@scrapyard/memory";
import * as addresses from "./addresses.ts";
import * as conditions from "./conditions.ts";
import * as controlUnit from "./control.ts";
import { FAULT, REGISTER_NAMES, SLOT } from "./registers.ts";

export const LATCHES = { IR: 0, A: 1, r2D: 2, lastLM: 3, MD: 4 } as const;
export const NETS = {
  BFromMemory: 0,
  B: 0,
  address: 0,
  aluB: 0,
  aluResult: 0,
  writeData: 0,
  nextPc: 0,
};

type Signals = SignalsOf<typeof control>;

// Copied into the module for speed: see docs/performance.md.
const { signExtend, toWord } = words;
const { indexOf, isForbidden, next, prev } = addresses;
const { conditionHolds, flagFor } = conditions;
const { ALU_OP, control, INPUT, RW_SRC } = controlUnit;
const { PC, SP, FLAG, IRQ } = SLOT;
const { IR, A, r2D: R2D, lastLM: LAST_LM } = LATCHES;
const { LMC, CC_HOLDS, IRQ: IRQ_WIRE } = INPUT;
const DECODE = control.numberOf("decode");

/** Register file, ALU, pc, sp and one block RAM behind an address checker, joined by muxes. */
export class HopperDatapath implements LoopingDatapath {
  private readonly state: CpuState;
  private readonly nets: typeof NETS;
  private readonly file: RegisterFile;
  private readonly ram: SyncRam;
  private readonly alu = new Alu();

  constructor(state: CpuState) {
    this.state = state;
    this.nets = state.nets as typeof NETS;
    this.file = new RegisterFile(state.registers.subarray(0, REGISTER_NAMES.length));
    this.ram = new SyncRam(state, state.latches.subarray(LATCHES.MD));
  }

  run(sequencer: Sequencer<keyof Signals>): void {
    const { state, nets, file, ram } = this;
    const { registers, latches } = state;
    for (;;) {
      const step = sequencer.beginClock(this.controlInputs());
      if (step.trap !== undefined) return;
      const { signals } = step;
      const pc = registers[PC];
      const sp = registers[SP];
      const word = signals.IW ? ram.output : latches[IR];
      const r1 = (word >> 8) & 15;
      const b = latches[LAST_LM] ? ram.output : latches[R2D];
      const dataAddress = signals.MSrc ? b : sp;
      const address = signals.IorD ? pc : dataAddress;
      const accessesMemory = signals.IorD | signals.LM | signals.MW;

      nets.BFromMemory = latches[LAST_LM];
      nets.B = b;
      nets.address = address;
      nets.nextPc = signals.Jump ? b : next(pc);
      nets.aluB = 0;
      nets.aluResult = 0;
      nets.writeData = signals.RW | signals.FU ? this.selectWriteData(signals, word, b) : 0;

      if (accessesMemory && isForbidden(address, sp)) {
        sequencer.fault(FAULT.SEGMENT);
        return;
      }
      if (signals.RW && (signals.RWSrc & 1) === 0 && this.alu.overflow) {
        sequencer.fault(FAULT.OVERFLOW);
        return;
      }

      // The clock edge.
      if (signals.MW) ram.write(indexOf(address), latches[A]);
      else if (accessesMemory) ram.read(indexOf(address));
      if (signals.IW) {
        latches[IR] = word;
        latches[A] = file.read(r1);
        latches[R2D] = file.read((word >> 4) & 15);
      }
      latches[LAST_LM] = signals.LM;
      if (signals.RW) file.write(r1, nets.writeData);
      if (signals.FU) registers[FLAG] = flagFor(nets.aluResult);
      if (signals.SPW) registers[SP] = signals.SPIorD ? next(sp) : prev(sp);
      if (signals.PCW) {
        registers[PC] = nets.nextPc;
        if (signals.Jump && b === state.startPc) state.halted = true;
      }
      if (signals.RESET) this.reset();
      if (signals.IRQAck) registers[IRQ] = 0;
      if (!sequencer.endClock(step)) return;
    }
  }

  private controlInputs(): number {
    const { registers, latches, phase } = this.state;
    // The instruction latch is open during decode, so the fetched word passes straight through.
    const word = phase === DECODE ? this.ram.output : latches[IR];
    return (
      (word >> 12) |
      (word & 8 ? LMC : 0) |
      (conditionHolds(word, registers[FLAG]) ? CC_HOLDS : 0) |
      (registers[IRQ] ? IRQ_WIRE : 0)
    );
  }

  private selectWriteData(signals: Signals, word: number, b: number): number {
    if ((signals.RWSrc & 1) === 0) return this.calculate(signals, word, b);
    switch (signals.RWSrc) {
      case RW_SRC.B:
        return b;
      case RW_SRC.pc:
        return this.state.registers[PC];
      case RW_SRC.upperImm:
        return toWord(word << 8);
      default:
        return toWord(signExtend(word, 8));
    }
  }

  private calculate({ ALUOp, SrcB }: Signals, word: number, b: number): number {
    const { alu, nets } = this;
    const a = this.state.latches[A];
    const immediate = ALUOp === ALU_OP.ori ? word & 0xff : toWord(signExtend(word, 8));
    const aluB = SrcB ? immediate : b;
    if (ALUOp <= ALU_OP.addi) alu.add(a, aluB);
    else if (ALUOp <= ALU_OP.cmp) alu.subtract(a, aluB);
    else if (ALUOp === ALU_OP.and) alu.and(a, aluB);
    else if (ALUOp === ALU_OP.xor) alu.xor(a, aluB);
    else alu.or(a, aluB);
    nets.aluB = aluB;
    nets.aluResult = alu.result;
    return alu.result;
  }

  private reset(): void {
    const { registers } = this.state;
    registers[PC] = registers[SLOT.RESET_PC];
    registers[SP] = addresses.STACK_BASE;
    registers[SLOT.INTERRUPTED] = 1;
    this.file.write(SLOT.T0, registers[SLOT.ARGUMENT]);
  }
}

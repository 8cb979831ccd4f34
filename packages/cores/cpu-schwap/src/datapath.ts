import { Alu } from "@scrapyard/alu";
import { signExtend } from "@scrapyard/core-bus";
import type { CpuState, IoBus, LoopingDatapath, Sequencer } from "@scrapyard/cpu";
import { IDLE, type SignalsOf } from "@scrapyard/fsm-control";
import { BankedRegisterFile, Ram } from "@scrapyard/memory";
import { type control, INPUT, SOURCE, STORE } from "./control.ts";
import { FUNCTION, OP } from "./opcodes.ts";
import { strobeReads, strobeWrite } from "./ports.ts";
import { BANKS, GROUP, SLOT, WRITE_TARGETS } from "./registers.ts";
import { Rollback } from "./rollback.ts";

export const LATCHES = { IR: 0, NextInst: 1, ALUout: 2, MemRead: 3, compare: 4 } as const;
export const NETS = {
  address: 0,
  registerX: 0,
  registerY: 0,
  aluA: 0,
  aluB: 0,
  aluResult: 0,
  writeData: 0,
  nextPc: 0,
  inKernel: 0,
};

type Signals = SignalsOf<typeof control>;

// Copied into the module for speed: see docs/performance.md.
const { Z0, PC, GROUP: SCH_LATCH, KERNEL, USER_PC } = SLOT;
const { IR, NextInst: NEXT_INST, ALUout: ALU_OUT, MemRead: MEM_READ, compare: COMPARE } = LATCHES;
const { eq: EQUAL, lt: LESS, gt: GREATER, kernel: IN_KERNEL } = INPUT;
const { offset: FROM_OFFSET, f: FROM_F } = SOURCE;
const { nextInst: STORE_NEXT_INST, memRead: STORE_MEM_READ } = STORE;
const { PORTS } = GROUP;
const { immediate: IMMEDIATE } = OP;
const FN = FUNCTION;
const TARGETS = WRITE_TARGETS;
const FETCH = IDLE;

/** The banked register file, the ALU and a memory with two read ports, joined by multiplexers. */
export class SchwapDatapath implements LoopingDatapath {
  private readonly state: CpuState;
  private readonly io: Rollback;
  private readonly nets: typeof NETS;
  private readonly file: BankedRegisterFile;
  private readonly ram: Ram;
  private readonly alu = new Alu();

  constructor(state: CpuState, io: IoBus) {
    this.state = state;
    this.io = new Rollback(state, io);
    this.nets = state.nets as typeof NETS;
    this.file = new BankedRegisterFile(state.registers, BANKS);
    this.ram = new Ram(state);
  }

  run(sequencer: Sequencer<keyof Signals>): void {
    const { state, nets, file, ram } = this;
    const { registers, latches } = state;
    for (;;) {
      const step = sequencer.beginClock(this.controlInputs());
      if (step.trap !== undefined) return;
      const { signals } = step;
      const word = latches[IR];
      const group = registers[SCH_LATCH];
      const pc = registers[PC];

      const registerX = file.read((word >> 8) & 15, group);
      const registerY = file.read((word >> 4) & 15, group);
      const aluA = signals.ALUSrc0 ? registerX : pc;
      let aluB = registerY;
      if (signals.ALUSrc1 === FROM_OFFSET) aluB = signExtend(word, 8) & 0xffff;
      if (signals.ALUSrc1 === FROM_F) aluB = word & 15;
      const aluResult = signals.ALUCtrl ? this.operate(word, aluA, aluB) : this.alu.add(aluA, aluB);
      const address = signals.Addr0Src ? latches[ALU_OUT] : pc;
      const nextPc = signals.PCSrc ? aluResult : (pc + 1) & 0xffff;

      nets.registerX = registerX;
      nets.registerY = registerY;
      nets.aluA = aluA;
      nets.aluB = aluB;
      nets.aluResult = aluResult;
      nets.address = address;
      nets.nextPc = nextPc;
      nets.inKernel = registers[KERNEL];

      if (group === PORTS && signals.IRWrite) this.io.noteRegisters();
      if (group === PORTS && signals.MemWrite) this.io.noteWord(address);

      // The clock edge. pc comes before the register file, whose write to register 3 wins.
      if (signals.PCWrite) registers[PC] = nextPc;
      if (signals.RegReset) registers[Z0] = 0;
      if (signals.RegWrite || signals.RegStore === STORE_NEXT_INST) this.writeBack(signals, word);
      if (signals.ALUWrite) latches[ALU_OUT] = aluResult;
      if (signals.MemWrite) ram.write(address, registerY);
      if (signals.MemRead) this.readMemory(signals, address);
      if (signals.SchwapClk) registers[SCH_LATCH] = word & 15;
      if (signals.KernelMode !== registers[KERNEL]) this.changeMode(signals.KernelMode);
      if (signals.CmpWrite) this.latchComparison();
      if (signals.Vector) registers[PC] = word & 15;
      if (signals.Halt) state.halted = true;
      // Each instruction that reads a register raises one of these in its last clock.
      if (group === PORTS && (signals.RegWrite || signals.PCSrc || signals.MemWrite)) {
        strobeReads(registers, word, this.io, state.cycles);
      }
      if (!sequencer.endClock(step)) return;
    }
  }

  private controlInputs(): number {
    const { registers, latches, phase } = this.state;
    // The state after fetch is chosen by the word that is still on its way to IR.
    const word = phase === FETCH ? this.ram.read(registers[PC]) : latches[IR];
    return registers[KERNEL] * IN_KERNEL + (latches[COMPARE] | ((word >> 8) & 0xf0) | (word & 15));
  }

  private operate(word: number, a: number, b: number): number {
    const { alu } = this;
    const only = word >> 12 === IMMEDIATE ? b : a;
    switch (word & 15) {
      case FN.add:
        return alu.add(a, b);
      case FN.sub:
        return alu.subtract(a, b);
      case FN.and:
        return alu.and(a, b);
      case FN.orr:
        return alu.or(a, b);
      case FN.xor:
        return alu.xor(a, b);
      case FN.not:
        return alu.not(only);
      case FN.tsc:
        return alu.subtract(0, only);
      case FN.slt:
        alu.subtract(a, b);
        return Number(alu.less);
      case FN.sgt:
        alu.subtract(a, b);
        return Number(alu.greater);
      case FN.sll:
        return alu.shiftLeft(a, b);
      case FN.srl:
        return alu.shiftRight(a, b);
      case FN.sra:
        return alu.shiftRightSigned(a, b);
      default:
        return alu.pass(b);
    }
  }

  private writeBack({ RegStore }: Signals, word: number): void {
    const { registers, latches, cycles } = this.state;
    let source: number = ALU_OUT;
    if (RegStore === STORE_NEXT_INST) source = NEXT_INST;
    if (RegStore === STORE_MEM_READ) source = MEM_READ;
    const register = (source === ALU_OUT ? word >> 8 : word >> 4) & 15;
    const group = registers[SCH_LATCH];
    this.nets.writeData = latches[source];
    registers[TARGETS[this.file.cellOf(register, group)]] = latches[source];
    if (group === PORTS) strobeWrite(registers, register, this.io, cycles);
  }

  private readMemory(signals: Signals, address: number): void {
    const { latches } = this.state;
    const word = this.ram.read(address);
    latches[MEM_READ] = word;
    if (signals.IRWrite) latches[IR] = word;
    if (signals.NextInstWrite) latches[NEXT_INST] = this.ram.read(address + 1);
  }

  private latchComparison(): void {
    const { alu } = this;
    const order = alu.less ? LESS : GREATER;
    this.state.latches[COMPARE] = alu.equal ? EQUAL : order;
  }

  private changeMode(kernel: number): void {
    const { registers } = this.state;
    if (kernel) registers[USER_PC] = registers[PC];
    else registers[PC] = registers[USER_PC];
    registers[KERNEL] = kernel;
  }
}

import { signExtend } from "@scrapyard/core-bus";
import type { CpuState, IoBus, LoopingDatapath, Sequencer } from "@scrapyard/cpu";
import { IDLE, type SignalsOf } from "@scrapyard/fsm-control";
import { RegisterFile, SyncRam } from "@scrapyard/memory";
import { CONDITIONS_BY_FLAGS, isBranchOrJump } from "./conditions.ts";
import { control } from "./control.ts";
import { TAKEN_INPUT } from "./decoder.ts";
import { FlagAlu } from "./flag-alu.ts";
import { FLAG_MASK, LATCHES, SLOT } from "./registers.ts";
import * as selectors from "./signals.ts";

export const NETS = {
  I_A: 0,
  I_B: 0,
  aluResult: 0,
  address: 0,
  storeData: 0,
  extAddress: 0,
  extStoreData: 0,
  nextPc: 0,
  queued: 0,
};

type Signals = SignalsOf<typeof control>;

// Copied into the module for speed: see docs/performance.md.
const { RSP, PC, FLAGS } = SLOT;
const { ADDRESS, FLAGS_FROM, OPERAND, QUEUE, STORE, TARGET } = selectors;
const LATCH = LATCHES;
const HOLDING = CONDITIONS_BY_FLAGS;
const TAKEN = TAKEN_INPUT;
const FETCH = IDLE;
const DECODE = control.numberOf("DECODE");

const CALLD_OPCODE = 0xd;

function displacementOf(word: number): number {
  return signExtend(word, word >> 12 === CALLD_OPCODE ? 12 : 8);
}

function immediate(kind: number, word: number): number {
  return kind === OPERAND.signedImm ? signExtend(word, 8) & 0xffff : word & 0xff;
}

function dataAddress({ addressFrom }: Signals, rsrc: number, portB: number, alu: number): number {
  if (addressFrom === ADDRESS.rsrc) return rsrc;
  if (addressFrom === ADDRESS.I_B) return portB;
  return addressFrom === ADDRESS.alu ? alu : 0;
}

/** Registers behind a write queue, an ALU, a counter, and two synchronous memories. */
export class Cr16Datapath implements LoopingDatapath {
  private readonly state: CpuState;
  private readonly external: IoBus;
  private readonly nets: typeof NETS;
  private readonly file: RegisterFile;
  private readonly memory: SyncRam;
  private readonly alu = new FlagAlu();

  constructor(state: CpuState, external: IoBus) {
    this.state = state;
    this.external = external;
    this.nets = state.nets as typeof NETS;
    this.file = new RegisterFile(state.registers.subarray(0, PC));
    this.memory = new SyncRam(state, state.latches.subarray(LATCH.data));
  }

  run(sequencer: Sequencer<keyof Signals>): void {
    const { state, nets, file, memory, alu } = this;
    const { registers, latches } = state;
    for (;;) {
      const step = sequencer.beginClock(this.controlInputs());
      if (step.trap !== undefined) return;
      const { signals } = step;
      const word = latches[LATCH.instruction];
      const pc = registers[PC];

      const rsrc = file.read(word & 15);
      const portB = file.read(signals.stackStep ? RSP : (word >> 8) & 15);
      const operand = signals.operand ? immediate(signals.operand, word) : rsrc;
      const portA = signals.stackStep ? 1 : operand;
      const aluResult = signals.aluOp ? alu.operate(signals.aluOp, portB, portA) : 0;
      const address = signals.addressFrom ? dataAddress(signals, rsrc, portB, aluResult) : pc;
      const storeData = signals.storeFrom ? (signals.storeFrom === STORE.pc ? pc : rsrc) : 0;
      const nextPc = (signals.I_ADDRESS_SELECT ? this.jumpAddress(signals) : pc + 1) & 0xffff;
      const queued = latches[LATCH.queueFull];

      nets.I_A = portA;
      nets.I_B = portB;
      nets.aluResult = aluResult;
      nets.address = address;
      nets.storeData = storeData;
      nets.extAddress = 0;
      nets.extStoreData = 0;
      nets.nextPc = nextPc;
      nets.queued = queued;

      // The clock edge. What takes a memory's old output comes before the memories.
      if (signals.queueLand & queued) {
        file.write(latches[LATCH.queueRegister], latches[LATCH.queueValue]);
        latches[LATCH.queueFull] = 0;
      }
      if (signals.queueFrom) {
        latches[LATCH.queueValue] =
          signals.queueFrom === QUEUE.alu ? aluResult : this.transfer(signals.queueFrom, rsrc);
        latches[LATCH.queueRegister] = (word >> 8) & 15;
        latches[LATCH.queueFull] = 1;
      }
      if (signals.flagsFrom) {
        registers[FLAGS] = signals.flagsFrom === FLAGS_FROM.alu ? alu.flags : rsrc & FLAG_MASK;
      }
      if (signals.targetFrom) latches[LATCH.target] = this.target(signals.targetFrom, rsrc);
      if (signals.stackStep) file.write(RSP, aluResult);
      if (signals.irLoad) latches[LATCH.instruction] = memory.output;
      if (signals.pcEnable) {
        registers[PC] = nextPc;
        if (nextPc === state.startPc && isBranchOrJump(word)) state.halted = true;
      }
      if (signals.storeFrom) memory.write(address, storeData);
      else memory.read(address);
      if (signals.extRead | signals.extWrite) this.accessExternal(signals, rsrc, portB);
      if (!sequencer.endClock(step)) return;
    }
  }

  /** FETCH looks at no input, and only DECODE at the condition. */
  private controlInputs(): number {
    const { registers, latches, phase } = this.state;
    if (phase === FETCH) return 0;
    const word = latches[LATCH.instruction];
    const operation = ((word >> 8) & 0xf0) | ((word >> 4) & 0x0f);
    if (phase !== DECODE) return operation;
    return (HOLDING[registers[FLAGS]] >> ((word >> 8) & 15)) & 1 ? operation | TAKEN : operation;
  }

  private accessExternal({ extRead, extWrite }: Signals, rsrc: number, rdest: number): void {
    const { state, nets, external } = this;
    nets.extAddress = extRead ? rsrc : rdest;
    nets.extStoreData = extWrite ? rsrc : 0;
    if (extRead) state.latches[LATCH.extData] = external.read(nets.extAddress, state.cycles);
    if (extWrite) external.write(nets.extAddress, rsrc, state.cycles);
  }

  private jumpAddress({ I_ADDRESS_SELECT_DISPLACE }: Signals): number {
    const { registers, latches } = this.state;
    return I_ADDRESS_SELECT_DISPLACE
      ? registers[PC] + displacementOf(latches[LATCH.instruction])
      : latches[LATCH.target];
  }

  private target(source: number, rsrc: number): number {
    if (source === TARGET.rsrc) return rsrc;
    if (source === TARGET.data) return this.memory.output;
    return this.nets.nextPc + displacementOf(this.state.latches[LATCH.instruction]);
  }

  /** What the write queue can take besides the ALU's result. */
  private transfer(source: number, rsrc: number): number {
    const { registers, latches } = this.state;
    switch (source) {
      case QUEUE.rsrc:
        return rsrc;
      case QUEUE.lowByte:
        return (this.nets.I_B & 0xff00) | (latches[LATCH.instruction] & 0xff);
      case QUEUE.highByte:
        return (latches[LATCH.instruction] << 8) | (this.nets.I_B & 0xff);
      case QUEUE.pc:
        return registers[PC];
      case QUEUE.flags:
        return registers[FLAGS];
      case QUEUE.data:
        return this.memory.output;
      default:
        return latches[LATCH.extData];
    }
  }
}

import { signExtend } from "@scrapyard/core-bus";
import type { CpuState, Datapath, IoBus } from "@scrapyard/cpu";
import type { SignalsOf } from "@scrapyard/fsm-control";
import { RegisterFile, SyncRam } from "@scrapyard/memory";
import { CONDITIONS_BY_FLAGS, isBranchOrJump } from "./conditions.ts";
import type { control } from "./control.ts";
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

const CALLD_OPCODE = 0xd;

function displacementOf(word: number): number {
  return signExtend(word, word >> 12 === CALLD_OPCODE ? 12 : 8);
}

/** Registers behind a write queue, an ALU, a counter, and two synchronous memories. */
export class Cr16Datapath implements Datapath {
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

  controlInputs(): number {
    const { registers, latches } = this.state;
    const word = latches[LATCH.instruction];
    const operation = ((word >> 8) & 0xf0) | ((word >> 4) & 0x0f);
    return (HOLDING[registers[FLAGS]] >> ((word >> 8) & 15)) & 1 ? operation | TAKEN : operation;
  }

  clock(signals: Signals): void {
    const { state, nets, file, memory, alu } = this;
    const { registers, latches } = state;
    const word = latches[LATCH.instruction];
    const pc = registers[PC];

    const rsrc = file.read(word & 15);
    const portB = file.read(signals.stackStep ? RSP : (word >> 8) & 15);
    const portA = signals.stackStep ? 1 : signals.operand ? this.immediate(signals.operand) : rsrc;
    nets.I_A = portA;
    nets.I_B = portB;
    nets.aluResult = signals.aluOp ? alu.operate(signals.aluOp, portB, portA) : 0;
    nets.address = signals.addressFrom ? this.dataAddress(signals.addressFrom, rsrc) : pc;
    nets.storeData = signals.storeFrom ? (signals.storeFrom === STORE.pc ? pc : rsrc) : 0;
    nets.extAddress = signals.extRead ? rsrc : signals.extWrite ? portB : 0;
    nets.extStoreData = signals.extWrite ? rsrc : 0;
    nets.nextPc = (signals.I_ADDRESS_SELECT ? this.jumpAddress(signals) : pc + 1) & 0xffff;
    nets.queued = latches[LATCH.queueFull];

    // The clock edge. What takes a memory's old output comes before the memories.
    if (signals.queueLand && nets.queued) {
      file.write(latches[LATCH.queueRegister], latches[LATCH.queueValue]);
      latches[LATCH.queueFull] = 0;
    }
    if (signals.queueFrom) {
      latches[LATCH.queueValue] = this.result(signals.queueFrom, rsrc);
      latches[LATCH.queueRegister] = (word >> 8) & 15;
      latches[LATCH.queueFull] = 1;
    }
    if (signals.flagsFrom) {
      registers[FLAGS] =
        signals.flagsFrom === FLAGS_FROM.alu ? alu.flags(signals.aluOp) : rsrc & FLAG_MASK;
    }
    if (signals.targetFrom) latches[LATCH.target] = this.target(signals.targetFrom, rsrc);
    if (signals.stackStep) file.write(RSP, nets.aluResult);
    if (signals.irLoad) latches[LATCH.instruction] = memory.output;
    if (signals.pcEnable) {
      registers[PC] = nets.nextPc;
      state.halted = nets.nextPc === state.startPc && isBranchOrJump(word);
    }
    if (signals.storeFrom) memory.write(nets.address, nets.storeData);
    else memory.read(nets.address);
    if (signals.extRead) latches[LATCH.extData] = this.external.read(nets.extAddress, state.cycles);
    if (signals.extWrite) this.external.write(nets.extAddress, nets.extStoreData, state.cycles);
  }

  private immediate(kind: number): number {
    const byte = this.state.latches[LATCH.instruction] & 0xff;
    return kind === OPERAND.signedImm ? signExtend(byte, 8) & 0xffff : byte;
  }

  private dataAddress(source: number, rsrc: number): number {
    if (source === ADDRESS.rsrc) return rsrc;
    if (source === ADDRESS.I_B) return this.nets.I_B;
    return source === ADDRESS.alu ? this.nets.aluResult : 0;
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

  /** The multiplexer in front of the write queue. */
  private result(source: number, rsrc: number): number {
    const { registers, latches } = this.state;
    switch (source) {
      case QUEUE.alu:
        return this.nets.aluResult;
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

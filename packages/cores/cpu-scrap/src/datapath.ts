import { Alu } from "@scrapyard/alu";
import { bitField, signExtend, TriStateBus } from "@scrapyard/core-bus";
import type { CpuState, Datapath } from "@scrapyard/cpu";
import type { SignalsOf } from "@scrapyard/fsm-control";
import { RegisterFile, SyncRam } from "@scrapyard/memory";
import { conditionHolds } from "./conditions.ts";
import { ALU_OP, control, INPUT, NO_REGISTER } from "./control.ts";
import {
  ADDRESS_MASK,
  CARRY,
  FLAGS,
  freeNoteSlot,
  GENERAL_REGISTERS,
  GREATER,
  HIGHER,
  NOTE,
  NOTE_READY,
  OVERFLOW,
  PC,
  ZERO,
} from "./registers.ts";

export const LATCHES = { instruction: 0, memOutA: 1 } as const;
export const NETS = {
  busA: 0,
  busB: 1,
  aluResult: 2,
  resultBus: 3,
  addressBus: 4,
  dataBus: 5,
  nextPc: 6,
} as const;

type Signals = SignalsOf<typeof control>;

const DECODE = control.numberOf("DECODE");

/** Registers, ALU, pc and block RAM, joined by tri-state buses. */
export class ScrapDatapath implements Datapath {
  private readonly state: CpuState;
  private readonly file: RegisterFile;
  private readonly portA: SyncRam;
  private readonly alu = new Alu();
  private readonly busB = new TriStateBus("bus B");
  private readonly resultBus = new TriStateBus("the result bus");
  private readonly addressBus = new TriStateBus("the address bus");
  private readonly dataBus = new TriStateBus("the memory's data input");

  constructor(state: CpuState) {
    this.state = state;
    this.file = new RegisterFile(state.registers.subarray(0, GENERAL_REGISTERS));
    this.portA = new SyncRam(state, state.latches.subarray(LATCHES.memOutA));
  }

  controlInputs(): number {
    const { registers, latches, memory, phase } = this.state;
    // During DECODE the word is still on its way from memory to the instruction register.
    const word = phase === DECODE ? this.portA.output : latches[LATCHES.instruction];
    let wires = word;
    if (conditionHolds(bitField(word, 11, 8), registers[FLAGS])) wires |= INPUT.taken;
    if (registers[NOTE_READY] !== 0) {
      wires |= freeNoteSlot(memory) >= 0 ? INPUT.noteReady | INPUT.slotFree : INPUT.noteReady;
    }
    return wires;
  }

  clock(signals: Signals): void {
    const { state, file, portA, busB, resultBus, addressBus, dataBus } = this;
    const { registers, latches, nets } = state;

    // Only the register file ever drives bus A, so it needs no arbitration.
    const busA = file.read(signals.bufEnA);
    busB.release();
    if (signals.bufEnB !== NO_REGISTER) busB.drive("a register", file.read(signals.bufEnB));
    if (signals.immEn) busB.drive("the immediate", signals.imm);

    const flags = this.operate(signals, busA, busB.value);
    resultBus.release();
    if (signals.aluResultEn) resultBus.drive("the ALU", this.alu.result);
    if (signals.memOutEnA) resultBus.drive("memory", portA.output);

    addressBus.release();
    dataBus.release();
    if (signals.pcAddrEn) addressBus.drive("pc", registers[PC]);
    if (signals.regAddrEn) addressBus.drive("bus A", busA);
    if (signals.aluToMemEn) dataBus.drive("bus B", busB.value);
    if (signals.midiInterrupt) {
      addressBus.drive("the memory manager", freeNoteSlot(state.memory) & ADDRESS_MASK);
      dataBus.drive("the memory manager", registers[NOTE]);
    }
    const nextPc = this.nextPc(signals);

    nets[NETS.busA] = busA;
    nets[NETS.busB] = busB.value;
    nets[NETS.aluResult] = this.alu.result;
    nets[NETS.resultBus] = resultBus.value;
    nets[NETS.addressBus] = addressBus.value;
    nets[NETS.dataBus] = dataBus.value;
    nets[NETS.nextPc] = nextPc;

    // The clock edge.
    if (state.phase === DECODE && !signals.memReadEn) latches[LATCHES.instruction] = portA.output;
    if (signals.memEnA) {
      if (signals.memWeA) portA.write(addressBus.value, dataBus.value);
      else portA.read(addressBus.value);
    }
    file.write(signals.regEn, resultBus.value);
    if (signals.resetNoteForMem) registers[NOTE_READY] = 0;
    if ((signals.branchEn || signals.jumpEn) && nextPc === registers[PC]) state.halted = true;
    registers[FLAGS] = flags;
    registers[PC] = nextPc;
  }

  /** Works the ALU, and returns the flags that the edge will write. */
  private operate({ aluOp, cin }: Signals, a: number, b: number): number {
    const { alu } = this;
    const shiftsRight = b >= 0x8000;
    let flags = 0;
    switch (aluOp) {
      case ALU_OP.none:
      case ALU_OP.mov:
        alu.pass(b);
        return this.state.registers[FLAGS];
      case ALU_OP.cmp:
        alu.subtract(a, b);
        flags = (alu.above ? HIGHER : 0) | (alu.greater ? GREATER : 0);
        break;
      case ALU_OP.add:
        alu.add(a, b, cin);
        flags = alu.overflow ? OVERFLOW : 0;
        break;
      case ALU_OP.addu:
        alu.add(a, b, cin);
        flags = alu.carry ? CARRY : 0;
        break;
      case ALU_OP.sub:
        alu.subtract(a, b);
        flags = (alu.overflow ? OVERFLOW : 0) | (alu.carry ? CARRY : 0);
        break;
      case ALU_OP.and:
        alu.and(a, b);
        break;
      case ALU_OP.or:
        alu.or(a, b);
        break;
      case ALU_OP.xor:
        alu.xor(a, b);
        break;
      default:
        if (!shiftsRight) alu.shiftLeft(a, 1);
        else if (aluOp === ALU_OP.ash) alu.shiftRightSigned(a, 1);
        else alu.shiftRight(a, 1);
    }
    return alu.zero ? flags | ZERO : flags;
  }

  private nextPc(signals: Signals): number {
    const pc = this.state.registers[PC];
    if (signals.jumpEn) return this.busB.value & ADDRESS_MASK;
    if (signals.branchEn) return (pc + signExtend(signals.branchOffsetImm, 10)) & ADDRESS_MASK;
    return (pc + signals.PCen) & ADDRESS_MASK;
  }
}

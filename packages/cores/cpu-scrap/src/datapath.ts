import { Alu } from "@scrapyard/alu";
import { signExtend, TriStateBus } from "@scrapyard/core-bus";
import type { CpuState, LoopingDatapath, Sequencer } from "@scrapyard/cpu";
import { IDLE, type SignalsOf } from "@scrapyard/fsm-control";
import { RegisterFile, SyncRam } from "@scrapyard/memory";
import { CONDITIONS_BY_FLAGS } from "./conditions.ts";
import { ALU_OP, control, INPUT, NO_REGISTER } from "./control.ts";
import { FLAG, freeNoteSlot, GENERAL_REGISTERS, MEMORY_WORDS, SLOT } from "./registers.ts";

export const LATCHES = { instruction: 0, memOutA: 1 } as const;
export const NETS = {
  busA: 0,
  busB: 0,
  aluResult: 0,
  resultBus: 0,
  addressBus: 0,
  dataBus: 0,
  nextPc: 0,
};

type Signals = SignalsOf<typeof control>;

// Copied into the module for speed: see docs/performance.md.
const { PC, FLAGS, NOTE, NOTE_READY } = SLOT;
const { CARRY, GREATER, HIGHER, OVERFLOW, ZERO } = FLAG;
const { instruction: INSTRUCTION } = LATCHES;
const { taken: TAKEN } = INPUT;
const HOLDING = CONDITIONS_BY_FLAGS;
const OP = ALU_OP;
const NONE = NO_REGISTER;
const ADDRESS_MASK = MEMORY_WORDS - 1;
const BETWEEN_INSTRUCTIONS = IDLE;
const DECODE = control.numberOf("DECODE");

/** Registers, ALU, pc and block RAM, joined by tri-state buses. */
export class ScrapDatapath implements LoopingDatapath {
  private readonly state: CpuState;
  private readonly nets: typeof NETS;
  private readonly file: RegisterFile;
  private readonly portA: SyncRam;
  private readonly alu = new Alu();
  private readonly busB = new TriStateBus("bus B");
  private readonly resultBus = new TriStateBus("the result bus");
  private readonly addressBus = new TriStateBus("the address bus");
  private readonly dataBus = new TriStateBus("the memory's data input");

  constructor(state: CpuState) {
    this.state = state;
    this.nets = state.nets as typeof NETS;
    this.file = new RegisterFile(state.registers.subarray(0, GENERAL_REGISTERS));
    this.portA = new SyncRam(state, state.latches.subarray(LATCHES.memOutA));
  }

  run(sequencer: Sequencer<keyof Signals>): void {
    const { state, nets, file, portA, busB, resultBus, addressBus, dataBus } = this;
    const { registers, latches } = state;
    for (;;) {
      const step = sequencer.beginClock(this.controlInputs());
      if (step.trap !== undefined) return;
      const { signals } = step;
      const pc = registers[PC];

      // Only the register file ever drives bus A, so it needs no arbitration.
      const a = signals.bufEnA === NONE ? 0 : file.read(signals.bufEnA);
      if (signals.bufEnB !== NONE) busB.drive("a register", file.read(signals.bufEnB));
      if (signals.immEn) busB.drive("the immediate", signals.imm);
      const b = busB.release();

      const aluResult = signals.aluOp ? this.operate(signals, a, b) : 0;
      if (signals.aluResultEn) resultBus.drive("the ALU", aluResult);
      if (signals.memOutEnA) resultBus.drive("memory", portA.output);
      const result = resultBus.release();

      if (signals.pcAddrEn) addressBus.drive("pc", pc);
      if (signals.regAddrEn) addressBus.drive("bus A", a);
      if (signals.midiInterrupt) addressBus.drive("the memory manager", this.freeSlot());
      const address = addressBus.release();

      if (signals.aluToMemEn) dataBus.drive("bus B", b);
      if (signals.midiInterrupt) dataBus.drive("the memory manager", registers[NOTE]);
      const data = dataBus.release();

      let nextPc = signals.PCen ? pc + 1 : pc;
      if (signals.branchEn) nextPc = pc + signExtend(signals.branchOffsetImm, 10);
      if (signals.jumpEn) nextPc = b;
      nextPc &= ADDRESS_MASK;

      nets.busA = a;
      nets.busB = b;
      nets.aluResult = aluResult;
      nets.resultBus = result;
      nets.addressBus = address;
      nets.dataBus = data;
      nets.nextPc = nextPc;

      // The clock edge.
      if (signals.irEn && !signals.memReadEn) latches[INSTRUCTION] = portA.output;
      if (signals.memEnA) {
        if (signals.memWeA) portA.write(address, data);
        else portA.read(address);
      }
      if (signals.regEn !== NONE) file.write(signals.regEn, result);
      if (signals.resetNoteForMem) registers[NOTE_READY] = 0;
      if (nextPc === pc && (signals.branchEn || signals.jumpEn)) state.halted = true;
      registers[PC] = nextPc;
      if (!sequencer.endClock(step)) return;
    }
  }

  private controlInputs(): number {
    const { registers, latches, phase } = this.state;
    // Before an instruction, the control unit only looks for a note.
    if (phase === BETWEEN_INSTRUCTIONS) return registers[NOTE_READY] === 0 ? 0 : this.noteInputs();
    // During DECODE the word is still on its way from memory to the instruction register.
    if (phase === DECODE) return this.portA.output;
    const word = latches[INSTRUCTION];
    return (HOLDING[registers[FLAGS]] >> ((word >> 8) & 15)) & 1 ? word | TAKEN : word;
  }

  private noteInputs(): number {
    return INPUT.noteReady | (freeNoteSlot(this.state.memory) >= 0 ? INPUT.slotFree : 0);
  }

  private freeSlot(): number {
    return freeNoteSlot(this.state.memory) & ADDRESS_MASK;
  }

  /** Works the ALU, writes the flags, and returns the result. */
  private operate({ aluOp, cin }: Signals, a: number, b: number): number {
    const { alu } = this;
    let flags = 0;
    switch (aluOp) {
      case OP.mov:
        return alu.pass(b);
      case OP.cmp:
        alu.subtract(a, b);
        flags = (alu.above ? HIGHER : 0) | (alu.greater ? GREATER : 0);
        break;
      case OP.add:
        alu.add(a, b, cin);
        flags = alu.overflow ? OVERFLOW : 0;
        break;
      case OP.addu:
        alu.add(a, b, cin);
        flags = alu.carry ? CARRY : 0;
        break;
      case OP.sub:
        alu.subtract(a, b);
        flags = (alu.overflow ? OVERFLOW : 0) | (alu.carry ? CARRY : 0);
        break;
      case OP.and:
        alu.and(a, b);
        break;
      case OP.or:
        alu.or(a, b);
        break;
      case OP.xor:
        alu.xor(a, b);
        break;
      default:
        if (b < 0x8000) alu.shiftLeft(a, 1);
        else if (aluOp === OP.ash) alu.shiftRightSigned(a, 1);
        else alu.shiftRight(a, 1);
    }
    this.state.registers[FLAGS] = alu.zero ? flags | ZERO : flags;
    return alu.result;
  }
}

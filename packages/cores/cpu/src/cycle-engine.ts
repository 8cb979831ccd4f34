import { IDLE } from "@scrapyard/fsm-control";
import type { ClockReport } from "./clock-report.ts";
import type { Slice } from "./cpu.ts";
import type { Datapath, Hardware, LoopingDatapath } from "./hardware.ts";
import type { IoBus } from "./io-bus.ts";
import { ControlSequencer } from "./sequencer.ts";
import { type CpuState, NO_CLOCK } from "./state.ts";

function withLoop(datapath: Datapath, state: CpuState): LoopingDatapath {
  return {
    run(sequencer) {
      for (;;) {
        const step = sequencer.beginClock(datapath.controlInputs());
        if (step.trap !== undefined) return;
        datapath.clock(step.signals);
        if (state.fault !== undefined) {
          sequencer.fault(state.fault);
          return;
        }
        if (!sequencer.endClock(step)) return;
      }
    },
  };
}

/** Clocks a control unit and a datapath together. */
export class CycleEngine {
  private readonly hardware: Hardware;
  private readonly datapath: LoopingDatapath;
  private readonly state: CpuState;
  private readonly sequencer: ControlSequencer;

  constructor(hardware: Hardware, state: CpuState, io: IoBus, pcSlot: number) {
    const datapath = hardware.connect(state, io);
    this.hardware = hardware;
    this.datapath = "clock" in datapath ? withLoop(datapath, state) : datapath;
    this.state = state;
    this.sequencer = new ControlSequencer(hardware.control, state, pcSlot);
  }

  /** Runs one clock. */
  clock(): void {
    this.sequencer.allowOneClock();
    this.datapath.run(this.sequencer);
  }

  /** Runs one instruction, a clock at a time. */
  stepInstruction(): void {
    do this.clock();
    while (this.state.phase !== IDLE);
  }

  /** Runs whole instructions until the slice ends, or the CPU halts or faults. */
  run(slice: Readonly<Slice>): void {
    this.sequencer.allow(slice);
    this.datapath.run(this.sequencer);
  }

  /** Ends the run under way with its present instruction. */
  cutShort(): void {
    this.sequencer.cutShort();
  }

  /** Goes back to the start of the instruction under way. */
  takeBack(): void {
    this.sequencer.takeBack();
  }

  /** What the last clock did, if this engine ran it. */
  report(): ClockReport | undefined {
    const { state, hardware } = this;
    if (state.lastPhase === NO_CLOCK) return undefined;
    const step = hardware.control.step(state.lastPhase, state.lastInputs);
    return {
      state: step.state,
      signals: step.signals,
      nets: { ...state.nets },
      latches: Object.fromEntries(
        Object.entries(hardware.latches).map(([name, slot]) => [name, state.latches[slot]]),
      ),
    };
  }
}

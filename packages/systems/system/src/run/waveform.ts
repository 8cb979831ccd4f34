import {
  type ClockReport,
  type Cpu,
  type Hardware,
  type Machine,
  readRegister,
} from "@scrapyard/cpu";
import { type VcdVariable, VcdWriter } from "@scrapyard/vcd";

/** A variable of the dump, with where its value comes from. */
interface Probe<Source> extends VcdVariable {
  read(source: Source): number;
}

/** For a CPU whose board's clock is not known. */
const DEFAULT_HERTZ = 100e6;
const NANOSECONDS = 1e9;
const WORD_BITS = 16;

/** What holds during a clock: the control unit's state and signals, and the buses. */
function clockProbes({ id }: Cpu, { control, nets }: Hardware): Probe<ClockReport>[] {
  const { states, declaration } = control;
  return [
    {
      scope: [id],
      name: "state",
      bits: Math.max(1, Math.ceil(Math.log2(states.length))),
      read: ({ state }) => states.indexOf(state),
    },
    ...states.map(
      (name): Probe<ClockReport> => ({
        scope: [id, "states"],
        name,
        read: ({ state }) => Number(state === name),
      }),
    ),
    ...Object.entries(declaration.signals).map(
      ([name, { bits }]): Probe<ClockReport> => ({
        scope: [id, "signals"],
        name,
        bits,
        read: ({ signals }) => signals[name],
      }),
    ),
    ...Object.keys(nets).map(
      (name): Probe<ClockReport> => ({
        scope: [id, "buses"],
        name,
        bits: WORD_BITS,
        read: (report) => report.nets[name],
      }),
    ),
  ];
}

/** What changes at a clock's edge: registers, those that programs see and those that they do not. */
function edgeProbes({ id, registers }: Cpu, { latches }: Hardware): Probe<Machine>[] {
  return [
    ...registers.map(
      (register): Probe<Machine> => ({
        scope: [id, "registers"],
        name: register.name,
        bits: register.bits ?? WORD_BITS,
        read: ({ state }) => readRegister(state, register),
      }),
    ),
    ...Object.entries(latches).map(
      ([name, slot]): Probe<Machine> => ({
        scope: [id, "latches"],
        name,
        bits: WORD_BITS,
        read: ({ state }) => state.latches[slot],
      }),
    ),
  ];
}

/**
 * Runs a machine clock by clock, and streams what its hardware does as a VCD file. Each clock ends
 * on a rising edge of `clk`: its signals stand before the edge, and its results after.
 */
export class WaveformRecorder {
  private readonly machine: Machine;
  private readonly duringClock: readonly Probe<ClockReport>[];
  private readonly atEdge: readonly Probe<Machine>[];
  private readonly writer: VcdWriter;
  private readonly period: number;
  private clocks = 0;

  /** Throws a RangeError if the CPU has no clock-level model. */
  constructor(machine: Machine, write: (text: string) => void) {
    const { cpu } = machine;
    const { hardware } = cpu;
    if (!hardware) throw new RangeError(`${cpu.name} has no control unit and datapath to record`);
    this.machine = machine;
    this.period = Math.max(2, NANOSECONDS / (cpu.clockHertz ?? DEFAULT_HERTZ));
    this.duringClock = clockProbes(cpu, hardware);
    this.atEdge = edgeProbes(cpu, hardware);
    const legend = hardware.control.states.map((name, number) => `${number} ${name}`).join(", ");
    const variables = [{ scope: [cpu.id], name: "clk" }, ...this.duringClock, ...this.atEdge];
    this.writer = new VcdWriter({ variables, comment: `${cpu.name}; state: ${legend}` }, write);
    this.setClock(0, 0);
    this.sampleRegisters();
  }

  /** Runs and records one clock, unless the CPU has stopped. */
  stepClock(): void {
    if (this.machine.stopped) return;
    this.machine.stepClock();
    this.recordClock();
  }

  /** Records the clock that the machine has just run, where something else drives it. */
  recordClock(): void {
    const { machine, writer } = this;
    const report = machine.lastClock();
    if (!report) return;
    // The writer's time is still that of the edge before.
    this.duringClock.forEach((probe, index) => {
      writer.set(1 + index, probe.read(report));
    });
    this.setClock(0, this.clocks);
    this.setClock(1, this.clocks + 0.5);
    this.sampleRegisters();
    this.clocks++;
  }

  /** Runs and records clocks until an instruction has ended or the CPU has stopped. */
  stepInstruction(): void {
    const { machine } = this;
    const { instructions } = machine.state;
    while (machine.state.instructions === instructions && !machine.stopped) this.stepClock();
  }

  /** Completes the file. */
  end(): void {
    this.setClock(0, this.clocks);
    this.writer.end(Math.round(this.clocks * this.period));
  }

  private setClock(level: number, periods: number): void {
    this.writer.advanceTo(Math.round(periods * this.period));
    this.writer.set(0, level);
  }

  private sampleRegisters(): void {
    const first = 1 + this.duringClock.length;
    this.atEdge.forEach((probe, index) => {
      this.writer.set(first + index, probe.read(this.machine));
    });
  }
}

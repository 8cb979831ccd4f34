import { type Cpu, Machine, type MachineOptions, registerMaximum } from "@scrapyard/cpu";

/** Something on a board that a person can work. */
export interface BoardControl {
  readonly id: string;
  readonly label: string;
  /**
   * A `button` is pressed by giving it 1. A `momentary` button is down from a 1 until a 0. A `switch`
   * is 0 or 1. A `number` is 0 to `max`. An endless `knob` is given the steps to turn, from -`max`
   * (anticlockwise) to `max`.
   */
  readonly kind: "button" | "momentary" | "switch" | "number" | "knob";
  /** Where it stands now; always 0 for a `button` and a `knob`. */
  readonly value: number;
  readonly max: number;
  readonly help?: string | undefined;
}

/** What one of a board's devices shows now. */
export type DeviceView =
  | {
      readonly kind: "lcd";
      readonly label: string;
      readonly lines: readonly string[];
      /** Row by row, a byte a pixel: 0 between the cells, 1 a clear dot, 2 a dark dot. */
      readonly pixels: {
        readonly width: number;
        readonly height: number;
        readonly data: Uint8Array;
      };
    }
  | { readonly kind: "console"; readonly label: string; readonly text: string }
  | {
      readonly kind: "readout";
      readonly label: string;
      readonly value: number;
      readonly bits: number;
    }
  | {
      readonly kind: "lights";
      readonly label: string;
      /** 1 for each light that is on, and 0 for the others. */
      readonly lit: readonly number[];
      /** How to draw them: clockwise along an arc, or in a row with a name each. */
      readonly layout?: { readonly arcDegrees: number } | { readonly names: readonly string[] };
    }
  | {
      readonly kind: "digits";
      readonly label: string;
      readonly text: string;
      /** For each seven-segment digit, from the left: bits 0 to 6 are the segments a to g. */
      readonly segments: readonly number[];
    };

/** How to build a {@link Board}. */
export interface BoardOptions extends MachineOptions {
  /** Hears what is written to a console as it happens. A console's view keeps only its end. */
  readonly onConsole?: ((text: string) => void) | undefined;
  /** Promises that `onConsole` touches neither registers nor memory, which keeps frequent I/O fast. */
  readonly isolatedConsole?: boolean | undefined;
}

/** A machine with its devices. The same inputs at the same cycles always give the same run. */
export interface Board {
  readonly machine: Machine;
  /** Whether a control has stopped the clock. Whoever runs the machine must then wait. */
  clockHeld(): boolean;
  controls(): BoardControl[];
  /** Works a control, between instructions. */
  input(id: string, value: number): void;
  /** Looking changes nothing in the machine. */
  views(): DeviceView[];
  /** A copy of the devices' state, to keep beside the machine's snapshot. */
  save(): unknown;
  restore(saved: unknown): void;
  /**
   * Presses the board's reset, between instructions. The CPU starts over, but memory is kept and
   * the machine's counts run on. A board that has this also offers it as the control `reset`.
   */
  reset?(): void;
}

/** One of the boards that a CPU can be put on. */
export interface BoardType {
  /** The short name that `--on` takes. */
  readonly id: string;
  readonly name: string;
  create(options?: BoardOptions): Board;
}

/**
 * The CPU's part of {@link Board.reset}. Its registers go back to their values at power-on, and it
 * leaves a halt or a fault. Memory, input latches and the counts of cycles and instructions stay.
 */
export function resetCpu(machine: Machine): void {
  const { cpu, state } = machine;
  const values = cpu.registers.map(({ name, role, reset = 0 }) => ({
    name,
    value: role === "input" ? machine.getRegister(name) : reset,
  }));
  state.registers.fill(0);
  state.latches.fill(0);
  state.halted = false;
  state.fault = undefined;
  for (const { name, value } of values) machine.setRegister(name, value);
}

/** The board of a CPU with nothing but its latches: a control for each input, a readout for each output. */
export function latchBoard(cpu: Cpu, options?: MachineOptions): Board {
  const machine = new Machine(cpu, options);
  const inputs = cpu.registers.filter(({ role }) => role === "input");
  const outputs = cpu.registers.filter(({ role }) => role === "output");
  return {
    machine,
    clockHeld: () => false,
    controls: () =>
      inputs.map((register) => ({
        id: register.name,
        label: register.name,
        kind: register.bits === 1 ? "switch" : "number",
        value: machine.getRegister(register.name),
        max: registerMaximum(register),
        help: register.help,
      })),
    input: (id, value) => machine.setRegister(id, value),
    views: () =>
      outputs.map(({ name, bits = 16 }) => ({
        kind: "readout",
        label: name,
        value: machine.getRegister(name),
        bits,
      })),
    // The latches are part of the machine's own state.
    save: () => undefined,
    restore: () => {},
  };
}

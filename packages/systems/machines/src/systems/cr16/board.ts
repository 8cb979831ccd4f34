import { Machine, type MachineOptions } from "@scrapyard/cpu";
import { cr16 } from "@scrapyard/cpu-cr16";
import type { Board, BoardControl, DeviceView } from "@scrapyard/system";
import { ADDRESS, DECODED_BITS, MEMORY_WORDS, readCounter } from "./external-space.ts";

/** The I2C lines, in the order of their addresses. */
const LINES = [
  { id: "scl", label: "SCL", help: "A device holds the I2C clock line low, to stretch the clock" },
  {
    id: "sda",
    label: "SDA",
    help: "A device holds the I2C data line low, to acknowledge or send 0",
  },
];

/** Who pulls an open-drain line low. It is high only while nobody does. */
interface Pulls {
  cpu: boolean;
  device: boolean;
}

/** The team's FPGA with nothing plugged in: 4,096 mirrored words, two I2C lines and a microsecond counter. */
export class Cr16Board implements Board {
  readonly machine: Machine;
  private pulls: Pulls[] = LINES.map(() => ({ cpu: false, device: false }));

  constructor(options: MachineOptions = {}) {
    this.machine = new Machine(cr16, {
      ...options,
      memoryWords: MEMORY_WORDS,
      io: {
        isolated: true,
        read: (address, cycle) =>
          this.read(address & DECODED_BITS, cycle + this.machine.state.idleCycles),
        write: (address, value) => {
          const line = this.pulls[address & DECODED_BITS];
          if (line) line.cpu = (value & 1) === 0;
        },
      },
    });
  }

  clockHeld(): boolean {
    return false;
  }

  controls(): BoardControl[] {
    return LINES.map(({ id, label, help }, line) => ({
      id,
      label: `Pull ${label} low`,
      kind: "switch",
      value: Number(this.pulls[line].device),
      max: 1,
      help,
    }));
  }

  input(id: string, value: number): void {
    const line = LINES.findIndex((each) => each.id === id);
    if (line < 0) throw new RangeError(`the CR16 board has no control "${id}"`);
    this.pulls[line].device = value !== 0;
  }

  views(): DeviceView[] {
    const readout = (label: string, address: number, bits: number): DeviceView => ({
      kind: "readout",
      label,
      value: this.read(address, this.machine.time),
      bits,
    });
    return [
      ...LINES.map(({ label }, line) => readout(label, line, 1)),
      readout("Microseconds, bits 15:0", ADDRESS.COUNTER, 16),
      readout("Microseconds, bits 31:16", ADDRESS.COUNTER + 1, 16),
    ];
  }

  save(): unknown {
    return structuredClone(this.pulls);
  }

  restore(saved: unknown): void {
    this.pulls = structuredClone(saved as Pulls[]);
  }

  private read(address: number, time: number): number {
    const line = this.pulls[address];
    return line ? Number(!line.cpu && !line.device) : readCounter(address, time);
  }
}

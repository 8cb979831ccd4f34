import { formatTransfer, I2cDecoder, type I2cDecoderState, type I2cTransfer } from "@scrapyard/i2c";
import type { DeviceView } from "@scrapyard/system";
import { CLOCKS_PER_MICROSECOND } from "../external-space.ts";

interface Line {
  /** When its first transfer ended, in clocks. */
  readonly time: number;
  readonly transfer: I2cTransfer;
  readonly count: number;
}

export interface TrafficLogState {
  readonly decoder: I2cDecoderState;
  readonly lines: readonly Line[];
}

/** Enough for one repaint of the panel and the reads that caused it. */
const MOST_LINES = 140;
/** How far back a poll's earlier line is sought: firmware polls the two expanders in turn. */
const POLLED_TOGETHER = 4;

function haveSameResult(a: I2cTransfer, b: I2cTransfer): boolean {
  return a.length === b.length && a.bytes.every((byte, index) => byte === b.bytes[index]);
}

function formatLine({ time, transfer, count }: Line): string {
  const milliseconds = (time / CLOCKS_PER_MICROSECOND / 1000).toFixed(2).padStart(9);
  return `${milliseconds} ms  ${formatTransfer(transfer)}${count > 1 ? `  ×${count}` : ""}`;
}

/** The latest I2C transfers. A read that finds nothing new is counted on its earlier line. */
export class TrafficLog {
  readonly decoder: I2cDecoder;
  private lines: Line[] = [];

  constructor(now: () => number, onTransfer: (transfer: I2cTransfer) => void) {
    this.decoder = new I2cDecoder((transfer) => {
      this.add(transfer, now());
      onTransfer(transfer);
    });
  }

  view(): DeviceView {
    const lines = this.lines.map(formatLine);
    const { unfinished } = this.decoder;
    if (unfinished) lines.push(`${"now".padStart(12)}  ${formatTransfer(unfinished)} …`);
    return { kind: "console", label: "I2C traffic", text: lines.join("\n") };
  }

  save(): TrafficLogState {
    return { decoder: this.decoder.save(), lines: [...this.lines] };
  }

  restore({ decoder, lines }: TrafficLogState): void {
    this.decoder.restore(decoder);
    this.lines = [...lines];
  }

  private add(transfer: I2cTransfer, time: number): void {
    const { lines } = this;
    const index = this.findEarlierPoll(transfer);
    if (index !== undefined && haveSameResult(lines[index].transfer, transfer)) {
      lines[index] = { time: lines[index].time, transfer, count: lines[index].count + 1 };
    } else if (lines.push({ time, transfer, count: 1 }) > MOST_LINES) {
      lines.shift();
    }
  }

  /** The line of the last read of the same address, if only a few other reads have come since. */
  private findEarlierPoll({ address, direction }: I2cTransfer): number | undefined {
    const { lines } = this;
    if (direction === "write") return undefined;
    const first = Math.max(0, lines.length - POLLED_TOGETHER);
    for (let index = lines.length - 1; index >= first; index--) {
      const { transfer } = lines[index];
      if (transfer.direction === "write") break;
      if (transfer.address === address) return index;
    }
    return undefined;
  }
}

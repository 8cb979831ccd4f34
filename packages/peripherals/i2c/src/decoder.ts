import type { I2cNode } from "./bus.ts";
import { ACKNOWLEDGE_PULSE, ACKNOWLEDGED, READ_BIT } from "./framing.ts";

/** What went over the bus from a START to the next START or STOP. Unfinished bytes are left out. */
export interface I2cTransfer {
  readonly address: number;
  readonly direction: "read" | "write";
  /** Whether a target acknowledged the address. */
  readonly answered: boolean;
  /** The first 256 at most, so that a transfer that never ends takes no more memory than that. */
  readonly bytes: readonly number[];
  /** How many bytes there were. */
  readonly length: number;
}

/** All that an {@link I2cDecoder} remembers. */
export interface I2cDecoderState {
  isListening: boolean;
  pulses: number;
  byte: number;
  transfer: I2cTransfer | undefined;
}

const MOST_BYTES = 256;

/** A node that only listens, and turns the edges into transfers. */
export class I2cDecoder implements I2cNode {
  readonly pullsSda: boolean = false;
  private readonly onTransfer: (transfer: I2cTransfer) => void;
  private readonly state: I2cDecoderState = {
    isListening: false,
    pulses: 0,
    byte: 0,
    transfer: undefined,
  };

  /** `onTransfer` hears of each transfer as it ends. */
  constructor(onTransfer: (transfer: I2cTransfer) => void) {
    this.onTransfer = onTransfer;
  }

  /** The transfer that is under way, once its address has gone by. */
  get unfinished(): I2cTransfer | undefined {
    return this.state.transfer;
  }

  started(): void {
    this.stopped();
    this.state.isListening = true;
    this.state.pulses = 0;
  }

  stopped(): void {
    const { state } = this;
    if (state.transfer) this.onTransfer(state.transfer);
    state.transfer = undefined;
    state.isListening = false;
  }

  clockRose(sda: number): void {
    const { state } = this;
    if (!state.isListening) return;
    if (++state.pulses < ACKNOWLEDGE_PULSE) {
      state.byte = ((state.byte << 1) | sda) & 0xff;
      return;
    }
    state.pulses = 0;
    state.transfer = state.transfer
      ? withByte(state.transfer, state.byte)
      : addressedBy(state.byte, sda === ACKNOWLEDGED);
  }

  clockFell(): void {}

  save(): I2cDecoderState {
    return { ...this.state };
  }

  restore(saved: I2cDecoderState): void {
    Object.assign(this.state, saved);
  }
}

function addressedBy(byte: number, answered: boolean): I2cTransfer {
  const direction = byte & READ_BIT ? "read" : "write";
  return { address: byte >> 1, direction, answered, bytes: [], length: 0 };
}

function withByte(transfer: I2cTransfer, byte: number): I2cTransfer {
  const { address, direction, answered, bytes, length } = transfer;
  const kept = length < MOST_BYTES ? [...bytes, byte] : bytes;
  return { address, direction, answered, bytes: kept, length: length + 1 };
}

/** A transfer as one line, such as `write 0x38: f8 fa`. */
export function formatTransfer(transfer: I2cTransfer): string {
  const { address, direction, answered, bytes, length } = transfer;
  const hex = (byte: number): string => byte.toString(16).padStart(2, "0");
  return [
    `${direction} 0x${hex(address)}:`,
    ...bytes.map(hex),
    ...(length > bytes.length ? [`and ${length - bytes.length} more`] : []),
    ...(answered ? [] : ["(no answer)"]),
  ].join(" ");
}

import type { I2cNode } from "./bus.ts";
import { ACKNOWLEDGE_PULSE, ACKNOWLEDGED, checkAddress, DATA_PULSES, READ_BIT } from "./framing.ts";

/** A chip as its {@link I2cTarget} sees it: whole bytes, in and out. */
export interface I2cDevice {
  /** Seven bits. */
  readonly address: number;
  /** Takes a byte, as SCL rises for its acknowledgement. `index` counts from the address, from 0. */
  write(byte: number, index: number): void;
  /** Gives the next byte to send, as SCL rises for the acknowledgement before it. */
  read(index: number): number;
}

/** All that an {@link I2cTarget} remembers. */
export interface I2cTargetState {
  /** `idle` waits for a START. */
  mode: "idle" | "address" | "receiving" | "sending";
  /** Rising edges of SCL in this byte so far. */
  pulses: number;
  /** The bits that have come in, or the byte that is going out. */
  byte: number;
  /** Data bytes since the address. */
  index: number;
  pullsSda: boolean;
}

/** The target's side of the protocol. It acknowledges its address and every byte written to it. */
export class I2cTarget implements I2cNode {
  private readonly device: I2cDevice;
  private readonly state: I2cTargetState = {
    mode: "idle",
    pulses: 0,
    byte: 0,
    index: 0,
    pullsSda: false,
  };

  constructor(device: I2cDevice) {
    checkAddress(device.address);
    this.device = device;
  }

  get pullsSda(): boolean {
    return this.state.pullsSda;
  }

  started(): void {
    const { state } = this;
    state.mode = "address";
    state.pulses = 0;
    state.index = 0;
  }

  stopped(): void {
    this.state.mode = "idle";
  }

  clockRose(sda: number): void {
    const { state } = this;
    if (state.mode === "idle") return;
    if (++state.pulses === ACKNOWLEDGE_PULSE) this.endByte(sda);
    else if (state.mode !== "sending") state.byte = ((state.byte << 1) | sda) & 0xff;
  }

  clockFell(): void {
    const { state } = this;
    if (state.mode === "idle") return;
    if (state.mode === "sending") {
      state.pullsSda = state.pulses < DATA_PULSES && ((state.byte << state.pulses) & 0x80) === 0;
    } else if (state.pulses < DATA_PULSES) {
      state.pullsSda = false;
    } else if (state.mode === "address" && state.byte >> 1 !== this.device.address) {
      state.mode = "idle";
    } else {
      state.pullsSda = true;
    }
  }

  save(): I2cTargetState {
    return { ...this.state };
  }

  restore(saved: I2cTargetState): void {
    Object.assign(this.state, saved);
  }

  private endByte(sda: number): void {
    const { state, device } = this;
    state.pulses = 0;
    if (state.mode === "receiving") device.write(state.byte, state.index++);
    else if (state.mode === "address") state.mode = state.byte & READ_BIT ? "sending" : "receiving";
    else if (sda !== ACKNOWLEDGED) state.mode = "idle";
    if (state.mode === "sending") state.byte = device.read(state.index++);
  }
}

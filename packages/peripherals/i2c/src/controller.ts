import type { I2cBus } from "./bus.ts";
import {
  ACKNOWLEDGED,
  checkAddress,
  checkRange,
  DATA_PULSES,
  LAST_BYTE,
  READ_BIT,
} from "./framing.ts";

/** The controller's side of the protocol, for trying a target out without a CPU. */
export class I2cController {
  private readonly bus: I2cBus;

  constructor(bus: I2cBus) {
    this.bus = bus;
  }

  /** One whole transfer. Returns whether the address and every byte were acknowledged. */
  write(address: number, bytes: readonly number[]): boolean {
    checkAddress(address);
    for (const byte of bytes) checkRange("a byte", byte, LAST_BYTE);
    this.start();
    const acknowledged = [address << 1, ...bytes].every((byte) => this.send(byte));
    this.stop();
    return acknowledged;
  }

  /** One whole transfer of at least one byte. Returns undefined if nobody has that address. */
  read(address: number, count = 1): number[] | undefined {
    checkAddress(address);
    if (!(count >= 1)) throw new RangeError(`a read takes at least 1 byte, not ${count}`);
    this.start();
    const bytes = this.send((address << 1) | READ_BIT)
      ? Array.from({ length: count }, (_, index) => this.receive(index < count - 1))
      : undefined;
    this.stop();
    return bytes;
  }

  private start(): void {
    this.bus.driveSda(0);
    this.bus.driveScl(0);
  }

  private stop(): void {
    this.bus.driveSda(0);
    this.bus.driveScl(1);
    this.bus.driveSda(1);
  }

  private send(byte: number): boolean {
    for (let bit = DATA_PULSES - 1; bit >= 0; bit--) this.pulse((byte >> bit) & 1);
    return this.pulse(1) === ACKNOWLEDGED;
  }

  private receive(wantsMore: boolean): number {
    let byte = 0;
    for (let bit = 0; bit < DATA_PULSES; bit++) byte = (byte << 1) | this.pulse(1);
    this.pulse(wantsMore ? ACKNOWLEDGED : 1);
    return byte;
  }

  /** Offers a level for one pulse of the clock, and returns the level that SDA really had. */
  private pulse(level: number): number {
    const { bus } = this;
    bus.driveSda(level);
    bus.driveScl(1);
    const { sda } = bus;
    bus.driveScl(0);
    return sda;
  }
}

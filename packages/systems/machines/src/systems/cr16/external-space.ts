// What the team's FPGA puts round the CPU, whatever is plugged into it.

/** Of main memory, which repeats. */
export const MEMORY_WORDS = 4096;
/** Only the low three bits of an external address are decoded. */
export const DECODED_BITS = 0b111;
/** The counter has three words, lowest first. */
export const ADDRESS = { SCL: 0, SDA: 1, COUNTER: 2 } as const;
export const CLOCKS_PER_MICROSECOND = 50;

/** What an address past the I2C lines reads, some clocks after reset: microseconds, or else 0. */
export function readCounter(address: number, clocks: number): number {
  const microseconds = Math.floor(clocks / CLOCKS_PER_MICROSECOND);
  switch (address - ADDRESS.COUNTER) {
    case 0:
      return microseconds & 0xffff;
    case 1:
      return microseconds >>> 16;
    case 2:
      return (microseconds / 2 ** 32) & 0xffff;
    default:
      return 0;
  }
}

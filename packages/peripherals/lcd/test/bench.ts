import { Lcd } from "../src/index.ts";

/** An LCD on a test bench, whose pins are worked directly, past its power-on time. */
export class Bench {
  lcd = new Lcd();
  now = 15_000;
  fourBits = false;

  /** One pulse of E. Returns what the LCD drove meanwhile. */
  pulse(pins) {
    this.lcd.setPins(this.now, { rs: false, rw: false, data: 0, ...pins, e: true });
    const { output } = this.lcd;
    this.lcd.setPins(this.now, { e: false });
    return output;
  }

  /** One byte either way, with no wait. */
  transfer({ data = 0, ...pins }) {
    if (!this.fourBits) return this.pulse({ ...pins, data });
    const high = this.pulse({ ...pins, data: data & 0xf0 });
    return high | (this.pulse({ ...pins, data: (data << 4) & 0xf0 }) >> 4);
  }

  instruct(...instructions) {
    for (const data of instructions) {
      this.transfer({ data });
      this.now += 2000;
    }
  }

  write(bytes) {
    for (const data of Buffer.from(bytes)) {
      this.transfer({ rs: true, data });
      this.now += 40;
    }
  }

  read() {
    const byte = this.transfer({ rs: true, rw: true });
    this.now += 40;
    return byte;
  }

  status() {
    return this.transfer({ rw: true });
  }

  lines() {
    return this.lcd.lines().map((line) => line.trimEnd());
  }
}

/** A bench whose LCD is on, with two lines, on a bus of 4 or 8 bits. */
export function initialised(bits) {
  const bench = new Bench();
  if (bits === 4) bench.instruct(0x20);
  bench.fourBits = bits === 4;
  bench.instruct(bits === 4 ? 0x28 : 0x38, 0x0c);
  return bench;
}

/** One cell of a picture, as eight rows of `#` and `.`. */
export function cellOf({ width, data }, row, column) {
  return Array.from({ length: 8 }, (_, y) => {
    const start = (row * 9 + y) * width + column * 6;
    return Array.from(data.subarray(start, start + 5), (dot) => " .#"[dot]).join("");
  });
}

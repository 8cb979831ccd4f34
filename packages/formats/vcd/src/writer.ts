import { formatHeader, identifierOf, type VcdOptions } from "./header.ts";

const UNKNOWN = -1;

/** Streams a Value Change Dump (IEEE 1364). It keeps only each variable's latest value. */
export class VcdWriter {
  private readonly write: (text: string) => void;
  private readonly identifiers: readonly string[];
  private readonly widths: readonly number[];
  private readonly values: number[];
  /** The values as the file has them so far. */
  private readonly written: number[];
  private time = 0;
  private started = false;

  /** Writes the header. Time starts at 0, and a variable is `x` until it is set. */
  constructor(options: VcdOptions, write: (text: string) => void) {
    const { variables } = options;
    this.write = write;
    this.identifiers = variables.map((_, index) => identifierOf(index));
    this.widths = variables.map(({ bits = 1 }) => bits);
    this.values = variables.map(() => UNKNOWN);
    this.written = [...this.values];
    write(formatHeader(options));
  }

  /** Gives a variable a value from the present time on, cut to its width. */
  set(variable: number, value: number): void {
    const unused = 32 - this.widths[variable];
    this.values[variable] = (value << unused) >>> unused;
  }

  /** Writes what has changed, and moves on. Throws a RangeError for an earlier time. */
  advanceTo(time: number): void {
    if (!Number.isSafeInteger(time) || time < this.time) {
      throw new RangeError(`the time must be a whole number from ${this.time} up, not ${time}`);
    }
    if (time === this.time) return;
    this.flush();
    this.time = time;
  }

  /** Ends the dump at a time, which gives the last values a length in a viewer. */
  end(time: number): void {
    this.advanceTo(time);
    if (!this.flush()) this.write(`#${time}\n`);
  }

  /** Returns whether there was anything to write. */
  private flush(): boolean {
    const { values, written, started } = this;
    let changes = "";
    for (let index = 0; index < values.length; index++) {
      if (started && values[index] === written[index]) continue;
      written[index] = values[index];
      const digits = values[index] === UNKNOWN ? "x" : values[index].toString(2);
      changes += `${this.widths[index] === 1 ? digits : `b${digits} `}${this.identifiers[index]}\n`;
    }
    if (!started) changes = `$dumpvars\n${changes}$end\n`;
    this.started = true;
    // Plain conversion would leave each time in V8's cache of numbers, which makes the heap grow.
    if (changes) this.write(`#${this.time.toFixed(0)}\n${changes}`);
    return changes !== "";
  }
}

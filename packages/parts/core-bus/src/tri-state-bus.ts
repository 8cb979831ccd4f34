/** Two outputs were enabled onto one bus in the same clock: a short circuit in real hardware. */
export class BusConflictError extends Error {
  constructor(bus: string, first: string, second: string) {
    super(`${first} and ${second} both drive ${bus}`);
    this.name = "BusConflictError";
  }
}

/** A 16-bit bus that at most one output may drive at a time. Undriven, it reads 0. */
export class TriStateBus {
  readonly name: string;
  /** The word on the bus. */
  value = 0;
  /** Who drives the bus; undefined while it floats. */
  driver: string | undefined = undefined;

  constructor(name: string) {
    this.name = name;
  }

  /** Lets the bus float, as at the end of a clock, and returns the word that was on it. */
  release(): number {
    const { value } = this;
    this.value = 0;
    this.driver = undefined;
    return value;
  }

  /** Puts a word on the bus, or throws a {@link BusConflictError} and floats if it has a driver. */
  drive(driver: string, value: number): void {
    if (this.driver !== undefined) this.refuse(this.driver, driver);
    this.driver = driver;
    this.value = value & 0xffff;
  }

  private refuse(first: string, second: string): never {
    this.release();
    throw new BusConflictError(this.name, first, second);
  }
}

import type { CpuState } from "./state.ts";

/**
 * What lies outside a CPU that has I/O instructions or an external space. A device may book timers
 * and write memory during an access. If it throws, the instruction is taken back, unless it is an
 * `effect` in JavaScript.
 */
export interface IoBus {
  /**
   * Promises that no access reads or writes the CPU's registers or main memory, `pc` and the counts
   * aside. Generated code can then call it directly, which makes frequent I/O several times faster.
   */
  readonly isolated?: boolean | undefined;
  /** Answers a read. `cycle` is the count of clocks before the one that reads. */
  read(address: number, cycle: number): number;
  /** Takes a write. `cycle` is the count of clocks before the one that writes. */
  write(address: number, value: number, cycle: number): void;
}

/** The I/O bus of a CPU without a board: it leads to the external RAM, if there is any. */
export function externalRam({ external }: CpuState): IoBus {
  return {
    isolated: true,
    read: (address) => external[address] ?? 0,
    write: (address, value) => {
      external[address] = value;
    },
  };
}

/** The same bus, with a listener that hears of each write once it is done. */
export function overhearWrites(io: IoBus, hear: (address: number, value: number) => void): IoBus {
  return {
    read: (address, cycle) => io.read(address, cycle),
    write: (address, value, cycle) => {
      io.write(address, value, cycle);
      hear(address, value);
    },
  };
}

/** The same bus, with a listener that is called after each access. */
export function afterEachAccess(io: IoBus, listen: () => void): IoBus {
  return {
    read: (address, cycle) => {
      const value = io.read(address, cycle);
      listen();
      return value;
    },
    write: (address, value, cycle) => {
      io.write(address, value, cycle);
      listen();
    },
  };
}

/** The same bus, with a listener that is called before a device's exception goes on its way. */
export function onFailure(io: IoBus, listen: () => void): IoBus {
  const attempt = <Result>(access: () => Result): Result => {
    try {
      return access();
    } catch (error) {
      listen();
      throw error;
    }
  };
  return {
    read: (address, cycle) => attempt(() => io.read(address, cycle)),
    write: (address, value, cycle) => attempt(() => io.write(address, value, cycle)),
  };
}

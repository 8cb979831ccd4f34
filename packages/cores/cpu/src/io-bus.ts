import type { IoBus } from "./cpu.ts";
import type { CpuState } from "./state.ts";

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

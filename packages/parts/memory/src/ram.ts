import { type Storage, writeWord } from "./storage.ts";

function addressMaskOf({ memory: { length } }: Storage): number {
  if (length === 0 || (length & (length - 1)) !== 0) {
    throw new RangeError(`a RAM holds a power of two of words, not ${length}`);
  }
  return length - 1;
}

/** RAM that answers within the clock. Address bits beyond its size are ignored, so it repeats. */
export class Ram {
  private readonly storage: Storage;
  private readonly cells: Uint16Array;
  private readonly addressMask: number;

  /** The number of words must be a power of two. */
  constructor(storage: Storage) {
    this.storage = storage;
    this.cells = storage.memory;
    this.addressMask = addressMaskOf(storage);
  }

  /** The word at an address. */
  read(address: number): number {
    return this.cells[address & this.addressMask];
  }

  /** Stores a word. */
  write(address: number, value: number): void {
    writeWord(this.storage, address & this.addressMask, value);
  }
}

/** Write-first synchronous RAM: the word appears on `output` one clock after its address. */
export class SyncRam {
  private readonly storage: Storage;
  private readonly cells: Uint16Array;
  private readonly addressMask: number;
  private readonly outputRegister: Uint16Array;

  /** Pass a one-word view as `outputRegister` to keep that register in a copyable state. */
  constructor(storage: Storage, outputRegister: Uint16Array = new Uint16Array(1)) {
    this.storage = storage;
    this.cells = storage.memory;
    this.addressMask = addressMaskOf(storage);
    this.outputRegister = outputRegister;
  }

  /** The word that the last clock addressed. */
  get output(): number {
    return this.outputRegister[0];
  }

  /** A clock edge that reads. */
  read(address: number): void {
    this.outputRegister[0] = this.cells[address & this.addressMask];
  }

  /** A clock edge that writes. The new word also appears on `output`. */
  write(address: number, value: number): void {
    writeWord(this.storage, address & this.addressMask, value);
    this.outputRegister[0] = value;
  }
}

/** What one port of a {@link DualPortRam} is asked to do on a clock edge. */
export interface PortAccess {
  readonly address: number;
  /** The word to write; without it the port reads. */
  readonly data?: number;
}

/** An FPGA block RAM: two write-first synchronous ports on the same words. */
export class DualPortRam {
  readonly portA: SyncRam;
  readonly portB: SyncRam;

  /** `outputRegisters` holds the outputs of port A and port B. */
  constructor(storage: Storage, outputRegisters: Uint16Array = new Uint16Array(2)) {
    this.portA = new SyncRam(storage, outputRegisters.subarray(0, 1));
    this.portB = new SyncRam(storage, outputRegisters.subarray(1, 2));
  }

  /** One edge for both ports. Each sees what the other writes; if both write a word, B's stays. */
  clock(a: PortAccess, b: PortAccess): void {
    if (a.data !== undefined) this.portA.write(a.address, a.data);
    if (b.data !== undefined) this.portB.write(b.address, b.data);
    this.portA.read(a.address);
    this.portB.read(b.address);
  }
}

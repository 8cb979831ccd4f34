/** How a CPU's addresses relate to the words of its main memory. */
export interface MemoryMap {
  /** How many words there are. */
  readonly words: number;
  /** How far apart the addresses of neighbouring words are: 2 where addresses count bytes. */
  readonly step: 1 | 2;
  /** Where a program lies, and starts, unless it says otherwise. */
  readonly origin: number;
  /** How many words a program at `origin` may have. */
  readonly capacity: number;
  /** The size of a second address space, if there is one. */
  readonly externalWords?: number;
  /** Where addresses count bytes: the even address is a word's high byte. */
  readonly bigEndian?: boolean | undefined;
  /** A separate memory for data, if there is one. Main memory then holds the instructions. */
  readonly data?: MemoryMap | undefined;
  /** The word that an address selects. */
  indexOf(address: number): number;
  /** The usual address of a word. */
  addressOf(index: number): number;
  /** The address `count` words on, which may be one past the end of memory. */
  advance(address: number, count: number): number;
}

/** The `indexOf` functions that are known to be plain arithmetic. */
const linearIndices = new WeakSet<MemoryMap["indexOf"]>();

export function isLinear({ indexOf }: MemoryMap): boolean {
  return linearIndices.has(indexOf);
}

/** The map of a plain memory that starts at address 0 and repeats after its last word. */
export function linearMemory(options: { words: number; step?: 1 | 2; origin?: number }): MemoryMap {
  const { words, step = 1, origin = 0 } = options;
  const indexOf = (address: number): number => Math.floor(address / step) % words;
  linearIndices.add(indexOf);
  return {
    words,
    step,
    origin,
    capacity: words - origin / step,
    indexOf,
    addressOf: (index) => index * step,
    advance: (address, count) => address + count * step,
  };
}

/** The memory that loads and stores use: a separate one for data, or else the only one. */
export function dataMemoryOf({ memory }: { readonly memory: MemoryMap }): MemoryMap {
  return memory.data ?? memory;
}

/** Words to put into memory, and where to start. An assembled program is one. */
export interface Loadable {
  /** The address of the first word. */
  readonly origin: number;
  readonly words: ArrayLike<number>;
  /** Where execution starts; `pc` is left alone without it. */
  readonly entry?: number | undefined;
  /** Single words elsewhere in memory, by address. */
  readonly presets?: ReadonlyMap<number, number> | undefined;
  /** Words of a separate data memory, by address. */
  readonly data?: ReadonlyMap<number, number> | undefined;
}

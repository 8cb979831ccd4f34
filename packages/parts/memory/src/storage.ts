/**
 * The cells of a memory, as plain data that a snapshot can copy. The count of writes lets a
 * tracer or a watchpoint notice a change without comparing every word.
 */
export interface Storage {
  readonly memory: Uint16Array;
  /** Counts writes. It wraps, so only compare it for equality. */
  writes: number;
  /** The index of the word written last. */
  lastWrite: number;
}

// Keeps the count a small integer in every JavaScript engine.
const WRITE_COUNT_MASK = 0x1fffffff;

/** A memory of zeros. */
export function createStorage(words: number): Storage {
  return { memory: new Uint16Array(words), writes: 0, lastWrite: 0 };
}

/** Writes one word and records the write. */
export function writeWord(storage: Storage, index: number, value: number): void {
  storage.memory[index] = value;
  storage.writes = (storage.writes + 1) & WRITE_COUNT_MASK;
  storage.lastWrite = index;
}

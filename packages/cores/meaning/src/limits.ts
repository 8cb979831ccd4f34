/** The bounds within which any meaning is checked and run quickly. */
export const LIMITS = {
  /** Characters in one text: a meaning, or all the definitions. */
  characters: 32_768,
  /** Brackets, blocks, operators and calls inside one another. */
  nesting: 100,
  /** Names, numbers, operators and statements of one row, with its definitions written out. */
  rowSize: 4000,
  /** The same for all rows together. */
  tableSize: 200_000,
  /** Assignments to registers and memory in one row, with its definitions written out. */
  writes: 128,
  rows: 1024,
  registers: 1024,
  /** Registers in one file. */
  fileSize: 256,
  /** A row's own count of cycles, and what one `cycles +=` can add. */
  cycles: 0xffff,
} as const;

/** The bounds within which any description is read quickly. Meanings have further ones. */
export const LIMITS = {
  characters: 100_000,
  /** Lists and mappings inside one another. */
  depth: 16,
  /** Uses of YAML's `*alias`, counted each time that one is followed. */
  aliases: 100,
  /** Instructions; and pseudo-instructions. */
  rows: 512,
  registers: 1024,
  /** Registers in one file, and names of one operand. */
  names: 256,
  /** Characters in a name. */
  nameLength: 32,
  /** Characters in a `syntax`, and in a line of assembly. */
  lineLength: 120,
  /** Operands in a `syntax`. */
  operands: 8,
  /** Lines that one pseudo-instruction stands for, with those that it uses written out. */
  expansion: 64,
  messages: 100,
} as const;

// The immediate generator. Each shifts its field's sign to bit 31 and back, which extends it.

/** Of `addi` and `lw`: bits 15:12. */
function iTypeImmediate(word: number): number {
  return (word << 16) >> 28;
}

/** Of `sw`: bits 7:3. */
function storeOffset(word: number): number {
  return (word << 24) >> 27;
}

/** Of `beq` and `bgt`: bits 7:4. */
function branchDistance(word: number): number {
  return (word << 24) >> 28;
}

/** Of `jal`: bit 3 is the sign, and bits 15:8 follow it. */
function jumpDistance(word: number): number {
  return (((word << 28) >> 31) << 8) | (word >> 8);
}

/** The immediate of any instruction, by its opcode; 0 for `add` and `sub`. */
export function immediateOf(word: number): number {
  switch (word & 7) {
    case 1:
      return iTypeImmediate(word);
    case 2:
      return storeOffset(word);
    case 3:
      return branchDistance(word);
    case 4:
      return jumpDistance(word);
    default:
      return 0;
  }
}

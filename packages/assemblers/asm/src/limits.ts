/** What a source may ask of an assembler. Beyond these, it would exhaust the host's memory or stack. */
export const LIMITS = {
  /** Of a source with all that its includes and macros add: several times what fills a memory. */
  lines: 500_000,
  /** Counted likewise. */
  characters: 16_777_216,
  /** Room for a whole memory in one `.word`. */
  lineLength: 1_000_000,
  includeDepth: 64,
  macroDepth: 64,
  /** Brackets, functions and signs inside one another. */
  expressionDepth: 64,
} as const;

/** What is wrong with a source's length, if anything. It allocates nothing for the lines. */
export function findLengthProblem(text: string): string | undefined {
  if (text.length > LIMITS.characters) {
    return `the source is too long: the limit is ${LIMITS.characters} characters`;
  }
  const lineEnd = /\r{0,2}\n|\r/g;
  for (let lines = 0; text.length > LIMITS.lines && lineEnd.test(text); lines++) {
    if (lines === LIMITS.lines) return `the source is too long: the limit is ${LIMITS.lines} lines`;
  }
  return undefined;
}

import { dataMemoryOf } from "@scrapyard/cpu";
import type { Assembly } from "./assembly.ts";
import type { ProgramLine } from "./program.ts";
import { outermostLine, type SourceLine } from "./token.ts";

type Entry = { -readonly [Key in keyof ProgramLine]: ProgramLine[Key] };

const NO_WORDS: readonly number[] = Object.freeze([]);
/** As an entry's address: no fragment has been met on its line. */
const UNPLACED = -1;

/** Finds a line's index. Unless there are includes, its number gives that without a search. */
function lineFinder(lines: readonly SourceLine[]): (line: SourceLine) => number | undefined {
  const keyOf = ({ file, line }: SourceLine): string => `${line} ${file}`;
  let indexes: Map<string, number> | undefined;
  return (line) => {
    const guess: SourceLine | undefined = lines[line.line - 1];
    if (guess?.line === line.line && guess.file === line.file) return line.line - 1;
    indexes ??= new Map(lines.map((each, index) => [keyOf(each), index]));
    return indexes.get(keyOf(line));
  };
}

function emptyEntry({ file, line, text, code }: SourceLine): Entry {
  const comment = text.slice(code.length).trim();
  return { file, line, text, comment, address: UNPLACED, words: NO_WORDS };
}

/**
 * What the assembler has added by itself, and then every line with what it became. A macro's words
 * belong to the line that uses it, which has a further entry for each gap that an `.org` leaves.
 */
export function mapSource(
  assembly: Assembly,
  words: readonly number[],
  data?: ReadonlyMap<number, number>,
): ProgramLine[] {
  const { file } = assembly.options;
  const added: ProgramLine[] = [];
  const lines = assembly.lines.filter(({ expansion }) => !expansion);
  const entriesByLine = lines.map((line) => [emptyEntry(line)]);
  const indexOf = lineFinder(lines);
  let end = 0;
  for (const { token, note, address, offset, size } of assembly.fragments) {
    const own = words.slice(offset, offset + size);
    if (note !== undefined) {
      if (size > 0) added.push({ file, line: 0, text: note, comment: "", address, words: own });
      continue;
    }
    const index = indexOf(outermostLine(token.source));
    if (index === undefined) continue;
    const entries = entriesByLine[index];
    const entry = entries[entries.length - 1];
    if (entry.words.length === 0) Object.assign(entry, { address, words: own });
    else if (size > 0 && offset !== end) entries.push({ ...entry, address, words: own });
    else for (const word of own) (entry.words as number[]).push(word);
    if (size > 0) end = offset + size;
  }
  const dataByLine = new Map<number, { address: number; words: number[] }>();
  const { step } = dataMemoryOf(assembly.cpu);
  for (const { token, address, size } of assembly.dataFragments) {
    const index = indexOf(outermostLine(token.source));
    if (index === undefined || size === 0) continue;
    const own = dataByLine.get(index) ?? { address, words: [] };
    for (let word = 0; word < size; word++) own.words.push(data?.get(address + word * step) ?? 0);
    dataByLine.set(index, own);
    entriesByLine[index][0].data = own;
  }
  const entries = entriesByLine.flat();
  let reached = assembly.entry?.address ?? assembly.origin;
  for (const entry of entries) {
    if (entry.address === UNPLACED) entry.address = reached;
    reached = assembly.cpu.memory.advance(entry.address, entry.words.length);
  }
  return added.concat(entries);
}

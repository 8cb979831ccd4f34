import type { Assembly } from "./assembly.ts";
import type { ProgramLine } from "./program.ts";
import type { SourceLine } from "./source.ts";

type Entry = { -readonly [Key in keyof ProgramLine]: ProgramLine[Key] };

const NO_WORDS: readonly number[] = Object.freeze([]);
/** As an entry's address: no fragment has been met on its line. */
const UNPLACED = -1;

/** Finds a line's index. Unless there are includes, its number gives that without a search. */
function lineFinder(lines: readonly SourceLine[]): (line: SourceLine) => number | undefined {
  let indexes: Map<SourceLine, number> | undefined;
  return (line) => {
    if (lines[line.line - 1] === line) return line.line - 1;
    indexes ??= new Map(lines.map((each, index) => [each, index]));
    return indexes.get(line);
  };
}

function emptyEntry({ file, line, text, code }: SourceLine): Entry {
  const comment = text.slice(code.length).trim();
  return { file, line, text, comment, address: UNPLACED, words: NO_WORDS };
}

/** What the assembler has added by itself, and then every line with what it became. */
export function mapSource(assembly: Assembly, words: readonly number[]): ProgramLine[] {
  const { file } = assembly.options;
  const added: ProgramLine[] = [];
  const entries = assembly.lines.map(emptyEntry);
  const indexOf = lineFinder(assembly.lines);
  for (const { token, note, address, offset, size } of assembly.fragments) {
    const own = size > 0 ? words.slice(offset, offset + size) : NO_WORDS;
    if (note !== undefined) {
      if (size > 0) added.push({ file, line: 0, text: note, comment: "", address, words: own });
      continue;
    }
    const index = indexOf(token.source);
    if (index === undefined) continue;
    const entry = entries[index];
    if (entry.words.length === 0) entry.address = address;
    entry.words = entry.words.length === 0 ? own : entry.words.concat(own);
  }
  let reached = assembly.entry?.address ?? assembly.origin;
  for (const entry of entries) {
    if (entry.address === UNPLACED) entry.address = reached;
    reached = assembly.cpu.memory.advance(entry.address, entry.words.length);
  }
  return added.concat(entries);
}

import { hexWord } from "@scrapyard/core-bus";
import { type Cpu, dataMemoryOf } from "@scrapyard/cpu";
import type { Program, ProgramLine } from "./program.ts";

const WORDS_PER_ROW = 4;
const WORDS_WIDTH = WORDS_PER_ROW * 5;

function rowsOf(cpu: Cpu, entry: ProgramLine): string[] {
  const { line, text } = entry;
  const data = entry.words.length === 0 ? entry.data : undefined;
  const { address, words } = data ?? entry;
  const memory = data ? dataMemoryOf(cpu) : cpu.memory;
  const source =
    line === 0 ? `       ${cpu.notation.comment} ${text}` : `${String(line).padStart(5)}  ${text}`;
  if (words.length === 0) return [" ".repeat(6 + WORDS_WIDTH) + source];
  const rows: string[] = [];
  for (let index = 0; index < words.length; index += WORDS_PER_ROW) {
    const code = words
      .slice(index, index + WORDS_PER_ROW)
      .map(hexWord)
      .join(" ");
    const rowAddress = hexWord(memory.advance(address, index));
    rows.push(
      `${rowAddress}${data ? "d" : " "} ${code.padEnd(WORDS_WIDTH)}${index === 0 ? source : ""}`,
    );
  }
  return rows;
}

/** The source with each line's address and words, then the presets and the symbols. A `d` marks data memory. */
export function formatListing(cpu: Cpu, program: Program): string {
  const named = (title: string, entries: string[]): string[] =>
    entries.length > 0 ? ["", title, ...entries] : [];
  const presets = [...(program.presets ?? [])].map(
    ([address, word]) => `${hexWord(address)}  ${hexWord(word)}`,
  );
  const symbols = [...program.symbols].map(
    ([name, address]) => `${hexWord(address)}${program.dataSymbols?.has(name) ? "d" : " "} ${name}`,
  );
  return [
    ...program.lines.flatMap((line) => rowsOf(cpu, line)),
    ...named("Presets", presets),
    ...named("Symbols", symbols),
    "",
    `Entry ${hexWord(program.entry)}`,
  ]
    .map((row) => `${row.trimEnd()}\n`)
    .join("");
}

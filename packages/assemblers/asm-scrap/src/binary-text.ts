import type { Program, ProgramLine } from "@scrapyard/asm";
import { binaryWord, hexWord } from "@scrapyard/core-bus";
import { disassembleAt } from "@scrapyard/cpu";
import { scrap } from "@scrapyard/cpu-scrap";
import { DEFAULT_SCRATCH, type ScratchRegisters } from "./translation.ts";

const DATA_DIRECTIVE = /(^|[\s:])\.(word|space|ascii)\s/i;

function wordLine(word: number, comment: string): string {
  return `${binaryWord(word).replace(/(\d{4})(?=\d)/g, "$1_")}\t// ${comment}`;
}

function linesFor({ line, text, comment, address, words }: ProgramLine): string[] {
  if (line === 0) return words.map((word) => wordLine(word, text));
  const code = text.slice(0, comment ? text.lastIndexOf(comment) : undefined).trim();
  if (words.length === 0) return [code ? `//${code} ${comment}`.trimEnd() : comment];
  const remark = comment ? `; ${comment.slice("//".length).trim()}` : "";
  return words.map((word, index) => {
    const meaning = DATA_DIRECTIVE.test(code)
      ? `.word ${word}`
      : disassembleAt({ cpu: scrap, readMemory: () => word }, address + index).text;
    return wordLine(word, meaning.toUpperCase() + (index === 0 ? remark : ""));
  });
}

/** The original assembler's output: commented binary text that suits `$readmemb`. */
export function formatBinaryText(
  program: Program,
  { rx, ry }: ScratchRegisters = DEFAULT_SCRATCH,
): string {
  const output = [`// Scratch registers R${rx} and R${ry}; entry at 0x${hexWord(program.entry)}`];
  let written = program.origin;
  for (const line of program.lines) {
    if (line.words.length > 0) {
      for (; written < line.address; written++) output.push(wordLine(0, "gap"));
      written += line.words.length;
    }
    for (const text of linesFor(line)) output.push(text);
  }
  return `${output.join("\n")}\n`;
}

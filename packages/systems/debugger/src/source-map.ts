import type { Program } from "@scrapyard/asm";
import type { MemoryMap } from "@scrapyard/cpu";

/** The words that a line of source became, or one stretch of them. */
export interface MappedLine {
  /** From 1. */
  readonly line: number;
  readonly address: number;
  readonly words: readonly number[];
}

/** Joins the lines of one source file with the addresses of their words, both ways. */
export class SourceMap {
  /** The lines that have words, as plain data from which the map can be made again. */
  readonly lines: readonly MappedLine[];
  private readonly memory: MemoryMap;
  private readonly byLine = new Map<number, MappedLine[]>();
  private readonly lineByWord = new Map<number, number>();

  constructor(memory: MemoryMap, lines: readonly MappedLine[]) {
    this.memory = memory;
    this.lines = lines.filter(({ line, words }) => line > 0 && words.length > 0);
    for (const mapped of this.lines) {
      const { line, address, words } = mapped;
      this.byLine.set(line, [...(this.byLine.get(line) ?? []), mapped]);
      for (let index = 0; index < words.length; index++) {
        this.lineByWord.set(memory.indexOf(memory.advance(address, index)), line);
      }
    }
  }

  /** The map of one of the assembly files that a program was made from. */
  static ofAssembly(memory: MemoryMap, program: Program, file: string | undefined): SourceMap {
    return new SourceMap(
      memory,
      program.lines.filter((line) => line.file === file),
    );
  }

  /** The map of a compiler's source, given the source line of each line of its assembly. */
  static ofCompiled(
    memory: MemoryMap,
    program: Program,
    sourceLines: readonly number[],
  ): SourceMap {
    const stretches: { line: number; address: number; words: number[] }[] = [];
    for (const { line: assemblyLine, address, words } of program.lines) {
      if (words.length === 0) continue;
      const line = sourceLines[assemblyLine - 1] ?? 0;
      const last = stretches.at(-1);
      if (last?.line === line) last.words.push(...words);
      else stretches.push({ line, address, words: [...words] });
    }
    return new SourceMap(memory, stretches);
  }

  /** What a line became; its first stretch, where a compiler has split it. */
  wordsOf(line: number): MappedLine | undefined {
    return this.byLine.get(line)?.[0];
  }

  /** The line that the word at an address comes from. */
  lineAt(address: number): number | undefined {
    return this.lineByWord.get(this.memory.indexOf(address));
  }

  /** Where a breakpoint on a line stops. On a line with no words, it is one on the next with some. */
  breakpointsFor(line: number): number[] {
    let nearest = Number.POSITIVE_INFINITY;
    for (const each of this.byLine.keys()) if (each >= line && each < nearest) nearest = each;
    return (this.byLine.get(nearest) ?? []).map(({ address }) => address);
  }
}

import type { Code } from "./code.ts";
import type { Design } from "./design.ts";
import { constant } from "./expression.ts";
import { LIMITS } from "./limits.ts";
import { BUILT_IN_NAMES, type CheckOptions, checkRow, type Shared } from "./notation/checker.ts";
import { parseDefinitions, parseStatements } from "./notation/parser.ts";
import type { Block, Definition } from "./notation/syntax.ts";
import { fail, MeaningError } from "./problem.ts";
import { Storage } from "./storage.ts";

/** A design's rows as checked code. Each is worked out when first needed, so a short run starts fast. */
export class Program {
  readonly design: Design;
  readonly storage: Storage;
  private parsedShared: Shared | undefined = undefined;
  private readonly parsed: Block[] = [];
  private readonly checked: Code[] = [];

  /** `words` is the size of the board's main memory. */
  constructor(design: Design, words: number) {
    if (design.rows.length > LIMITS.rows) {
      throw new RangeError(`a table has at most ${LIMITS.rows} rows`);
    }
    this.design = design;
    this.storage = new Storage(design, words);
  }

  get shared(): Shared {
    const { before = "", after = "" } = this.design;
    this.parsedShared ??= {
      definitions: this.readDefinitions(),
      before: parseStatements(before, "before"),
      after: parseStatements(after, "after"),
    };
    return this.parsedShared;
  }

  /** The index of the row that decodes a word, or -1. */
  rowOf(word: number): number {
    return this.design.rows.findIndex(({ mask, match }) => (word & mask) === match);
  }

  /** The indices of the words of the instruction at an address; none if it is illegal. */
  wordsAt(memory: Uint16Array, pc: number): number[] {
    const index = this.storage.indexAt(pc);
    const size = this.design.rows[this.rowOf(memory[index])]?.size ?? 0;
    return [index, this.storage.indexAfter(constant(index)).value].slice(0, size);
  }

  /** What a row does, whatever its fields hold. */
  code(row: number): Code {
    this.checked[row] ??= this.codeFor(row, {});
    return this.checked[row];
  }

  /** The same, worked out afresh. */
  codeFor(row: number, options: CheckOptions): Code {
    const { shared } = this;
    const design = this.design.rows[row];
    try {
      this.parsed[row] ??= parseStatements(design.meaning, "meaning");
      const { cycles } = design;
      if (!Number.isInteger(cycles) || cycles < 1 || cycles > LIMITS.cycles) {
        fail({ part: "meaning", line: 1, column: 1 }, `it must take 1 to ${LIMITS.cycles} cycles`);
      }
      return checkRow(this.storage, shared, design, this.parsed[row], options);
    } catch (error) {
      if (!(error instanceof MeaningError)) throw error;
      throw new MeaningError({ ...error.problem, row, mnemonic: design.mnemonic });
    }
  }

  private readDefinitions(): Map<string, Definition> {
    const { cellsByName, files } = this.storage;
    const definitions = new Map<string, Definition>();
    for (const definition of parseDefinitions(this.design.definitions ?? "")) {
      const { at, parameters } = definition;
      const isTaken = [definitions, cellsByName, files].some((names) => names.has(at.text));
      if (isTaken || BUILT_IN_NAMES.includes(at.text)) fail(at, `the name "${at.text}" is taken`);
      const names = new Set(BUILT_IN_NAMES);
      for (const parameter of parameters) {
        if (names.has(parameter.text)) fail(parameter, `the name "${parameter.text}" is taken`);
        names.add(parameter.text);
      }
      definitions.set(at.text, definition);
    }
    return definitions;
  }
}

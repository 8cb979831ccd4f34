import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assembleOrThrow, type Program } from "@scrapyard/asm";
import { loadCatalogue, type System } from "@scrapyard/machines";
import { run } from "../build/shell.ts";

/** A scratch folder in which a check keeps its files and runs its tools. */
export class Folder {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }

  write(name: string, content: string | Uint8Array): void {
    writeFileSync(join(this.path, name), content);
  }

  read(name: string): Uint8Array {
    return new Uint8Array(readFileSync(join(this.path, name)));
  }

  /** Runs a command line whose arguments hold no spaces, and returns its output. */
  run(line: string): string {
    const [command, ...args] = line.split(" ");
    return run(command, args, { cwd: this.path });
  }
}

/** One comparison with an independent tool. It throws if the two disagree. */
export interface Check {
  readonly name: string;
  run(folder: Folder): void | Promise<void>;
}

/** Every word once, scrambled by an odd factor. It reaches past Intel HEX's first 64 kB. */
export const ALL_WORDS: readonly number[] = Array.from(
  { length: 0x10000 },
  (_, index) => (index * 40503) & 0xffff,
);

/** Each CPU with its first example. */
export const EXAMPLES: readonly { system: System; program: Program }[] = (
  await loadCatalogue()
).map((system) => ({
  system,
  program: assembleOrThrow(system.assembler, system.examples[0].source),
}));

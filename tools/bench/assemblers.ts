import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { assembleOrThrow } from "@scrapyard/asm";
import { loadCatalogue, type System } from "@scrapyard/machines";
import { FILLERS, type Filler, fill } from "./fillers.ts";
import { median, repeat, timed } from "./statistics.ts";

/** How an assembler does on a source that fills its CPU's memory. */
export interface AssemblerResult extends Pick<Filler, "isa" | "kind"> {
  readonly lines: number;
  readonly words: number;
  /** For the first assembly of a new process. */
  readonly coldSeconds: number;
  /** Against a tenth of the lines, both warm. */
  readonly timesTenth: number;
}

const ASSEMBLE_ONCE = fileURLToPath(new URL("./assemble-once.js", import.meta.url));
const ROUNDS = 5;
const WORDS_FOR_A_STEADY_TIME = 16_000;

function coldSeconds(isa: string, input: string): number {
  const once = (): number =>
    Number(execFileSync(process.execPath, [ASSEMBLE_ONCE, isa], { input }));
  return median(repeat(ROUNDS, once)) / 1000;
}

function measure({ cpu, assembler }: System, filler: Filler): AssemblerResult {
  const full = fill(filler, cpu.memory.capacity);
  const tenth = fill(filler, cpu.memory.capacity / 10);
  const { lines, words } = assembleOrThrow(assembler, full);
  const timeOf = (source: string, times: number): number =>
    timed(() => repeat(times, () => assembleOrThrow(assembler, source).entry)) / times;
  const times = Math.ceil(WORDS_FOR_A_STEADY_TIME / words.length);
  const timesTenth = (): number => timeOf(full, times) / timeOf(tenth, 10 * times);
  return {
    isa: filler.isa,
    kind: filler.kind,
    lines: lines.length,
    words: words.length,
    coldSeconds: coldSeconds(cpu.id, full),
    timesTenth: median(repeat(ROUNDS, timesTenth)),
  };
}

export async function measureAssemblers(): Promise<AssemblerResult[]> {
  return (await loadCatalogue()).flatMap((system) =>
    FILLERS.filter(({ isa }) => isa === system.cpu.id).map((filler) => measure(system, filler)),
  );
}

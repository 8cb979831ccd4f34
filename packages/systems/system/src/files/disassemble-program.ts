import { hexWord } from "@scrapyard/core-bus";
import { type Cpu, dataMemoryOf, disassemble, type Loadable } from "@scrapyard/cpu";
import type { System } from "../system.ts";

/** Source text for a program's words. */
export interface DisassembledProgram {
  readonly source: string;
  /** The origin to assemble it for, where that is not the usual one and the dialect cannot say so. */
  readonly origin: number | undefined;
  /** How many words outside the program the dialect cannot express. They are comments. */
  readonly lostPresets: number;
}

function dataLines(cpu: Cpu, { data }: Loadable): string[] {
  if (!data?.size) return [];
  const { step } = dataMemoryOf(cpu);
  const lines = [...data].flatMap(([address, word]) => [
    ...(data.has(address - step) ? [] : [`.org 0x${hexWord(address)}`]),
    `.word 0x${hexWord(word)}`,
  ]);
  return [".data", ...lines];
}

/** Source that assembles to the same words, place and entry, as far as the dialect can say. */
export function disassembleProgram(system: System, program: Loadable): DisassembledProgram {
  const { cpu, assembler, presetLine } = system;
  const { origin, entry = origin, presets = new Map<number, number>() } = program;
  const comment = (text: string): string => `${cpu.notation.comment} ${text}`;
  const address = `0x${hexWord(origin)}`;
  const isMoved = origin !== cpu.memory.origin;
  const isInReach =
    origin > cpu.memory.origin &&
    origin <= cpu.memory.advance(cpu.memory.origin, cpu.memory.capacity - 1);
  const has = (directive: string): boolean =>
    assembler.keywords.some(({ name }) => name === directive);
  const org = isInReach && has(".org");
  const start = `0x${hexWord(entry)}`;
  const entryLine = has(".entry") ? `.entry ${start}` : comment(`Execution starts at ${start}`);

  const head = [
    ...(isMoved ? [org ? `.org ${address}` : comment(`Assemble for the origin ${address}`)] : []),
    // In some dialects .org does not move the entry.
    ...(entry === origin && !org ? [] : [entryLine]),
  ];
  const tail = [...presets].map(
    ([place, word]) => presetLine?.(place, word) ?? comment(`${hexWord(place)}: ${hexWord(word)}`),
  );
  const asText = (lines: string[]): string => lines.map((line) => `${line}\n`).join("");
  return {
    source:
      asText(head) + disassemble(cpu, program) + asText(tail) + asText(dataLines(cpu, program)),
    origin: isMoved && !org ? origin : undefined,
    lostPresets: presetLine ? 0 : presets.size,
  };
}

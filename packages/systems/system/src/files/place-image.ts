import { type Cpu, type Loadable, Machine } from "@scrapyard/cpu";
import type { ImageFile } from "@scrapyard/memory-image";
import { FileError } from "@scrapyard/text";
import type { System } from "../system.ts";
import type { Placement } from "./user-file.ts";

/** An image with its place in a CPU's memory. */
export interface PlacedImage extends Loadable {
  readonly words: readonly number[];
  readonly entry: number;
  readonly presets: ReadonlyMap<number, number>;
  readonly breakpoints: readonly number[];
  /** The words that the image gives, by their index in memory: not its gaps, nor its padding. */
  readonly footprint: readonly number[];
  /** Where the entry is a guess that may well be wrong: why it starts there. */
  readonly entryGuess: string | undefined;
}

const isWord = (word: number | undefined): boolean => word !== undefined;
/** Formats of a whole memory, where the others are lists of a program's words. */
const MEMORY_FORMATS: readonly string[] = ["coe", "logisim"];
/** So many zeros at the end of an image are padding, as are any that fill it to a power of two. */
const SHORTEST_PADDING = 8;
const SMALLEST_DEPTH = 16;

/** Whether the image's addresses are the memory's. If not, it is a program for the usual origin. */
function isInPlace({ memory }: Cpu, image: ImageFile, first: number, end: number): boolean {
  const usual = memory.indexOf(memory.origin);
  if (image.entry !== undefined || first > 0) return true;
  if (image.format === "schwap") return image.addressed === true;
  // In place, the CPU would never reach it.
  if (end <= usual) return false;
  if (image.addressed || MEMORY_FORMATS.includes(image.format)) return true;
  return end > memory.capacity || image.words.findIndex(Boolean) === usual;
}

/** The words that count as the program, by index: those round the entry that the CPU has room for. */
function programRange(
  { cpu: { memory }, presetLine }: System,
  words: readonly (number | undefined)[],
  entry: number,
): [start: number, end: number] {
  const usual = memory.indexOf(memory.origin);
  const start = Math.max(words.findIndex(isWord), entry >= usual ? usual : 0);
  const gap = presetLine ? words.findIndex((word, index) => index > entry && !isWord(word)) : -1;
  return [start, Math.min(gap < 0 ? words.length : gap, usual + memory.capacity)];
}

/** The image's words by their index in memory, once moved by `shift`. Padding may be cut off. */
function moveWords(
  { memory, name }: Cpu,
  words: ImageFile["words"],
  shift: number,
): (number | undefined)[] {
  const needed = words.findLastIndex(Boolean) + 1 + shift;
  if (needed > memory.words) {
    throw new FileError(
      `the image does not fit: it needs ${needed} words of memory, and ${name} has ${memory.words}`,
    );
  }
  const length = Math.min(words.findLastIndex(isWord) + 1 + shift, memory.words);
  return Array.from({ length }, (_, index) => words[index - shift]);
}

/** Not so on a CPU where the word 0 is the halt, or a jump. */
function runsThroughZeros(cpu: Cpu): boolean {
  const machine = new Machine(cpu);
  const next = cpu.memory.advance(machine.pc, 1);
  return machine.stepInstruction() !== "halt" && machine.pc === next;
}

/** Where the words end, without the zeros that only pad them to a memory's depth. */
function endOfContent(cpu: Cpu, words: readonly (number | undefined)[], depth: number): number {
  const end = words.findLastIndex(Boolean) + 1;
  const zeros = words.length - end;
  const isDepth = depth >= SMALLEST_DEPTH && Number.isInteger(Math.log2(depth));
  const isPadded = zeros >= (isDepth ? 1 : SHORTEST_PADDING) && runsThroughZeros(cpu);
  return isPadded ? end : words.length;
}

function explainGuess(
  { findEntry }: System,
  code: readonly number[],
  guessed: number,
  isExpected: boolean,
): string | undefined {
  if (guessed > 0) return "after what looks like its jump table";
  if (!isExpected) return "its first word";
  const mayBeTable = findEntry !== undefined && code[0] > 0 && code[0] <= code.length;
  return mayBeTable ? "although its first word could be part of a jump table" : undefined;
}

/** Decides where an image lies and starts. Throws a `FileError` if it is empty or does not fit. */
export function placeImage(system: System, image: ImageFile, wanted: Placement = {}): PlacedImage {
  const { cpu } = system;
  const { memory } = cpu;
  const usual = memory.indexOf(memory.origin);
  const first = image.words.findIndex(isWord);
  if (first < 0) throw new FileError("the image holds no words");
  const end = image.words.findLastIndex(isWord) + 1;
  const ownShift = isInPlace(cpu, image, first, end) ? 0 : usual;
  const shift = wanted.origin === undefined ? ownShift : memory.indexOf(wanted.origin) - first;
  const isClosed =
    system.coeHasClosingZero &&
    image.format === "coe" &&
    ownShift === 0 &&
    end > first + 1 &&
    image.words[end - 1] === 0;
  const words = moveWords(cpu, isClosed ? image.words.slice(0, end - 1) : image.words, shift);

  const lowest = first + shift;
  const startsAtUsual = wanted.origin === undefined && isWord(words[usual]);
  const stated = image.entry === undefined ? undefined : image.entry + shift;
  if (Math.max(lowest, stated ?? 0) >= memory.words || (stated ?? 0) < 0) {
    throw new FileError(`the image starts outside ${cpu.name}'s memory`);
  }
  const plain = stated ?? (startsAtUsual ? usual : lowest);
  const [start, stop] = programRange(system, words, plain);
  const code = words.slice(start, stop).map((word) => word ?? 0);
  const mayGuess = stated === undefined && wanted.entry === undefined;
  const guessed = mayGuess && start === usual ? (system.findEntry?.(code) ?? 0) : 0;

  const presets = new Map<number, number>();
  words.forEach((word, index) => {
    if (word && (index < start || index >= stop)) presets.set(memory.addressOf(index), word);
  });
  const content = words.slice(0, endOfContent(cpu, words, image.words.length));
  return {
    footprint: [...content.keys()].filter((index) => isWord(content[index])),
    origin: memory.addressOf(start),
    words: code,
    entry: wanted.entry ?? memory.addressOf(plain + guessed),
    presets,
    breakpoints: (image.breakpoints ?? []).map((index) => memory.addressOf(index + shift)),
    entryGuess: mayGuess
      ? explainGuess(system, code, guessed, plain === usual || wanted.origin !== undefined)
      : undefined,
  };
}

import { formatListing, type Program } from "@scrapyard/asm";
import { type Cpu, dataMemoryOf, type Loadable } from "@scrapyard/cpu";
import {
  IMAGE_FORMATS,
  type ImageFormat,
  type MemoryImage,
  readImage,
  type WriteImageOptions,
  writeImage,
} from "@scrapyard/memory-image";
import { FileError } from "@scrapyard/text";
import type { System } from "../system.ts";
import { type PlacedImage, placeImage } from "./place-image.ts";
import type { Placement } from "./user-file.ts";

/** What a program can be written as. */
export type OutputFormat = ImageFormat | "listing";

/** Every {@link OutputFormat}, the default first. */
export const OUTPUT_FORMATS: readonly OutputFormat[] = [...IMAGE_FORMATS, "listing"];

/** The usual extension of each format's files. */
export const OUTPUT_EXTENSIONS: Readonly<Record<OutputFormat, string>> = {
  memh: ".memh",
  memb: ".memb",
  coe: ".coe",
  mif: ".mif",
  ihex: ".hex",
  "ihex-words": ".hex",
  logisim: ".txt",
  raw: ".bin",
  schwap: ".bin",
  listing: ".lst",
};

/** Options of {@link writeProgram}. */
export interface WriteProgramOptions extends WriteImageOptions {
  /** The name that the file will have, as its extension helps to recognise it. */
  readonly file?: string | undefined;
}

/** What a file does not carry, so that `openProgram` must be told. */
export interface Omissions extends Placement {
  readonly from?: ImageFormat | undefined;
  /** The words that the source presets outside the program are not in the file at all. */
  readonly presets?: boolean | undefined;
}

/** A program as a file. */
export interface WrittenProgram {
  readonly bytes: Uint8Array;
  readonly omissions: Omissions;
}

/** These hold the program's words and nothing else. */
const BARE_FORMATS: readonly ImageFormat[] = ["memh", "raw"];
/** These do too, where there is nothing else to say. */
const LIST_FORMATS: readonly ImageFormat[] = ["memb", "schwap"];

/** The program's words and presets by their index in memory. */
function wordsInMemory(
  { memory }: Cpu,
  { origin, words, presets }: Loadable,
): (number | undefined)[] {
  const placed: number[] = [];
  const start = memory.indexOf(origin);
  for (let index = 0; index < words.length; index++) placed[start + index] = words[index];
  for (const [address, word] of presets ?? []) placed[memory.indexOf(address)] = word;
  return placed;
}

function imageOf({ cpu }: System, program: Program, format: ImageFormat): MemoryImage {
  const { origin, entry, presets, words } = program;
  const isUsual = origin === cpu.memory.origin && entry === origin && !presets?.size;
  if (BARE_FORMATS.includes(format) || (isUsual && LIST_FORMATS.includes(format))) return { words };
  return {
    words: wordsInMemory(cpu, program),
    addressed: true,
    entry: isUsual ? undefined : cpu.memory.indexOf(entry),
  };
}

/**
 * Writes what a program puts into a separate data memory, from that memory's first word on.
 * Throws a `FileError` if the depth is too small.
 */
export function writeDataImage(
  { cpu }: System,
  { data = new Map() }: Loadable,
  format: ImageFormat,
  options: WriteImageOptions = {},
): Uint8Array {
  const placed: (number | undefined)[] = [undefined];
  for (const [address, word] of data) placed[dataMemoryOf(cpu).indexOf(address)] = word;
  const words = Array.from(placed, (word) => word ?? (options.fill ?? 0) & 0xffff);
  return writeImage({ words }, format, options);
}

/** Reads the file back as `openProgram` will, and sees what that gets wrong. */
function findOmissions(
  system: System,
  program: Program,
  format: ImageFormat,
  bytes: Uint8Array,
  { file, byteOrder }: WriteProgramOptions,
): Omissions {
  const { cpu } = system;
  const image = readImage(bytes, { format, byteOrder });
  const holds = (placed: PlacedImage, part: Loadable): boolean => {
    const found = wordsInMemory(cpu, placed);
    return wordsInMemory(cpu, part).every((word, index) => word === (found[index] ?? 0));
  };
  const recognised = attempt(() => readImage(bytes, { file, byteOrder }));
  const unaided = attempt(() => placeImage(system, image));
  const code = { origin: program.origin, words: program.words };
  const origin = unaided && holds(unaided, code) ? undefined : program.origin;
  const placed = attempt(() => placeImage(system, image, { origin }));
  return {
    from: String(recognised?.words) === String(image.words) ? undefined : format,
    origin,
    entry: placed?.entry === program.entry ? undefined : program.entry,
    presets: placed && !holds(placed, program),
  };
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

/**
 * Writes a program in any format: as the team's own tools did, where they wrote that format and
 * no depth or fill is asked for. Throws a `FileError` if the depth is too small.
 */
export function writeProgram(
  system: System,
  program: Program,
  format: OutputFormat,
  options: WriteProgramOptions = {},
): WrittenProgram {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  if (format === "listing")
    return { bytes: encode(formatListing(system.cpu, program)), omissions: {} };
  const isPlain = format !== "memh" && options.depth === undefined && options.fill === undefined;
  const native = isPlain ? system.nativeFormats?.[format] : undefined;
  const bytes = native
    ? encode(native(program))
    : writeImage(imageOf(system, program, format), format, options);
  const omissions =
    program.words.length > 0 ? findOmissions(system, program, format, bytes, options) : {};
  return { bytes, omissions };
}

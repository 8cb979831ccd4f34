import type { AssembleOptions, Program } from "@scrapyard/asm";
import { hexWord } from "@scrapyard/core-bus";
import type { Loadable } from "@scrapyard/cpu";
import type { ByteOrder, InputFormat } from "@scrapyard/memory-image";
import {
  checkFileSize,
  type Diagnostic,
  decodeText,
  extensionOf,
  FileError,
  splitLines,
} from "@scrapyard/text";
import type { System } from "../system.ts";
import { checkAddress, type Placement, placeImage } from "./place-image.ts";
import { isasThatCompile, suggestIsas } from "./suggest-isa.ts";

/** A file as a user hands it over. */
export interface UserFile {
  /** For its extension and for messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Options of {@link openProgram}. */
export interface OpenOptions extends Placement, Pick<AssembleOptions, "include"> {
  /** What the file is. `compiled` is the language of the system's compiler. Recognised if left out. */
  readonly from?: InputFormat | "assembly" | "compiled" | undefined;
  readonly byteOrder?: ByteOrder | undefined;
}

/** What a user's file turned out to be. */
export interface OpenedProgram {
  readonly kind: "assembly" | "compiled" | "image";
  /** What to load. It is there exactly when no diagnostic is an error. */
  readonly loadable: Loadable | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** The file's text, unless it is an image. */
  readonly source?: string;
  /** The source if it is assembly, or what the compiler made of it. */
  readonly assembly?: string | undefined;
  readonly program?: Program | undefined;
  /** The addresses that an image marks as breakpoints. */
  readonly breakpoints?: readonly number[];
  /** What was guessed about an image, to tell the user. */
  readonly notes?: readonly string[];
  /** After errors: the ids of other CPUs that the source seems to be written for. */
  readonly likelyIsas?: readonly string[];
}

const ASSEMBLY_EXTENSIONS: readonly string[] = [".asm", ".s"];

/** `add 1` is also two hex words, but no image has a line that starts with a mnemonic. */
function hasInstruction({ cpu }: System, text: string): boolean {
  return splitLines(text).some((line) => {
    const first = /^\s*([a-z]+)\b/i.exec(line)?.[1] ?? "";
    return !/^([\da-f]{4}|end)$/i.test(first) && cpu.instructions.forms(first).length > 0;
  });
}

async function recogniseKind(system: System, file: UserFile): Promise<OpenedProgram["kind"]> {
  const extension = extensionOf(file.name);
  if (extension === system.compiler?.extension) return "compiled";
  if (ASSEMBLY_EXTENSIONS.includes(extension)) return "assembly";
  const { imageLikeness } = await import("@scrapyard/memory-image");
  const likeness = imageLikeness(file.bytes, file.name);
  if (likeness === "likely")
    return hasInstruction(system, decodeText(file.bytes)) ? "assembly" : "image";
  return likeness === "certain" ? "image" : "assembly";
}

async function openImage(
  system: System,
  file: UserFile,
  format: InputFormat | undefined,
  options: OpenOptions,
): Promise<OpenedProgram> {
  const { readImage } = await import("@scrapyard/memory-image");
  const image = readImage(file.bytes, { file: file.name, format, byteOrder: options.byteOrder });
  const loadable = placeImage(system, image, options);
  const guess = `the image names no entry, so it starts at 0x${hexWord(loadable.entry)}, after what looks like its jump table`;
  return {
    kind: "image",
    loadable,
    diagnostics: image.warnings,
    breakpoints: loadable.breakpoints,
    notes: loadable.entryIsGuessed ? [guess] : [],
  };
}

function assemble(
  { assembler }: System,
  assembly: string,
  file: string,
  { origin, entry, include }: OpenOptions,
): Pick<OpenedProgram, "assembly" | "program" | "loadable" | "diagnostics"> {
  const { program: assembled, diagnostics } = assembler.assemble(assembly, {
    file,
    origin,
    include,
  });
  const program = assembled && { ...assembled, entry: entry ?? assembled.entry };
  return { assembly, program, loadable: program, diagnostics };
}

async function openAssembly(
  system: System,
  { name, bytes }: UserFile,
  options: OpenOptions,
): Promise<OpenedProgram> {
  const source = decodeText(bytes);
  const opened = { kind: "assembly", source, ...assemble(system, source, name, options) } as const;
  if (opened.program) return opened;
  const compiling = await isasThatCompile(extensionOf(name));
  const likelyIsas =
    compiling.length > 0 ? compiling : await suggestIsas(system, source, opened.diagnostics);
  return { ...opened, likelyIsas };
}

function openCompiled(
  system: System,
  { name, bytes }: UserFile,
  options: OpenOptions,
): OpenedProgram {
  if (!system.compiler) throw new FileError(`${system.cpu.name} has no compiler`);
  const source = decodeText(bytes);
  const { assembly, diagnostics } = system.compiler.compile(source, { file: name });
  if (assembly === undefined) return { kind: "compiled", source, loadable: undefined, diagnostics };
  const assembled = assemble(system, assembly, `${name} (as assembly)`, options);
  return {
    kind: "compiled",
    source,
    ...assembled,
    diagnostics: [...diagnostics, ...assembled.diagnostics],
  };
}

/**
 * Makes something to load of a user's file: assembly, the system's compiled language, or a memory
 * image. Errors in a source are diagnostics; a file that is unusable rejects with a `FileError`.
 */
export async function openProgram(
  system: System,
  file: UserFile,
  options: OpenOptions = {},
): Promise<OpenedProgram> {
  checkFileSize(file.bytes.length);
  for (const what of ["origin", "entry"] as const) {
    if (options[what] !== undefined) checkAddress(system.cpu, what, options[what]);
  }
  const from = options.from ?? (await recogniseKind(system, file));
  if (from === "assembly") return openAssembly(system, file, options);
  if (from === "compiled") return openCompiled(system, file, options);
  return openImage(system, file, from === "image" ? undefined : from, options);
}

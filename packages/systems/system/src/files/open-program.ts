import { hexWord } from "@scrapyard/core-bus";
import type { Cpu } from "@scrapyard/cpu";
import { checkFileSize, decodeText, extensionOf, FileError } from "@scrapyard/text";
import type { System } from "../system.ts";
import type { OpenedProgram, OpenOptions, UserFile } from "./user-file.ts";

const ASSEMBLY_EXTENSIONS: readonly string[] = [".asm", ".s"];

// On demand, so that a source with a telling name does not wait for the image readers.
const loadImageCode = (): Promise<typeof import("./open-image.ts")> => import("./open-image.ts");

/** Throws a `FileError` unless a word of the CPU's memory has this address. */
function checkAddress({ memory, name }: Cpu, what: string, address: number): void {
  if (memory.addressOf(memory.indexOf(address)) === address) return;
  throw new FileError(
    `the ${what} 0x${hexWord(address)} is not the address of a word of ${name}'s memory`,
  );
}

async function recogniseKind(
  system: System,
  file: UserFile,
  options: OpenOptions,
): Promise<OpenedProgram["kind"]> {
  const extension = extensionOf(file.name);
  if (extension === system.compiler?.extension) return "compiled";
  if (ASSEMBLY_EXTENSIONS.includes(extension)) return "assembly";
  return (await loadImageCode()).isImage(system, file, options) ? "image" : "assembly";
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
  const program = assembled && entry !== undefined ? { ...assembled, entry } : assembled;
  return { assembly, program, loadable: program, diagnostics };
}

function openAssembly(
  system: System,
  { name, bytes }: UserFile,
  options: OpenOptions,
): OpenedProgram {
  const source = decodeText(bytes);
  const opened = { kind: "assembly", source, ...assemble(system, source, name, options) } as const;
  if (opened.program) return opened;
  if (system.compiler && !options.from && !ASSEMBLY_EXTENSIONS.includes(extensionOf(name))) {
    const compiled = openCompiled(system, { name, bytes }, options);
    if (compiled.program) return compiled;
  }
  return opened;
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
  const from = options.from ?? (await recogniseKind(system, file, options));
  if (from === "assembly") return openAssembly(system, file, options);
  if (from === "compiled") return openCompiled(system, file, options);
  return (await loadImageCode()).openImage(
    system,
    file,
    from === "image" ? undefined : from,
    options,
  );
}

import {
  type OpenedProgram,
  type OpenOptions,
  openProgram as openForSystem,
  type System,
  type UserFile,
} from "@scrapyard/system";
import { type Diagnostic, extensionOf } from "@scrapyard/text";
import { loadCatalogue } from "./catalogue.ts";

/** Longer sources are not worth assembling eight times over for a hint. */
const LONGEST_SOURCE = 200_000;
/** Another dialect is the likely one if it has no more than this share of the errors. */
const ERROR_SHARE = 0.2;
/** All dialects share the directives, so a mistake in one says nothing about the CPU. */
const DIRECTIVE_LINE = /^\s*(?:[^\s:]+:\s*)*\.\w+\s+\S/;

const countErrors = (diagnostics: readonly Diagnostic[]): number =>
  diagnostics.filter(({ severity }) => severity === "error").length;

/** The ids of the CPUs whose dialect a source fits far better than the one that it failed in. */
async function suggestIsas(
  system: System,
  source: string,
  diagnostics: readonly Diagnostic[],
): Promise<string[]> {
  if (source.length > LONGEST_SOURCE) return [];
  const telling = diagnostics.filter(({ sourceLine }) => !DIRECTIVE_LINE.test(sourceLine));
  if (countErrors(telling) === 0) return [];
  const scores = (await loadCatalogue())
    .filter(({ cpu }) => cpu.id !== system.cpu.id)
    .map(({ cpu, assembler }) => ({
      id: cpu.id,
      errors: countErrors(assembler.assemble(source).diagnostics),
    }));
  const allowed = Math.min(
    countErrors(diagnostics) * ERROR_SHARE,
    ...scores.map(({ errors }) => errors),
  );
  return scores.filter(({ errors }) => errors <= allowed).map(({ id }) => id);
}

/** The ids of the CPUs that have a compiler for files with this extension. */
async function isasThatCompile(extension: string): Promise<string[]> {
  return (await loadCatalogue())
    .filter(({ compiler }) => compiler?.extension === extension)
    .map(({ cpu }) => cpu.id);
}

/**
 * Makes something to load of a user's file: assembly, the system's compiled language, or a memory
 * image. Errors in a source are diagnostics, and `likelyIsas` then names the CPUs of the catalogue
 * that it seems to be for. A file that is unusable rejects with a `FileError`.
 */
export async function openProgram(
  system: System,
  file: UserFile,
  options: OpenOptions = {},
): Promise<OpenedProgram> {
  const opened = await openForSystem(system, file, options);
  if (opened.kind !== "assembly" || opened.program) return opened;
  const compiling = await isasThatCompile(extensionOf(file.name));
  const likelyIsas =
    compiling.length > 0
      ? compiling
      : await suggestIsas(system, opened.source ?? "", opened.diagnostics);
  return { ...opened, likelyIsas };
}

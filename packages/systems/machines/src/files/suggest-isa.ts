import type { Diagnostic } from "@scrapyard/text";
import { loadCatalogue } from "../catalogue.ts";
import type { System } from "../system.ts";

/** Longer sources are not worth assembling eight times over for a hint. */
const LONGEST_SOURCE = 200_000;
/** Another dialect is the likely one if it has no more than this share of the errors. */
const ERROR_SHARE = 0.2;

const countErrors = (diagnostics: readonly Diagnostic[]): number =>
  diagnostics.filter(({ severity }) => severity === "error").length;

/** The ids of the CPUs whose dialect a source fits far better than the one that it failed in. */
export async function suggestIsas(
  system: System,
  source: string,
  diagnostics: readonly Diagnostic[],
): Promise<string[]> {
  if (source.length > LONGEST_SOURCE) return [];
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
export async function isasThatCompile(extension: string): Promise<string[]> {
  return (await loadCatalogue())
    .filter(({ compiler }) => compiler?.extension === extension)
    .map(({ cpu }) => cpu.id);
}

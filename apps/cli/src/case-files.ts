import type { CaseFile, LoadedCase, ReadCasesOptions } from "@scrapyard/checks";
import type { Engine } from "@scrapyard/cpu";
import { ISA_IDS, loadSystem } from "@scrapyard/machines";
import { UserError } from "./errors.ts";
import { readTextFile } from "./io/input.ts";
import { sayDiagnostics } from "./io/output.ts";
import { requireHardware, resolveIsa } from "./resolve-isa.ts";

/** The flags of `test`. */
export interface TestFlags {
  readonly isa?: string;
  readonly engine?: Engine;
  readonly json?: boolean;
  readonly program?: readonly string[];
  readonly kernel?: boolean;
  readonly format?: "table" | "csv" | "junit" | "json";
  readonly output?: string;
}

type FiledCase<Value> = LoadedCase<Value> & { readonly file: string };

/** Reads every file before any case runs, so that a malformed one gives no partial results. */
export async function readCaseFiles<Value>(
  paths: readonly string[],
  { isa, engine }: TestFlags,
  read: (text: string, options: ReadCasesOptions) => Promise<CaseFile<Value>>,
): Promise<FiledCase<Value>[]> {
  const only = isa === undefined ? undefined : await resolveIsa(isa);
  const catalogue = { ids: ISA_IDS, load: loadSystem };
  const options = { catalogue, systems: only && [only], isa: only?.cpu.id };
  const found: FiledCase<Value>[][] = [];
  const malformed: string[] = [];
  for (const path of paths) {
    const { file, text } = readTextFile(path);
    const { cases, diagnostics } = await read(text, { ...options, file });
    sayDiagnostics(diagnostics);
    if (diagnostics.length > 0) malformed.push(file);
    found.push(cases.map((each) => ({ ...each, file })));
  }
  if (malformed.length > 0) throw new UserError(`No case was run: mend ${malformed.join(", ")}`);
  const wanted = found.flat().filter(({ system }) => !only || system === only);
  if (wanted.length === 0) {
    throw new UserError(
      `There is no case${only ? ` for ${only.cpu.id}` : ""} in ${paths.join(", ")}`,
    );
  }
  if (engine === "cycle")
    for (const { system } of wanted) requireHardware(system.cpu, "--engine cycle");
  return wanted;
}

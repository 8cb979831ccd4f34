import type { Engine } from "@scrapyard/cpu";
import { type LoadedCase, readCases, runCase, type System } from "@scrapyard/machines";
import { printable } from "@scrapyard/text";
import { EXIT_PROGRAM_WRONG, UserError } from "../errors.ts";
import { readTextFile } from "../io/input.ts";
import { print, sayDiagnostics, standardOutput } from "../io/output.ts";
import { requireHardware, resolveIsa } from "../resolve-isa.ts";

interface TestFlags {
  readonly isa?: string;
  readonly engine?: Engine;
  readonly json?: boolean;
}

type FiledCase = LoadedCase & { readonly file: string };

/** Reads every file before any case runs, so that a malformed one gives no partial results. */
async function readAllCases(
  paths: readonly string[],
  only: System | undefined,
): Promise<FiledCase[]> {
  const found: FiledCase[][] = [];
  const malformed: string[] = [];
  for (const path of paths) {
    const { file, text } = readTextFile(path);
    const { cases, diagnostics } = await readCases(text, { file, systems: only && [only] });
    sayDiagnostics(diagnostics);
    if (diagnostics.length > 0) malformed.push(file);
    found.push(cases.map((each) => ({ ...each, file })));
  }
  if (malformed.length > 0) throw new UserError(`No case was run: mend ${malformed.join(", ")}`);
  const wanted = found.flat().filter(({ system }) => !only || system === only);
  if (wanted.length > 0) return wanted;
  throw new UserError(
    `There is no case${only ? ` for ${only.cpu.id}` : ""} in ${paths.join(", ")}`,
  );
}

export async function testFiles(
  paths: readonly string[],
  { isa, engine, json }: TestFlags,
): Promise<void> {
  const cases = await readAllCases(paths, isa === undefined ? undefined : await resolveIsa(isa));
  if (engine === "cycle")
    for (const { system } of cases) requireHardware(system.cpu, "--engine cycle");
  let failed = 0;
  for (const { system, testCase, file, line } of cases) {
    const { name, passed, actual, problems } = runCase(system, testCase, engine);
    if (json) print(JSON.stringify({ name, passed, actual }));
    if (passed) continue;
    failed++;
    process.exitCode = EXIT_PROGRAM_WRONG;
    if (json) continue;
    print(printable(`${file}:${line}: FAIL ${name}`));
    for (const problem of problems) print(`  ${printable(problem)}`);
    standardOutput.flush();
  }
  if (!json) print(`${cases.length - failed} passed, ${failed} failed`);
}

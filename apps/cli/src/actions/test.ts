import { readCases, runCase } from "@scrapyard/checks";
import { printable } from "@scrapyard/text";
import { readCaseFiles, type TestFlags } from "../case-files.ts";
import { EXIT_PROGRAM_WRONG, UserError } from "../errors.ts";
import { print, standardOutput } from "../io/output.ts";

export async function testFiles(paths: readonly string[], flags: TestFlags): Promise<void> {
  const { engine, json } = flags;
  const stray = (["format", "output", "kernel"] as const).find((flag) => flags[flag] !== undefined);
  if (stray) throw new UserError(`--${stray} is for grades, so it needs --program`);
  const cases = await readCaseFiles(paths, flags, readCases);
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

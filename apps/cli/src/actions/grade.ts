import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  type Grade,
  gradeProgram,
  gradesAsCsv,
  gradesAsJUnit,
  readWrittenCases,
  reasonsOf,
  type Submission,
} from "@scrapyard/checks";
import { openProgram, type System } from "@scrapyard/system";
import { extensionOf, FileError, printable } from "@scrapyard/text";
import { readCaseFiles, type TestFlags } from "../case-files.ts";
import { EXIT_PROGRAM_WRONG, UserError } from "../errors.ts";
import { includeFile, nameOf, readUserFile } from "../io/input.ts";
import { say, standardOutput } from "../io/output.ts";
import { openOutput, refuseToOverwrite } from "../io/output-file.ts";
import { counted, formatTable } from "../layout.ts";
import { cpuFileOf, requireKernel } from "../resolve-isa.ts";

function gradesAsTable(grades: readonly Grade[]): string {
  const rows = grades.map(({ program, passed, cases, points, maxPoints }) => [
    printable(program),
    `${passed}/${cases.length}`,
    `${points}/${maxPoints}`,
  ]);
  const failing = grades.filter(({ failed }) => failed > 0);
  const reasons = failing.flatMap((grade) =>
    [grade.program, ...reasonsOf(grade).map((reason) => `  ${reason}`)].map(printable),
  );
  return [
    ...formatTable([["program", "passed", "points"], ...rows], 1),
    ...(reasons.length > 0 ? ["", ...reasons] : []),
    "",
    `${grades.length - failing.length} of ${counted(grades.length, "program")} passed every case\n`,
  ].join("\n");
}

const WRITERS = {
  table: gradesAsTable,
  csv: gradesAsCsv,
  junit: gradesAsJUnit,
  json: (grades: readonly Grade[]): string =>
    grades.map((grade) => `${JSON.stringify(grade)}\n`).join(""),
} as const;

const FORMAT_OF_EXTENSION: Readonly<Record<string, keyof typeof WRITERS>> = {
  ".csv": "csv",
  ".xml": "junit",
  ".json": "json",
  ".jsonl": "json",
};

/** A file that cannot be used is a reason for its grade, and no reason to stop. */
async function openSubmission(system: System, path: string): Promise<Submission> {
  const name = nameOf(path);
  try {
    const opened = await openProgram(system, readUserFile(path), { include: includeFile });
    return { name, opened };
  } catch (error) {
    if (!(error instanceof UserError || error instanceof FileError)) throw error;
    const line = error instanceof FileError && error.diagnostic?.line;
    const reason = error.message.replace(`${name}: `, "");
    return { name, error: line ? `line ${line}: ${reason}` : reason };
  }
}

/** The files of a folder by name, but for hidden ones and the call's `others`; or else the path itself. */
function programsAt(path: string, others: readonly string[]): string[] {
  if (path === "-") return [path];
  try {
    const files = readdirSync(path, { withFileTypes: true })
      .filter((entry) => !entry.isDirectory() && !entry.name.startsWith("."))
      .map(({ name }) => join(path, name))
      .filter((file) => !others.some((other) => resolve(other) === resolve(file)));
    return files.length > 0 ? files.sort() : [path];
  } catch {
    // It is a file, or opening it will tell what is wrong.
    return [path];
  }
}

export async function gradeFiles(paths: readonly string[], flags: TestFlags): Promise<void> {
  const { program = [], isa = "", engine, output = "-" } = flags;
  const isReport = extensionOf(output) in FORMAT_OF_EXTENSION;
  const others = [...paths, isa, ...(isReport ? [output] : [])];
  const programs = program.flatMap((path) => programsAt(path, others));
  const format = flags.json
    ? "json"
    : (flags.format ?? FORMAT_OF_EXTENSION[extensionOf(output)] ?? "table");
  for (const input of [...paths, ...programs, cpuFileOf(flags.isa)])
    refuseToOverwrite(input, output);
  const loaded = await readCaseFiles(paths, flags, readWrittenCases);
  const systems = [...new Set(loaded.map(({ system }) => system))];
  if (systems.length > 1) {
    const ids = systems.map(({ cpu }) => cpu.id).join(", ");
    throw new UserError(`The cases are for several CPUs (${ids}); choose one with --isa`);
  }
  const [system] = systems;
  const kernel = flags.kernel ? requireKernel(system) : undefined;
  const cases = loaded.map(({ testCase }) => testCase);
  if (cases.some(({ source }) => source !== undefined)) {
    say("note: each program takes the place of a case's own source");
  }

  const file = openOutput(output);
  const grades: Grade[] = [];
  for (const path of programs) {
    grades.push(
      gradeProgram(system, await openSubmission(system, path), cases, { engine, kernel }),
    );
  }
  if (grades.some(({ failed }) => failed > 0)) process.exitCode = EXIT_PROGRAM_WRONG;
  file.write(WRITERS[format](grades));
  file.commit();
  if (file !== standardOutput) standardOutput.write(gradesAsTable(grades));
}

import { hexWord } from "@scrapyard/core-bus";
import type { Engine } from "@scrapyard/cpu";
import {
  GuardedRun,
  howToHalt,
  type Kernel,
  type OpenedProgram,
  ProgramGuard,
  type System,
  sourceLineAt,
} from "@scrapyard/system";
import type { WrittenCase } from "../cases/case.ts";
import { type CaseResult, notRun, runCaseOn, type Subject } from "../cases/run-case.ts";

/** How one program did in one case. */
export interface GradedCase extends CaseResult {
  /** What it earned: all of `maxPoints`, or 0. */
  readonly points: number;
  readonly maxPoints: number;
}

/** How one program did in all the cases. */
export interface Grade {
  readonly program: string;
  /** Counts of cases. */
  readonly passed: number;
  readonly failed: number;
  readonly points: number;
  readonly maxPoints: number;
  /** Why no case could run, if none could. */
  readonly error?: string;
  readonly cases: readonly GradedCase[];
}

/** A program to grade: opened, or with the reason why it could not be. */
export type Submission = { readonly name: string } & (
  | { readonly opened: OpenedProgram }
  | { readonly error: string }
);

/** Options of {@link gradeProgram}. */
export interface GradeOptions {
  readonly engine?: Engine | undefined;
  /** Is booted before the program, in each case. */
  readonly kernel?: Kernel | undefined;
}

/** Without the rounding, 0.1 and 0.2 would make 0.30000000000000004. */
function sum(values: readonly number[]): number {
  return Number(values.reduce((total, value) => total + value, 0).toPrecision(12));
}

function whyUnusable(submission: Submission): string | undefined {
  if ("error" in submission) return submission.error;
  const { diagnostics, kind, loadable } = submission.opened;
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (!error) return loadable?.words.length ? undefined : "there is no instruction to run";
  const file =
    error.file === undefined || error.file === submission.name ? "" : ` of ${error.file}`;
  const verb = kind === "compiled" ? "compile" : "assemble";
  return `line ${error.line}${file} does not ${verb}: ${error.message}`;
}

/** As in `scrapyard run`, a program with no limit of its own is stopped where it leaves its words. */
function runProgram(
  system: System,
  opened: OpenedProgram,
  written: WrittenCase,
  { engine = "fast", kernel }: GradeOptions,
): CaseResult {
  const { loadable } = opened;
  const subject: Subject = {
    ...opened,
    boot: (machine) => loadable && kernel?.boot(machine, loadable),
  };
  const testCase = { ...written, stop: written.stop ?? { halt: true as const } };
  if (testCase.stop.instructions !== undefined) return runCaseOn(system, testCase, subject, engine);
  let leaving: string | undefined;
  const run: Subject["run"] = (machine, { instructions, breakpoints, presets }) => {
    const loaded = loadable ? [kernel?.addTo(loadable) ?? loadable, presets] : [presets];
    const guard = new ProgramGuard(system, machine, loaded);
    const guarded = new GuardedRun(machine, { guard, breakpoints });
    const stop = guarded.run({ instructions });
    if (stop !== "left-program") return stop;
    const last = guarded.recent().at(-1);
    const source =
      last && opened.kind === "assembly" && opened.program
        ? sourceLineAt(system.cpu, opened.program, last.address)
        : undefined;
    const after = source ? ` after line ${source.line}` : "";
    leaving = `left the program${after}, at 0x${hexWord(machine.pc)} (${howToHalt(system).replace(/\.$/, "")})`;
    return stop;
  };
  const result = runCaseOn(system, testCase, { ...subject, run }, engine);
  if (!leaving) return result;
  const others = result.problems.filter((problem) => !problem.startsWith("stop:"));
  return { ...result, passed: false, problems: [leaving, ...others] };
}

/**
 * Runs every case on a program, which takes the place of the case's source and gives the labels.
 * A case without a `stop` runs until the program halts.
 */
export function gradeProgram(
  system: System,
  submission: Submission,
  cases: readonly WrittenCase[],
  options: GradeOptions = {},
): Grade {
  const error = whyUnusable(submission);
  const resultOf = (testCase: WrittenCase): CaseResult => {
    if (error !== undefined || !("opened" in submission)) return notRun(testCase.name, error ?? "");
    try {
      return runProgram(system, submission.opened, testCase, options);
    } catch (thrown) {
      // A program may overlap the kernel, or make a CPU in JavaScript throw.
      return notRun(testCase.name, thrown instanceof Error ? thrown.message : String(thrown));
    }
  };
  const graded = cases.map((testCase): GradedCase => {
    const { points: maxPoints = 1 } = testCase;
    const result = resultOf(testCase);
    // The words are the same in every case, and may be many.
    const { words: _, ...actual } = result.actual;
    return { ...result, actual, points: result.passed ? maxPoints : 0, maxPoints };
  });
  const passed = graded.filter((each) => each.passed).length;
  return {
    program: submission.name,
    passed,
    failed: graded.length - passed,
    points: sum(graded.map(({ points }) => points)),
    maxPoints: sum(graded.map(({ maxPoints }) => maxPoints)),
    ...(error !== undefined && { error }),
    cases: graded,
  };
}

/** Each failure with its reason; only one, if the program could not run at all. */
export function reasonsOf({ error, cases }: Grade): string[] {
  if (error !== undefined) return [error];
  return cases
    .filter(({ passed }) => !passed)
    .map(({ name, problems }) => `${name}: ${problems.join("; ")}`);
}

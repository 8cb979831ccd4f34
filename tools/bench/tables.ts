import type { AssemblerResult } from "./assemblers.ts";
import { ANSWERS } from "./contenders.ts";
import type { EngineResult } from "./engines.ts";

const WORKLOADS = Object.keys(ANSWERS);

interface Target {
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** A figure beside its target. */
export interface Measurement extends Target {
  /** What is measured, and in which unit. */
  readonly what: string;
  readonly value: number;
}

function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  return [header, widths.map((width) => "-".repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}

const figure = (value: number): string => String(Number(value.toPrecision(3)));
const millions = (value: number | undefined): string => (value ? figure(value / 1e6) : "");

/** A figure, with a mark if it misses its target. */
function marked(
  value: number | undefined,
  { atLeast = -Infinity, atMost = Infinity }: Target,
): string {
  if (value === undefined) return "";
  return `${figure(value)}${value < atLeast || value > atMost ? " (missed)" : ""}`;
}

export function engineTable(results: readonly EngineResult[]): string {
  const rows = results
    .filter(({ engine }) => engine === undefined || engine === "fast")
    .toSorted((a, b) => WORKLOADS.indexOf(a.workload) - WORKLOADS.indexOf(b.workload))
    .map((own) => {
      const twin = (engine: EngineResult["engine"]): EngineResult | undefined =>
        results.find(
          (other) =>
            other.engine === engine && other.name === own.name && other.workload === own.workload,
        );
      const cycle = twin("cycle");
      const guarded = twin("fast, breakpoints");
      return [
        own.workload,
        own.name,
        figure(own.microsecondsPerRun),
        millions(own.instructionsPerSecond),
        own.engine
          ? marked(own.timesAvr8js, { atLeast: own.workload === "Piano Pong" ? 7 : 10 })
          : "",
        marked(own.timesBoard, { atLeast: 2 }),
        marked(guarded && guarded.instructionsPerSecond / own.instructionsPerSecond, {
          atLeast: 0.75,
        }),
        marked(twin("interpreter")?.timesAvr8js, { atLeast: 3 }),
        marked(twin("evaluator")?.timesAvr8js, {}),
        millions((own.engine ? cycle : own)?.cyclesPerSecond),
        marked(cycle?.timesAvr8js, { atLeast: 0.3 }),
      ];
    });
  const fast = ["µs a run", "Fast: M instr/s", "× avr8js", "× board", "With breakpoints"];
  const layers = ["Interpreter × avr8js", "Evaluator × avr8js"];
  return markdownTable(
    ["Workload", "CPU", ...fast, ...layers, "Cycle: M cycles/s", "× avr8js"],
    rows,
  );
}

export function assemblerTable(results: readonly AssemblerResult[]): string {
  const rows = results.map(({ isa, kind, lines, words, coldSeconds, timesTenth }) => [
    isa,
    kind,
    String(lines),
    String(words),
    marked(coldSeconds, { atMost: 0.5 }),
    marked(timesTenth, { atMost: 20 }),
  ]);
  return markdownTable(["CPU", "Source", "Lines", "Words", "Cold, s", "× a tenth of it"], rows);
}

export function measurementTable(measurements: readonly Measurement[]): string {
  const rows = measurements.map(({ what, value, ...target }) => [
    what,
    marked(value, target),
    Object.entries(target)
      .map(([bound, limit]) => `${bound === "atLeast" ? "at least" : "at most"} ${limit}`)
      .join(),
  ]);
  return markdownTable(["What", "Measured", "Target"], rows);
}

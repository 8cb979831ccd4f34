import type { EngineResult } from "./engines.ts";

/** A figure beside its target. */
export interface Measurement {
  readonly what: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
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

/** A ratio, with a mark if it is below its target. */
function ratio(value: number | undefined, target: number): string {
  return value ? `${figure(value)}${value < target ? " (missed)" : ""}` : "";
}

export function engineTable(results: readonly EngineResult[]): string {
  const rows = results
    .filter(({ engine }) => engine === undefined || engine === "fast")
    .toSorted((a, b) => b.workload.localeCompare(a.workload))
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
        own.engine ? ratio(own.timesAvr8js, 2.5) : "",
        ratio(own.timesBoard, 2),
        ratio(guarded && guarded.instructionsPerSecond / own.instructionsPerSecond, 0.75),
        millions((cycle ?? own).cyclesPerSecond),
        ratio(cycle?.timesAvr8js, 0.3),
      ];
    });
  const fast = ["µs a run", "Fast: M instr/s", "× avr8js", "× board", "With breakpoints"];
  return markdownTable(["Workload", "CPU", ...fast, "Cycle: M cycles/s", "× avr8js"], rows);
}

export function measurementTable(measurements: readonly Measurement[]): string {
  const rows = measurements.map(({ what, value, unit, atLeast, atMost }) => {
    const missed = value < (atLeast ?? value) || value > (atMost ?? value);
    const target = [
      atLeast !== undefined && `at least ${atLeast}`,
      atMost !== undefined && `at most ${atMost}`,
    ];
    return [
      what,
      `${figure(value)} ${unit}${missed ? " (missed)" : ""}`,
      target.filter(Boolean).join(),
    ];
  });
  return markdownTable(["What", "Measured", "Target"], rows);
}

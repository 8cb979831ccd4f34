import { printable } from "@scrapyard/text";
import { type Grade, reasonsOf } from "./grade.ts";

/** A spreadsheet takes this for a formula, in quotes or not. */
const FORMULA = /^\s*[-=+@＝＋－＠]/;
/** And this for a number, a date or a truth value: `007`, `1-2`, `1e3`. */
const VALUE = /^(?:[\s$(.]*\d[-\d\s.,:/%)e+]*|true|false)$/i;

function cell(value: string | number): string {
  if (typeof value === "number") return String(value);
  // Where the list separator is a semicolon, a spreadsheet starts a cell after each, quotes or not.
  const text = printable(value).replace(/([;\t][\s"]*)(?=[-=+@])/g, "$1'");
  const mark = FORMULA.test(text) || VALUE.test(text) ? "'" : "";
  return `"${mark}${text.replaceAll('"', '""')}"`;
}

/** A row for each program, with its totals, its points in each case, and its reasons for failing. */
export function gradesAsCsv(grades: readonly Grade[]): string {
  const names = grades[0]?.cases.map(({ name }) => name) ?? [];
  const rows = [
    ["program", "passed", "failed", "points", "max points", ...names, "reasons"],
    ...grades.map((grade) => [
      grade.program,
      grade.passed,
      grade.failed,
      grade.points,
      grade.maxPoints,
      ...grade.cases.map(({ points }) => points),
      reasonsOf(grade).join(" | "),
    ]),
  ];
  const text = rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("");
  // Excel reads UTF-8 only after a byte-order mark.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

import { printable } from "@scrapyard/text";
import type { Grade, GradedCase } from "./grade.ts";

/** XML cannot hold control characters, lone surrogates or U+FFFE and U+FFFF in any form. */
function escaped(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"\t]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join("");
}

function countsOf(grades: readonly Grade[]): Record<string, number> {
  const failedIn = (some: readonly Grade[]): number =>
    some.reduce((total, { failed }) => total + failed, 0);
  const errors = failedIn(grades.filter(({ error }) => error !== undefined));
  const tests = grades.reduce((total, { cases }) => total + cases.length, 0);
  return { tests, failures: failedIn(grades) - errors, errors };
}

function testCase({ program, error }: Grade, { name, passed, problems }: GradedCase): string[] {
  const start = `    <testcase${attributes({ classname: program, name })}`;
  if (passed) return [`${start}/>`];
  const tag = error === undefined ? "failure" : "error";
  const details = problems.map(escaped).join("\n");
  return [
    `${start}>`,
    `      <${tag}${attributes({ message: problems[0] })}>${details}</${tag}>`,
    "    </testcase>",
  ];
}

function testSuite(grade: Grade): string[] {
  return [
    `  <testsuite${attributes({ name: grade.program, ...countsOf([grade]) })}>`,
    "    <properties>",
    `      <property${attributes({ name: "points", value: grade.points })}/>`,
    `      <property${attributes({ name: "maxPoints", value: grade.maxPoints })}/>`,
    "    </properties>",
    ...grade.cases.flatMap((each) => testCase(grade, each)),
    "  </testsuite>",
  ];
}

/** JUnit XML, with a suite for each program. One that could not run has errors, not failures. */
export function gradesAsJUnit(grades: readonly Grade[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes(countsOf(grades))}>`,
    ...grades.flatMap(testSuite),
    "</testsuites>\n",
  ].join("\n");
}

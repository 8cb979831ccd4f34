import { expect, test } from "vitest";
import { compile, NESTING_LIMIT } from "../src/index.ts";
import { inMain, repeat, run } from "./run.ts";

const ID = "int id(int n) { return n; }";
const blocks = (depth) => `int main() ${"{".repeat(depth)} return 7; ${"}".repeat(depth)}`;
const variables = (count) =>
  inMain(`${repeat(count, (n) => `int v${n} = ${n % 3};`)}
    return ${repeat(count, (n) => `v${n}`, " + ")};`);

test.each([
  ["200,000 constants in a sum", inMain(`return 1${" + 1 - 1".repeat(100_000)};`), 1],
  ["30,000 variables in a sum", inMain(`int a = 1; return 0${" + a".repeat(30_000)};`), 30_000],
  ["3,000 calls in a sum", inMain(`return 0${" + id(2)".repeat(3000)};`) + ID, 6000],
  ["4,000 nested calls", inMain(`return ${"id(".repeat(4000)}7${")".repeat(4000)};`) + ID, 7],
  ["9,000 live variables", variables(9000), 9000],
  ["blocks up to the limit", blocks(NESTING_LIMIT), 7],
  [
    "5,000 elifs",
    inMain(
      `int a = 4999; if (a < 0) {} ${repeat(5000, (n) => `elif (a == ${n}) { return ${n}; }`)}`,
    ),
    4999,
  ],
  [
    "6,000 nested tests and loops",
    inMain(
      `int a; ${"if (a == 0) { while (a <= 0) {".repeat(3000)} a += 1; ${"}}".repeat(3000)} return a;`,
    ),
    1,
  ],
  [
    "recursion 30,000 deep",
    "int main() { return f(30000); } int f(int n) { if (n > 0) { return f(n - 1) + n - n + 1; } }",
    30_000,
  ],
])("%s", (_name, source, result) => {
  expect(run(source)).toBe(result);
});

test.each([
  ["blocks one past the limit", blocks(NESTING_LIMIT + 1), "the limit is 65536 levels"],
  ["a million open calls", inMain("f(".repeat(1e6)), "the limit is 65536 levels"],
  ["too many tokens", inMain("{}".repeat(1e6)), "the limit is 600000 tokens"],
  ["too many instructions", inMain(`int a;\n${"a += a;\n".repeat(70_000)}`), "too big"],
  ["too many words", inMain(`int a;\n${"a += 5;\n".repeat(31_000)} main();`), "too big"],
  ["no room for the stack", variables(11_000), '"main" needs 10'],
])("%s: an error in the source", (_name, source, message) => {
  const { assembly, diagnostics } = compile(source);
  expect(assembly).toBeUndefined();
  expect(diagnostics).toHaveLength(1);
  expect(diagnostics[0].message).toContain(message);
  expect(diagnostics[0].sourceLine).toBe(source.split("\n")[diagnostics[0].line - 1]);
});

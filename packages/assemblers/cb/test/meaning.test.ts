import { expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { assemblyOf, inMain, resultsOf, run, runAssembly } from "./run.ts";

test.each([
  ["", 0],
  ["return 32767 + 1;", -32768],
  ["return 65535 - -32768 - 007;", 32760],
  ["int a = 5; return a--3+-1 - - 1;", 8],
  ["int a = 9; a -= 5 - 2; a += a - 1; return a;", 11],
  ["int a = 1, b, c = a + b + 1; return c;", 2],
  ["int x = 1; { int x = x + 1; { int x = x + x; return x; } }", 4],
  ["int x = 1; { x = 2; int x = 7; x += 1; } return x;", 2],
  ["int n, s; while (n < 3) { int z; z += 1; s += z; n += 1; } return s;", 3],
  ["if (65535 < 0) { return 1; } return 2;", 1],
  ["if (-32768 >= 32767) { return 1; } return 2;", 2],
  ["if (1 == 2) { return 1; } elif (1 == 1) { return 2; } else if (2 == 2) { return 3; }", 2],
  ["while (1 > 2) { return 1; }", 0],
  ["int n; while (0 == 0) { n += 1; if (n == 5) { return n; } }", 5],
  ["int a = 1, A = 2, main = 4, t0 = 8, If = 16, int_ = 32; return a+A+main+t0+If+int_;", 63],
  ["int constructor = 1, toString = 2; return constructor + toString;", 3],
  ["return // 1;\n 2 // ü “ #\n;", 2],
])("%s gives %i", (body, result) => {
  expect(run(inMain(body))).toBe(result);
});

test("methods may be named like each other, like instructions, registers and labels", () => {
  const names = ["f", "F", "Main", "MAIN", "jal", "sp", "a0", "while1", "x0", "constructor"];
  const methods = names.map((name, n) => `int ${name}() { return ${2 ** n}; }`).join("\n");
  const calls = names.map((name) => `${name}()`).join(" + ");
  expect(run(`${methods} int main() { while (1 > 2) {} return ${calls}; }`)).toBe(1023);
});

test("recursion, with calls in arguments and tests, and arguments by value", () => {
  const source = `
    int main() { int n = 15; clear(n); return fib(n), ack(2, 3), two() - 1, even(fib(7)); }
    int clear(int n) { n = 0; }
    int two() { return 2, 3; }
    int fib(int n) { if (n < two()) { return n; } return fib(n - 1) + fib(n - 2); }
    int ack(int m, int n) {
      if (m == 0) { return n + 1; } elif (n == 0) { return ack(m - 1, 1); }
      return ack(m - 1, ack(m, n - 1));
    }
    int even(int n) { if (n == 0) { return 1; } return odd(n - 1); }
    int odd(int n) { if (n != 0) { return even(n - 1); } }`;
  expect(resultsOf(runAssembly(assemblyOf(source), { sp: 30000 }), 4)).toEqual([610, 9, 1, 0]);
});

test("any line ends and spaces give the same assembly", () => {
  const source = "int main() {\n  return 1;\n}\n";
  for (const variant of [`\ufeff${source.replaceAll("\n", "\r\n")}`, source.replaceAll("\n", "\r")])
    expect(assemblyOf(variant.replaceAll(" ", "\u00a0"))).toBe(assemblyOf(source));
});

test("the assembly quotes its source, keeps variables in registers, and maps back", () => {
  const { assembly, sourceLines } = compile(
    "int main(int a, int b) {\n  while (a >= b) {\n    a -= b;\n  }\n  return a;\n}",
  );
  const lines = assembly.trimEnd().split("\n");
  expect(
    lines.slice(4).map((line, n) => [sourceLines[n + 4], line.trim().replace(/ +/g, " ")]),
  ).toEqual([
    [1, "# 1: int main(int a, int b) {"],
    [1, "main:"],
    [2, ".while1:"],
    [2, "# 2: while (a >= b) {"],
    [2, "rsh 8"],
    [2, "blt $h0 $h1 .endwhile2"],
    [3, "# 3: a -= b;"],
    [3, "sub $h0 $h1 # a"],
    [4, "# 4: }"],
    [4, "j .while1"],
    [4, ".endwhile2:"],
    [5, "# 5: return a;"],
    [5, "cpy $a1 $h0"],
    [5, "rsh 9"],
    [5, "cpy $h0 $a1"],
    [5, "jr $ra"],
  ]);
});

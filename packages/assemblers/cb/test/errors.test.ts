import { expect, test } from "vitest";
import { compile } from "../src/index.ts";

/** Each source marks with ^ where its first error is. */
test.each([
  ["^", 'no method "main"'],
  ["^\n\nint Main() {}", 'no method "main"'],
  ["int main() {\n  return 1\n^}", 'expected ";", not "}"'],
  ["int main() {\n  return 1;^\n\n", "not the end of the file"],
  ["int main() {} ^}", '"int", to start a method'],
  ["int x ^= 1;", "no global variables"],
  ["int main(^a) {}", 'expected "int"'],
  ["int main(int a,^) {}", 'expected "int"'],
  ["int main(int a, int ^a) {}", '"a" is already declared'],
  ["int main(int a) { int ^a; }", '"a" is already declared'],
  ["int main(int a, int b, int c, int d, int ^e) {}", "at most 4 parameters"],
  ["int main() {}\nint ^main() {}", "already defined, on line 1"],
  ["int main() { return 1, 2, 3, 4, ^5; }", "at most 4 values"],
  ["int main() { return^; }", "a number, a variable or a call"],
  ["int main() { return ^65536; }", "-32768 to 65535"],
  ["int main() { return 1 - -^32769; }", "-32769 is out of range"],
  ["int main() { return ^(1); }", "no grouping parentheses"],
  ["int main(int a) { return -^a; }", "write 0 - x"],
  ["int main() { return 2 ^* 3; }", "the only operators"],
  ["int main() { return ^0x10; }", "numbers are decimal"],
  ["int main() { return 2 ^– 1; }", "typographic dash"],
  ["int main() { ^/* a */ }", "comments start with //"],
  ["int main() { int ^_a; }", "a name is an ASCII letter"],
  ["int main() { int ^größe; }", "a name is an ASCII letter"],
  ["int main() { int ^while; }", "that is a keyword"],
  ["int main() { ^; }", "a statement"],
  ["int main() { ^else {} }", "a statement"],
  ["int main() { retrun ^1; }", 'did you mean "return"?'],
  ["int main() { whlie (1 ^< 2) {} }", 'did you mean "while"?'],
  ["int main() { break^; }", 'Cb has no "break"'],
  ["int main() { main() ^+ 1; }", 'expected ";"'],
  ["int main() { if (1^) {} }", "a comparison"],
  ["int main() { if (1 < 2 ^< 3) {} }", 'expected ")"'],
  ["int main() { if (1 < 2) ^return 1; }", 'expected "{"'],
  ["int main() { int x = ^x; }", '"x" is not declared'],
  ["int main() { { int x; } ^x += 1; }", '"x" is not declared'],
  ["int main() { int count; return ^Count; }", 'did you mean "count"?'],
  ["int main() { return 1; return ^main; }", 'variable "main" is not declared'],
  ["int main(int f) { ^f(); }", 'method "f" is not defined'],
  ["int main() { ^mian(); }", 'did you mean "main"?'],
  ["int main(int a) { ^main(); }", "takes 1 argument, not 0"],
  ["int main() { ^main(1, 2, 3, 4, 5); }", "takes 0 arguments, not 5"],
])("%j: %s", (marked, message) => {
  const before = marked.slice(0, marked.indexOf("^")).split("\n");
  const { assembly, diagnostics } = compile(marked.replace("^", ""), { file: "a.cb" });
  expect(assembly).toBeUndefined();
  expect(diagnostics).toMatchObject([
    {
      file: "a.cb",
      line: before.length,
      column: before.at(-1).length + 1,
      message: expect.stringContaining(message),
    },
  ]);
});

test("all errors of meaning come in one run, lowest line first", () => {
  const { diagnostics } = compile("int f() {\n a = 1;\n return 70000;\n}\nint f() { g(); }");
  expect(diagnostics.map(({ line }) => line)).toEqual([1, 2, 3, 5, 5]);
});

import { expect, test } from "vitest";
import { assemblyOf, repeat, resultsOf, runAssembly } from "./run.ts";

const inGroups = (...groups) => groups.flatMap((g) => [0, 1, 2, 3].map((n) => `h${n}@${g}`));
const KEPT = ["s0", "s1", ...inGroups(4, 5, 6, 7)];
const NOT_KEPT = ["t0", "t1", "t2", "t3", ...inGroups(0, 1, 2, 3, 8, 9), "a0", "a1"];

// More variables than registers, all alive across a call.
const COUNT = 60;
const SOURCE = `
  int main(int a, int b, int c, int d) {
    ${repeat(COUNT, (n) => `int v${n} = a + ${n};`)}
    int e = other(d, c, b, a);
    return ${repeat(COUNT, (n) => `v${n}`, " + ")}, b, c - d, e;
  }
  int other(int a, int b, int c, int d) { return a - b + c - d; }`;
const ARGUMENTS = { "h0@8": 1, "h1@8": 20, "h2@8": 300, "h3@8": 4000 };
const RESULTS = [(COUNT * (COUNT + 1)) / 2, 20, -3700, 3719];

test("assembly can call a compiled method, which keeps what it must", () => {
  const caller = `
    ${KEPT.map((name, n) => `cpy $${name} ${100 + n}`).join("\n")}
    cpy $t0 77
    psh $t0
    rsh 15
    jal main
    pop $t0
    sudo 0`;
  const machine = runAssembly(`${caller}\n${assemblyOf(SOURCE)}`, ARGUMENTS);
  expect(resultsOf(machine, 4)).toEqual(RESULTS);
  expect(KEPT.map((name) => machine.getRegister(name))).toEqual(KEPT.map((_, n) => 100 + n));
  expect(machine.getRegister("t0")).toBe(77);
});

test("a compiled method can call assembly that spoils all that it may", () => {
  const other = `other:
    psh $s0
    cpy $s0 $h0@8
    sub $s0 $h1
    add $s0 $h2
    sub $s0 $h3
    ${NOT_KEPT.map((name) => `cpy $${name} 0xdead`).join("\n")}
    ${"psh $t0\n".repeat(8)}
    add $sp 8
    cpy $h0@9 $s0
    pop $s0
    rsh 3
    jr $ra`;
  const [compiled] = assemblyOf(SOURCE).split("other:");
  expect(resultsOf(runAssembly(compiled + other, ARGUMENTS), 4)).toEqual(RESULTS);
});

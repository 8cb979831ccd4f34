import { expect, test } from "vitest";
import { workspace } from "./support/command.ts";

// The tutorial's test in tools/packaging covers a CPU that works.
const cpuWith = (effect) => `export default {
  id: "one", registers: ["a"], operands: {},
  instructions: [{ mnemonic: "go", pattern: "0000 0000 0000 0000",
    effect: ${effect} }],
};`;

function runWith(cpu, flags = "") {
  return workspace({ "cpu.mjs": cpu, "a.asm": "go" }).run(`run a.asm --isa ./cpu.mjs${flags}`);
}

test("a table alone runs", () => {
  const { status, stdout } = runWith(cpuWith("({ r, halt }) => halt((r[0] = 7))"), " --json");
  expect([status, JSON.parse(stdout).registers]).toEqual([0, { a: 7, pc: 0 }]);
});

test.each([
  ["a syntax error", cpuWith("=> 1"), "", /cpu\.mjs:4: Unexpected token/],
  ["no default export", "export const cpu = {};", "", /cpu\.mjs: it must `export default`/],
  ["a missing package", 'import "@scrapyard/absent";', "", /cpu\.mjs.*@scrapyard\/absent/],
  ["a wrong table", cpuWith("1"), "", /cpu\.mjs: "go" needs an "effect"/],
  [
    "an effect that throws",
    cpuWith("(cpu) => cpu.fly()"),
    "",
    /cpu\.mjs:4:\d+: the effect of "go" at 0x0000/,
  ],
  ["no hardware for --vcd", cpuWith("() => {}"), " --vcd a.vcd", /--vcd needs a control unit/],
])("%s is named, with status 2", (_name, cpu, flags, message) => {
  expect(runWith(cpu, flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a missing file is named", () => {
  expect(workspace({ "a.asm": "" }).run("asm a.asm --isa gone.js").stderr).toContain(
    "Cannot read gone.js",
  );
});

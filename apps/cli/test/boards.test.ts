import { expect, test } from "vitest";
import { withExample, workspace } from "./support/command.ts";

test("--board shows the LCD, and --control works the buttons", () => {
  const { run } = withExample("hopper/relprime.asm");
  const line = "run relprime.asm --isa hopper --control argument=30";
  expect(run(line).stdout).toContain("|001E ");
  expect(run(`${line} --control execute=1`).stdout).toContain("|0007 ");
  expect(run(`${line} --control exeucte=1`).stderr).toContain('did you mean "execute"');
});

test("a board whose clock is held is not run", () => {
  const { status, stderr } = workspace().run("run - --isa acc3t --control switch2=0", "li 1");
  expect([status, stderr]).toEqual([2, expect.stringContaining("switch2=0")]);
});

test("a trace shows writes to the I/O bus", () => {
  const { stdout } = workspace().run(
    "run - --isa cr16 --trace --max-instructions 1 --set r1=9 --set r2=7",
    "STOREX r1 r2",
  );
  expect(stdout).toMatch(/STOREX .* io\[0009\]=0007\n/);
});

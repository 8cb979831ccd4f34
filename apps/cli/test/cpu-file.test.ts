import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./support/command.ts";

const heron = readFileSync(
  new URL("../../../packages/systems/description/test/cpus/heron.yaml", import.meta.url),
  "utf8",
);
const DOUBLE = `.data
n: .word 21
twice: .space 1
.text
start: @1 = #n
@2 = [@1]
@2 = @2 + @2
@1 = @1 + #1
[@1] = @2
done: jmp done`;

function withHeron() {
  const folder = workspace({ "heron.yaml": heron, "a.asm": DOUBLE });
  return { ...folder, run: (line) => folder.run(`${line} --isa heron.yaml`) };
}

test("dumps and presets are about the data memory", () => {
  const { stdout } = withHeron().run("run a.asm --json --set-memory n=4 --dump-range n-twice");
  expect(JSON.parse(stdout)).toMatchObject({ stop: "halt", memory: { 1024: [4, 8] } });
});

test("a label of the other memory is refused", () => {
  const { status, stderr } = withHeron().run("run a.asm --set-memory start=4");
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('"start" is in instruction memory'),
  ]);
});

test("each memory has its own image", () => {
  const { run } = withHeron();
  expect(run("asm a.asm -o code.memh").stderr).toContain("--data-output");
  expect(run("asm a.asm -o code.memh --data-output data.memh").stderr).toBe("");
  expect(run("run code.memh --load data.memh --dump").stdout).toContain("0400: 0015 002a");
});

test("a CPU file's errors are printed with their places", () => {
  const broken = heron.replace("set(w)", "set(v)").replace("flags:", "flag:");
  const { status, stderr } = workspace({ "cpu.yml": broken }).run("run - --isa cpu.yml");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^cpu\.yml:10:1: .* "flag"; did you mean "flags"\?$/m);
  expect(stderr).toMatch(/^cpu\.yml:\d+:18: "v" is no field/m);
});

import { expect, test } from "vitest";
import { workspace } from "./support/command.ts";

const FILES = {
  "cpu.mjs": `export default { id: "one", registers: ["a"], operands: {},
    instructions: [{ mnemonic: "go", pattern: "0000 0000 0000 0000", meaning: "halt" }] };`,
  "own.asm": "go\n",
  "cases.jsonl": '{"name": "none", "expect": {"registers": {"a": 0}}}',
  "main.asm": '.include "part.asm"\n',
  "part.asm": "halt\n",
};

test.each([
  ["asm own.asm --isa ./cpu.mjs -o", "cpu.mjs"],
  ["disasm own.asm --isa ./cpu.mjs -o", "cpu.mjs"],
  ["run own.asm --isa ./cpu.mjs --dump-file", "cpu.mjs"],
  ["test cases.jsonl --program own.asm --isa ./cpu.mjs -o", "cpu.mjs"],
  ["asm main.asm --isa scrap -o", "part.asm"],
  ["disasm main.asm --isa scrap -o", "part.asm"],
  ["run main.asm --isa scrap --dump-file", "part.asm"],
  ["run main.asm --isa scrap --vcd", "part.asm"],
])("%s %s is refused", (command, file) => {
  const folder = workspace(FILES);
  expect(folder.run(`${command} ${file}`).stderr).toContain("not overwritten");
  expect(folder.read(file)).toBe(FILES[file]);
});

test("a file that is only named like a built-in CPU is overwritten", () => {
  expect(workspace({ ...FILES, scrap: "" }).run("asm main.asm --isa scrap -o scrap").status).toBe(
    0,
  );
});

test("a dump and a waveform cannot share a file by two names", () => {
  const { stderr } = workspace(FILES).run("run main.asm --isa scrap --vcd out --dump-file ./out");
  expect(stderr).toContain("--vcd writes there too");
});

import { expect, test } from "vitest";
import { workspace } from "./support/command.ts";

const CLASS = {
  "cases.jsonl": '{"name": "seven", "points": 2, "expect": {"registers": {"h0@9": 7}}}\n',
  "=good.asm": "rsh 9\ncpy $h0 7\nsudo 0\n",
  "wrong.cb": "int main() { return 6; }\n",
  "broken.asm": "sudo 0\nfly\n",
  "halt.memh": "f000\n",
  "essay.docx": Buffer.from([0x50, 0x4b, 3, 4, 0]),
};
const GRADE = "test cases.jsonl --isa schwap --program";

test("no program stops the grading of the rest", () => {
  const folder = workspace(CLASS);
  const { status, stdout } = folder.run(
    `${GRADE} broken.asm missing.asm essay.docx wrong.cb halt.memh =good.asm -o grades.csv`,
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/^=good.asm +1\/1 +2\/2$/m);
  expect(stdout).toContain("broken.asm\n  line 2 does not assemble");
  expect(stdout).toContain("missing.asm\n  cannot be read: there is no such file");
  expect(stdout).toMatch(/^wrong.cb\n {2}seven: h0@9: expected 7, got \d/m);
  expect(stdout).toContain("halt.memh\n  seven: h0@9: expected 7, got 0");
  expect(stdout).toContain("1 of 6 programs passed every case");
  expect(folder.read("grades.csv")).toContain(`\r\n"'=good.asm",1,0,2,2,2,""\r\n`);
});

test("a folder stands for its programs, without the cases and an earlier report", () => {
  const folder = workspace({ ...CLASS, ".DS_Store": "", "grades.csv": "old" });
  const { stdout } = folder.run(`${GRADE} . -o grades.csv`);
  expect(stdout).toContain("1 of 5 programs passed every case");
});

test("--kernel boots the kernel before each program", () => {
  const folder = workspace({
    "cases.jsonl":
      '{"name": "times", "registers": {"h0@12": 6, "h1@12": 7}, "expect": {"registers": {"h0@12": 42}}}',
    "times.asm": "sudo 11\nsudo 10\nsudo 0\n",
  });
  expect(folder.run(`${GRADE} times.asm`).status).toBe(1);
  expect(folder.run(`${GRADE} times.asm --kernel`).stdout).toContain("1 of 1 program passed");
});

test("grades come as JSON and JUnit XML, and never overwrite a program", () => {
  const folder = workspace(CLASS);
  const json = folder.run(`${GRADE} =good.asm --json`);
  expect([json.status, JSON.parse(json.stdout)]).toMatchObject([
    0,
    { program: "=good.asm", points: 2, cases: [{ name: "seven", passed: true }] },
  ]);
  expect(folder.run(`${GRADE} =good.asm --format junit`).stdout).toContain('<testsuites tests="1"');
  expect(folder.run(`${GRADE} =good.asm -o =good.asm`).status).toBe(2);
  expect(folder.read("=good.asm")).toBe(CLASS["=good.asm"]);
});

const PROGRAM = { "a.asm": "movi 5 r1\naddi 1 r1\nhalt\n" };
const VERIFY = "verify a.asm --isa scrap --log -";

test("verify prints the first difference with its source line and what came before", () => {
  const { status, stdout } = workspace(PROGRAM).run(VERIFY, "# go\n# pc=0 r1=5\n# pc=1 r1=7\n");
  expect(status).toBe(1);
  expect(stdout.split("\n")).toEqual([
    "<stdin>:3: instruction 2 differs",
    "  r1: expected 0006, the log has 7",
    "The log's line:",
    "  # pc=1 r1=7",
    "The instruction:",
    "  0001  addi 1 r1  a.asm:2  addi 1 r1",
    "Before it, oldest first:",
    "  0000  movi 5 r1  a.asm:1  movi 5 r1",
    "",
  ]);
});

test.each([
  ["pc=0 r2=9\npc=1\npc=2 r1=6\npc=3", 0, { passed: true, instructions: 4, values: 2 }],
  ["pc=0", 1, { result: "ends-early", instruction: { pc: 1, file: "a.asm", line: 2 } }],
  ["", 1, { result: "empty" }],
  ["pc=0 reg1=5\npc=1\npc=2\npc=3", 2, { result: "unknown-names", unknownNames: ["reg1"] }],
])("verify --json of %j is exit %d", (log, status, verdict) => {
  const result = workspace(PROGRAM).run(`${VERIFY} --set r2=9 --json`, log);
  expect([result.status, JSON.parse(result.stdout)]).toMatchObject([status, verdict]);
});

test("random prints a program that run takes to its halt", () => {
  const folder = workspace();
  const { stdout: source } = folder.run("random --isa minirisc --seed 0");
  const { stop, instructions } = JSON.parse(
    folder.run("run - --isa minirisc --json", source).stdout,
  );
  expect(stop).toBe("halt");
  expect(source).toContain(`seed 0. It halts after ${instructions} instructions`);
});

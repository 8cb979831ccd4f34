import { expect, test } from "vitest";
import { gradeProgram, gradesAsCsv, gradesAsJUnit, reasonsOf } from "../src/index.ts";
import { split, submission } from "./systems.ts";

const doubling = (name, points, n) => ({
  name,
  isa: "split",
  points,
  memory: { n: [n] },
  expect: { memory: { n: [2 * n] } },
});
const CASES = [doubling("zero", 0.1, 0), doubling("negative", 0.2, -3)];
const DOUBLE = "lw a, [zero + n]\nadd a, a\nsw a, [zero + n]";
const DATA = "\n.data\nn: .word 1";

const grade = async (source, cases = CASES) =>
  gradeProgram(split, await submission(split, "a.asm", source), cases);

test("each program has its own labels", async () => {
  for (const data of [DATA, "\n.data\n.space 5\nN: .word 1"]) {
    const source = `${DOUBLE}\nhalt${data}`.replaceAll("+ n", data === DATA ? "+ n" : "+ N");
    expect(await grade(source)).toMatchObject({
      passed: 2,
      failed: 0,
      points: 0.3,
      maxPoints: 0.3,
    });
  }
});

test.each([
  [`halt${DATA}`, 0.1, "negative: memory n[0]: expected 65530, got 65533"],
  [DOUBLE + DATA, 0, "zero: left the program after line 3, at 0x0006"],
  [`li b, 1\nloop: add c, b\nbne b, zero, loop${DATA}`, 0, "zero: did not stop within 10000000"],
  [`.word 0xe000${DATA}`, 0, "zero: fault: expected none, got illegal-instruction"],
  ["halt", 0, 'zero: the program has no label "n"'],
  ["halt\nfly", 0, "line 2 does not assemble"],
  ["# nothing", 0, "there is no instruction to run"],
])("%j earns %d", async (source, points, reason) => {
  const result = await grade(source);
  expect(result.points).toBe(points);
  expect(reasonsOf(result)[0]).toContain(reason);
});

test("a case may stop at a label past the program's last word", async () => {
  const cases = [{ name: "a", isa: "split", stop: { pc: "end" }, expect: { stop: "until" } }];
  expect((await grade("add a, a\nend:", cases)).passed).toBe(1);
});

const unusable = (name, error = "missing") => gradeProgram(split, { name, error }, CASES);

test.each([
  ["=cmd|x.asm", `"'=cmd|x.asm"`],
  [" @a", `"' @a"`],
  ["-1+2", `"'-1+2"`],
  ["007", `"'007"`],
  ["1-2", `"'1-2"`],
  ["a;=1", `"a;'=1"`],
  ['a,"b".asm', '"a,""b"".asm"'],
  ["12.asm", '"12.asm"'],
])("in CSV, %s is %s", (name, cell) => {
  expect(gradesAsCsv([unusable(name)]).split("\r\n")).toEqual([
    '"program","passed","failed","points","max points","zero","negative","reasons"',
    `${cell},0,2,0,0.3,0,0,"missing"`,
    "",
  ]);
});

test("CSV beyond ASCII has a byte-order mark", () => {
  expect(gradesAsCsv([unusable("Zoë.asm")])).toMatch(/^\ufeff"program"/);
});

test("JUnit XML counts failures and errors, and escapes what users wrote", async () => {
  const xml = gradesAsJUnit([await grade(`halt${DATA}`), unusable('<b>&".asm', "\x01]]>\ud800")]);
  expect(xml).toContain('<testsuites tests="4" failures="1" errors="2">');
  expect(xml).toContain('<testcase classname="a.asm" name="zero"/>');
  expect(xml).toContain('<failure message="memory n[0]: expected 65530, got 65533">');
  expect(xml).toContain('<testsuite name="&#60;b&#62;&#38;&#34;.asm" tests="2"');
  expect(xml).toContain(">\ufffd]]&#62;\ufffd</error>");
});

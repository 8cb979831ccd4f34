import { describe, expect, test } from "vitest";
import { workspace } from "./support/command.ts";

const FILES = {
  "falloff.asm": "ADDI r0 21\nADDI r1 1\n",
  "sum.asm":
    "li data r3\nload r1 r3\naddi 1 r3\nload r2 r3\nsum: add r2 r1\nstor r1 r3\nhalt\ndata: .word 0\nlast: .word 0\n",
};
const resultOf = ({ stdout }) => JSON.parse(stdout.trim().split("\n").at(-1));

describe("a program with no halt", () => {
  test.each(["--engine fast", "--engine cycle", "--trace", "--board"])(
    "stops where it ends, with %s",
    (flags) => {
      const ran = workspace(FILES).run(`run falloff.asm --isa cr16 --json ${flags}`);
      expect(resultOf(ran)).toMatchObject({ stop: "left-program", registers: { r0: 21, r1: 1 } });
      expect(ran.status).toBe(1);
      expect(ran.stderr).toMatch(/^falloff.asm:2: the run left the program after "ADDI r1 1"/);
      expect(ran.stderr).toContain('halts with "BUC -1"');
    },
  );

  test("runs on with a limit of the user's own", () => {
    const ran = workspace(FILES).run("run falloff.asm --isa cr16 --json --max-instructions 9");
    expect([ran.status, resultOf(ran).instructions]).toEqual([0, 9]);
  });

  test("runs through words that a flag has preset, even zeros", () => {
    const ran = workspace(FILES).run("run falloff.asm --isa cr16 --json --set-memory 2=0,0");
    expect(resultOf(ran)).toMatchObject({ stop: "left-program", instructions: 4 });
  });

  test("prints each console line once, although the end of a long run is replayed", () => {
    const source = "cpy $t0 900\nspin: sub $t0 1\nbne $t0 $z0 spin\npsh $t0\nsudo 10\n";
    const { run } = workspace({ "late.asm": source });
    const { stdout, stderr } = run("run late.asm --isa schwap --kernel");
    expect(stderr).toContain('late.asm:5: the run left the program after "sudo 10"');
    expect(stdout).toMatch(/^0000\t0000\t0000\t0000\n\nLeft the program/);
    expect(run("run late.asm --isa schwap").stderr).toContain("give --kernel");
  });
});

test("a fault names the instructions before it, with their lines", () => {
  const { stderr } = workspace({ "a.asm": "nop\nli 7 r1 // seven\n.word 0xffff\n" }).run(
    "run a.asm --isa scrap --max-instructions 9",
  );
  expect(stderr).toMatch(/\n +0000 +wait +a.asm:1 +nop\n +0001 +movi 7 r1 +a.asm:2 +li 7 r1\n$/);
});

test("--until stops before a label or an address, and says if that never came", () => {
  const { run } = workspace(FILES);
  const ran = run("run sum.asm --isa scrap --json --set-memory data=3,-1 --until SUM");
  expect(ran).toMatchObject({ status: 0, stderr: "" });
  expect(resultOf(ran)).toMatchObject({ stop: "until", registers: { r1: 3, r2: 65535 } });
  expect(resultOf(run("run falloff.asm --isa cr16 --json --until 2")).stop).toBe("until");
  expect(run("run sum.asm --isa scrap --until data").stderr).toContain("without reaching data");
});

test("an address may have a distance from its label", () => {
  const flags = "--set-memory data+1=4 --set-memory last-1=3 --dump-range data+1";
  const { stdout } = workspace(FILES).run(`run sum.asm --isa scrap ${flags}`);
  expect(stdout).toMatch(/: 0007\n/);
});

test("a name that a flag stores or uses gets no warning, and the others keep theirs", () => {
  const { run } = workspace({
    "a.asm": "lw n\nlw m\nlw k\ndone: j done\n",
    "c.asm": "NOP\n.done\nBUC -1\n.tab\n.word 1\n.last\n.word 3\n.spare\n",
  });
  const warned = (line) => run(line).stderr.match(/(?<=warning: )"\S+"/g);
  expect(warned("run a.asm --isa acc3t --set-memory n=5,6 --dump-range k")).toEqual(['"k"']);
  expect(warned("run c.asm --isa cr16 --until done --dump-range .tab-.last")).toEqual(['".spare"']);
});

test("--load reads what --dump-file writes", () => {
  const { run, read } = workspace({ ...FILES, "in.memh": "0003 0004\n" });
  const line = "run sum.asm --isa scrap --dump-range data-last";
  run(`${line} --load data=in.memh --dump-file out.mif`);
  expect(read("out.mif")).toMatch(/0000 : 0003;\n0001 : 0007;/);
  const again = run(`${line} --load data=out.mif --dump-file - --dump-format logisim`);
  expect(again.stdout).toBe("v2.0 raw\n3 a\n");
  expect(again.stderr).toMatch(/^Halted/);
});

test.each([
  ["--until summ", /no label "summ".*did you mean "sum"/],
  ["--until 0x4000", /not the address of a word/],
  ["--set-memory dta+1=0", /no label "dta"/],
  ["--set-memory data", /address=word,word/],
  ["--set-memory data=1,65536", /"65536" is not/],
  ["--set-memory 0x3fff=1,2", /needs 16385 words/],
  ["--load 5=none.memh", /none.memh: cannot be read/],
  ["--dump-format coe", /needs --dump-file/],
  ["--dump-file sum.asm", /not overwritten/],
])("%s is exit 2, with the cause", (flags, message) => {
  const result = workspace(FILES).run(`run sum.asm --isa scrap ${flags}`);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("a fault in data that the program stored after its end says how to halt", () => {
  const source = "li 0xffff r1\nli end r2\nstor r1 r2\nend:\n";
  const { stderr } = workspace({ "a.asm": source }).run("run a.asm --isa scrap");
  expect(stderr).toMatch(/illegal-instruction.*it may be data.*halts with "halt"/s);
});

import { describe, expect, test } from "vitest";
import { workspace } from "./support/command.ts";

/** A workspace that holds one of the examples. */
function withExample(path) {
  const source = workspace().run(`isas --example ${path}`).stdout;
  return { source, ...workspace({ [path.split("/")[1]]: source }) };
}

const resultOf = ({ stdout }) => JSON.parse(stdout);

describe("Cb", () => {
  test("runs from a file or standard input, as does the assembly that it prints", () => {
    const { run, source } = withExample("schwap/primes.cb");
    const result = resultOf(run("run primes.cb --isa schwap --json"));
    expect(result).toMatchObject({ stop: "halt", registers: { "h0@9": 25 } });
    const assembly = run("run primes.cb --isa schwap --print-assembly").stdout;
    for (const text of [source, assembly]) {
      expect(resultOf(run("run - --isa schwap --json", text))).toEqual(result);
    }
  });

  test("its errors have line and column, and another CPU points to the right one", () => {
    const { run } = workspace({ "a.cb": "\n  ?" });
    expect(run("run a.cb --isa schwap")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a.cb:2:3: /),
    });
    expect(run("run a.cb --isa lime").stderr).toContain("try --isa schwap");
  });
});

describe("the kernel", () => {
  const LAST_LINE = "0005\t0019\t007d\t0271\n";

  test("--kernel boots it, and shows the console", () => {
    const { run } = withExample("schwap/powers.asm");
    expect(run("run powers.asm --isa schwap --kernel").stdout).toContain(LAST_LINE);
    expect(resultOf(run("run powers.asm --isa schwap --kernel --json")).devices).toContainEqual(
      expect.objectContaining({ kind: "console", text: expect.stringContaining(LAST_LINE) }),
    );
  });

  test("the loader's image runs, with the kernel in it or beside it", () => {
    const { run } = withExample("schwap/powers.asm");
    const direct = run("run powers.asm --isa schwap --kernel");
    run("asm powers.asm --isa schwap --format coe -o bare.coe");
    run("asm powers.asm --isa schwap --format coe -o whole.coe --kernel");
    expect(run("run bare.coe --isa schwap --kernel")).toEqual(direct);
    expect(run("run whole.coe --isa schwap --board").stdout).toContain(LAST_LINE);
  });
});

test("asm warns when a format drops presets, and disasm keeps them", () => {
  const { run } = workspace({ "a.asm": "sudo 0\n10000 = beef\n" });
  expect(run("asm a.asm --isa schwap")).toMatchObject({
    stdout: "f000\n",
    stderr: expect.stringContaining("presets"),
  });
  const wordFile = run("asm a.asm --isa schwap --format schwap").stdout;
  expect(wordFile).toBe("0xf000\n10000 = beef\n");
  const source = run("disasm - --isa schwap", wordFile).stdout;
  expect(run("asm - --isa schwap --format schwap", source).stdout).toBe(wordFile);
});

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

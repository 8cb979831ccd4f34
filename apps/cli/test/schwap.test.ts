import { describe, expect, test } from "vitest";
import { withExample, workspace } from "./support/command.ts";

const PRODUCT = `cpy $t0 10000
  r $h0@12 0($t0)
  cpy $h1 7
  sudo 11
  sudo 10
  sudo 0
  10000 = 6`;

test("a word file goes through the loader, and its image boots", () => {
  const { run, read } = workspace({ "a.asm": PRODUCT });
  run("asm a.asm --isa schwap --format schwap -o a.bin");
  expect(read("a.bin")).toMatch(/^(0x[\da-f]{4}\n)+10000 = 0006\n$/);
  run("asm a.bin --isa schwap --kernel --format coe -o a.coe");
  expect(read("a.coe")).toMatch(/vector=\n630f,\n.*\n0006,\n0000;\n$/s);
  expect(run("run a.coe --isa schwap --kernel").stdout).toContain("002a\t0007\t0000\t0000\n");
});

test("a console's output is whole, however long", () => {
  const source = "cpy $t0 1500\nloop: sudo 10\nsub $t0 1\nbne $t0 $z0 loop\nsudo 0";
  const { stdout } = workspace({ "a.asm": source }).run("run a.asm --isa schwap --kernel");
  expect(stdout.startsWith(`${"0000\t0000\t0000\t0000\n".repeat(1500)}\nHalted`)).toBe(true);
});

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

  test("takes its arguments from --set, bare and under the kernel", () => {
    const { run } = workspace({ "a.cb": "int main(int n) { return n + n; }" });
    for (const flags of ["--json", "--json --kernel"]) {
      const { registers } = resultOf(run(`run a.cb --isa schwap --set h0@8=21 ${flags}`));
      expect(registers["h0@9"]).toBe(42);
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

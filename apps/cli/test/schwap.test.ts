import { expect, test } from "vitest";
import { workspace } from "./support/command.ts";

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

test("Cb runs bare, under the kernel, and as the assembly that is printed", () => {
  const { run } = workspace({ "a.cb": "int main(int n) { return n + n; }" });
  const { stdout: assembly } = run("run a.cb --isa schwap --print-assembly");
  for (const program of ["a.cb", "a.cb --kernel", "-"]) {
    const { stdout } = run(`run ${program} --isa schwap --set h0@8=21 --json`, assembly);
    expect(JSON.parse(stdout).registers["h0@9"]).toBe(42);
  }
});

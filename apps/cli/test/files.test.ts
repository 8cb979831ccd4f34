import { chmodSync, lstatSync, statSync, symlinkSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { IS_POSIX, workspace } from "./support/command.ts";

const SOURCE = "movi 5 r1 // naïve\nhalt\n";

describe("asm", () => {
  test("prints one four-digit word a line", () => {
    const result = workspace({ "a.asm": "movi 5 r1\n.word 0xABCD 7" }).run("asm a.asm --isa scrap");
    expect(result).toEqual({ status: 0, stdout: "d105\nabcd\n0007\n", stderr: "" });
  });

  test.each([
    ["UTF-16", Buffer.from(`\ufeff${SOURCE}`, "utf16le")],
    ["Windows-1252 and CRLF", Buffer.from(SOURCE.replaceAll("\n", "\r\n"), "latin1")],
  ])("reads %s, from a path with spaces", (_name, bytes) => {
    const { run } = workspace({ "my work/a b.txt": bytes });
    expect(run(["asm", "my work/a b.txt", "--isa", "scrap"])).toEqual(
      run("asm - --isa scrap", SOURCE),
    );
  });

  test("includes files from beside the one that names them", () => {
    const { run } = workspace({
      "src/a.asm": '.include "lib/b.asm"',
      "src/lib/b.asm": '.include "c.asm"',
      "src/lib/c.asm": "movi 5 r1",
    });
    expect(run("asm src/a.asm --isa scrap").stdout).toBe("d105\n");
    expect(run("asm src/a.asm --isa scrap -o src/lib/c.asm").status).toBe(2);
  });

  test("reports every error with its place, and leaves the output as it was", () => {
    const { run, read } = workspace({ "a.asm": "mvoi 1 r1\naddi 200 r1\naddi –1 r1", out: "old" });
    const { status, stderr } = run("asm a.asm --isa scrap -o out");
    expect([status, read("out")]).toEqual([1, "old"]);
    expect(stderr).toMatch(/^a.asm:1:1: .*did you mean "movi"\?\n {2}mvoi 1 r1\n {2}\^/);
    expect(stderr).toMatch(/a.asm:2:6: .*-128 to 127/);
    expect(stderr).toMatch(/a.asm:3:6: .*typographic dash/);
  });

  test("refuses millions of lines, in a source or in what it includes", () => {
    const { run } = workspace({ "long.asm": "\n".repeat(15e6), "a.asm": '.include "long.asm"' });
    for (const file of ["long.asm", "a.asm"]) {
      expect(run(`asm ${file} --isa scrap`).stderr).toContain("the limit is 500000 lines");
    }
  });

  test("takes bare numbers for source, where the dialect has them", () => {
    expect(workspace().run("asm - --isa cr16", "10\n-1\n").stdout).toBe("000a\nffff\n");
  });

  test("names the CPU that a source seems to be for", () => {
    const { run } = workspace();
    const { status, stderr } = run(
      "asm - --isa lime",
      run("isas --example jahs/relprime.asm").stdout,
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/try --isa jahs\n$/)]);
  });

  test.runIf(IS_POSIX)("replaces a file through a link, and keeps its permissions", () => {
    const { run, read, path } = workspace({ "a.asm": "movi 5 r1", real: "old" });
    chmodSync(path("real"), 0o640);
    symlinkSync("real", path("link"));
    run("asm a.asm --isa scrap -o link --depth 3 --fill 0xffff");
    expect(read("real")).toBe("d105\nffff\nffff\n");
    expect(lstatSync(path("link")).isSymbolicLink()).toBe(true);
    expect(statSync(path("real")).mode & 0o777).toBe(0o640);
  });

  test("names the flags that run will need, and they work", () => {
    const { run } = workspace({ "a.asm": "li 1000 r1\nhalt" });
    const { stderr } = run("asm a.asm --isa scrap --origin 16 -o a.memh");
    const flags = /run it with (.*)/.exec(stderr)[1];
    expect(flags).toBe("--origin 0x0010 --entry 0x0011");
    const direct = run("run a.asm --isa scrap --origin 16 --json");
    expect(run(`run a.memh --isa scrap --json ${flags}`)).toEqual(direct);
  });
});

test("run says when it has guessed an image's entry", () => {
  const { run } = workspace({ "a.asm": ".main\nli 1000 r1\nhalt" });
  const image = run("asm a.asm --isa scrap").stdout;
  const { stdout, stderr } = run("run - --isa scrap --json", image);
  expect(stdout).toBe(run("run a.asm --isa scrap --json").stdout);
  expect(stderr).toMatch(/starts at 0x0002, after what looks like its jump table; --entry/);
});

test("disasm prints source that assembles to the same words", () => {
  const { run } = workspace();
  const words = "d105\nffff\n0000\nc1fe\n";
  expect(run("asm - --isa scrap", run("disasm - --isa scrap", words).stdout).stdout).toBe(words);
});

describe("convert", () => {
  test("rewrites an image, in either byte order", () => {
    const { run } = workspace({ "a.hex": "1234 abcd" });
    run("convert a.hex --format raw --byte-order little -o a.bin");
    expect(run("convert a.bin --format memh").stdout).toBe("3412\ncdab\n");
  });

  test("names the flag for a file that can be read two ways", () => {
    const { run } = workspace({ "a.txt": "0010\n0101\n" });
    const { status, stderr } = run("convert a.txt --format memh");
    expect([status, stderr]).toEqual([2, expect.stringContaining("--from memh or --from memb")]);
    expect(run("convert a.txt --from memb --format memh").stdout).toBe("0002\n0005\n");
  });

  test.each([
    ["convert bad.coe", /^bad.coe:1:29: the radix must be/],
    ["convert a.hex --depth 1", /needs 2 words/],
    ["convert notes.bin", /text file.*--from raw/],
    ["convert huge.hex", /the limit is 16 MiB/],
    ...(IS_POSIX ? [["convert /dev/zero", /the limit is 16 MiB/]] : []),
    ["asm a.hex --isa scrap", /memory image/],
  ])("%s is exit 2, and leaves the output as it was", (line, message) => {
    const { run, read, path } = workspace({
      "a.hex": "1234 abcd",
      "bad.coe": "memory_initialization_radix=7;\nmemory_initialization_vector=1;",
      "notes.bin": "Remember the milk\n",
      "huge.hex": "",
      out: "old",
    });
    truncateSync(path("huge.hex"), 2 ** 32);
    const { status, stderr } = run(`${line} -o out`);
    expect([status, stderr, read("out")]).toEqual([2, expect.stringMatching(message), "old"]);
  });
});

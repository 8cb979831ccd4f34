import { describe, expect, test } from "vitest";
import { IS_POSIX, workspace } from "./support/command.ts";

const FILES = {
  "add.asm": "addi 5 r1\nmovi 100 r2\nstor r1 r2\nhalt\n",
  "endless.asm": "top: addi 1 r1\nbr top\n",
  "fault.asm": "movi 1 r1\n.word 0xffff\n",
};

describe("results", () => {
  test("are the same on both engines, as one JSON document", () => {
    const { run } = workspace(FILES);
    const fast = run("run add.asm --isa scrap --json");
    expect(fast).toMatchObject({ status: 0, stderr: "" });
    const result = JSON.parse(fast.stdout);
    expect(Object.keys(result)).toEqual(["stop", "registers", "instructions", "cycles"]);
    expect(result).toMatchObject({ stop: "halt", registers: { r1: 5, pc: 4 }, instructions: 5 });
    expect(run("run add.asm --isa scrap --json --engine cycle")).toEqual(fast);
  });

  test("are readable without --json, from standard input", () => {
    const { stdout } = workspace().run("run - --isa scrap", FILES["add.asm"]);
    expect(stdout).toMatch(/^Halted after 5 instructions and \d+ cycles\n.*r1 +0x0005 \(5\)/);
  });

  test("a fault is exit 1, and names its line", () => {
    const { status, stdout, stderr } = workspace(FILES).run("run fault.asm --isa scrap --json");
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ stop: "fault", fault: "illegal-instruction" });
    expect(stderr).toContain("fault.asm:2: illegal-instruction fault at 0x0001");
  });

  test("a user's limit is exit 0; the default one is exit 1, and is stated", () => {
    const { run } = workspace(FILES);
    const own = run("run endless.asm --isa scrap --json --max-instructions 7");
    expect(own).toMatchObject({ status: 0, stderr: "" });
    expect(JSON.parse(own.stdout)).toMatchObject({ stop: "limit", instructions: 7 });
    const endless = run("run endless.asm --isa scrap --json");
    expect(endless.status).toBe(1);
    expect(endless.stderr).toMatch(/default limit of 50,000,000 instructions; --max-instructions/);
  });

  test("--dump shows memory, all that is not zero or a range", () => {
    const { run } = workspace(FILES);
    expect(run("run --dump add.asm --isa scrap").stdout).toContain(
      "0060: 0000 0000 0000 0000 0005",
    );
    const { memory } = JSON.parse(
      run("run add.asm --isa scrap --json --dump-range 99-0x65").stdout,
    );
    expect(memory).toEqual({ 99: [0, 5, 0] });
  });
});

test("--set takes hex, negatives and any case", () => {
  const { stdout } = workspace(FILES).run(
    "run add.asm --isa scrap --json --set r1=0x10 --set R3=-2",
  );
  expect(JSON.parse(stdout).registers).toMatchObject({ r1: 21, r3: 65534 });
});

test.each([
  ["run add.asm", /--isa; the ISAs are scrap/],
  ["run add.asm --isa scarp", /did you mean "scrap"/],
  ["run none.asm --isa scrap", /none.asm: cannot be read: there is no such file/],
  ["run . --isa scrap", /it is a folder/],
  ["run - --isa scrap", /no instruction to run/],
  ["run add.asm --isa scrap --set r16=1", /there is no register "r16"/],
  ["run add.asm --isa scrap --set r1", /name=value/],
  ["run add.asm --isa scrap --set r1=", /from -32768 to 65535/],
  ["run add.asm --isa scrap --set r1=65536", /from -32768 to 65535/],
  ["run add.asm --isa scrap --set pc=0x4000", /from 0 to 16383/],
  ["run add.asm --isa scrap --entry 0x4000", /not the address of a word/],
  ["run add.asm --isa scrap --max-instructions -1", /whole number/],
  ["run add.asm --isa scrap --engine turbo", /cycle, fast/],
  ["run add.asm --isa scrap --dump-range 9-1", /first-last/],
  ["run add.asm --isa scrap --kernel", /has no kernel/],
  ["run add.asm --isa scrap --vcd add.asm", /not overwritten/],
  ["run add.asm --isa scrap --vcd no/a.vcd", /cannot be written/],
])("%s is exit 2, with the cause", (line, message) => {
  const result = workspace(FILES).run(line);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

describe("traces and waveforms", () => {
  test("--trace has a line for each instruction", () => {
    const lines = workspace(FILES).run("run add.asm --isa scrap --trace").stdout.split("\n");
    expect(lines[0]).toMatch(/^ +0 {2}0000 {2}addi 5 r1 +r1=0005$/);
    expect(lines[2]).toMatch(/stor r1 r2 +mem\[0064\]=0005$/);
    expect(lines[5]).toMatch(/^Halted/);
  });

  test("with --json it is JSON Lines, and --vcd changes none of it", () => {
    const { run, read, list } = workspace(FILES);
    const { stdout } = run("run add.asm --isa scrap --trace --json");
    const records = stdout.trim().split("\n").map(JSON.parse);
    expect(records.map(({ pc, stop }) => pc ?? stop)).toEqual([0, 1, 2, 3, 4, "halt"]);
    expect(run("run add.asm --isa scrap --trace --json --vcd a.vcd").stdout).toBe(stdout);
    expect(read("a.vcd").match(/^1!$/gm)).toHaveLength(records[5].cycles);
    expect(list()).toEqual([...Object.keys(FILES), "a.vcd"].sort());
  });

  test.each([
    ["--trace --json", 200_000],
    ["--vcd -", 100_000],
  ])("%s streams: it writes more than the heap could hold", async (flags, count) => {
    const line = `run endless.asm --isa scrap ${flags} --max-instructions ${count}`;
    const { ended } = await workspace(FILES).start(line, ["--max-old-space-size=16"]);
    const { status, stdout } = await ended;
    expect(status).toBe(0);
    expect(stdout.length).toBeGreaterThan(16 << 20);
  });

  const ENDLESS = "run endless.asm --isa scrap --trace --max-instructions 1e15 --vcd a.vcd";

  test.runIf(IS_POSIX)("Ctrl-C prints the state reached, and completes the waveform", async () => {
    const { start, read } = workspace(FILES);
    const { child, ended } = await start(`${ENDLESS} --json`);
    child.kill("SIGINT");
    const { status, stdout } = await ended;
    const result = JSON.parse(stdout.trim().split("\n").at(-1));
    expect([status, result.stop]).toEqual([130, "interrupted"]);
    expect(read("a.vcd").match(/^1!$/gm)).toHaveLength(result.cycles);
  });

  test("a closed pipe is quiet, and leaves no draft behind", async () => {
    const { start, list } = workspace(FILES);
    const { child, ended } = await start(ENDLESS);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
    expect(list()).toEqual(Object.keys(FILES));
  });
});

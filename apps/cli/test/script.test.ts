import { expect, test } from "vitest";
import { withExample, workspace } from "./support/command.ts";

const ring = (value) => Array.from({ length: 19 }, (_, light) => Number(light < value));

test("a script turns knobs, saves and recalls on the FSS board", () => {
  const cues = [
    ...["3400:program1=1", "3450:program1=0", "3500:knob3=1"],
    ...["2800:knob1=3", "2800:knob2=-2", "3000:save=1", "3050:save=0"],
    ...["3200:program2=1", "3250.5:program2=0"],
  ];
  const { status, stdout, stderr } = withExample("cr16/fss.asm").run(
    `run fss.asm --isa cr16 --on fss --seconds 3.6 --json --at ${cues.join(" --at ")}`,
  );
  const { stop, cycles, devices } = JSON.parse(stdout);
  expect([status, stderr, stop]).toEqual([0, "", "limit"]);
  expect(Math.floor(cycles / 10)).toBe(18e6);
  expect(devices.filter(({ kind }) => kind === "lights")).toEqual([
    { kind: "lights", label: "ring1", lit: ring(12) },
    { kind: "lights", label: "ring2", lit: ring(7) },
    { kind: "lights", label: "ring3", lit: ring(10) },
    { kind: "lights", label: "indicators", lit: [1, 1, 0, 0, 0] },
  ]);
});

test("lights and digits are printed, and a cue that comes too late is named", () => {
  const { stdout, stderr } = withExample("cr16/fss.asm").run(
    "run fss.asm --isa cr16 --on fss --seconds 0.1 --at 0:switches=8 --at 1:addressLow=1 --at 101:play=1",
  );
  expect(stdout).toContain(`ring1: ●●${"·".repeat(17)}\n`);
  expect(stdout).toContain("display: 0011\n");
  expect(stderr).toBe("note: the run ended before --at 101:play=1\n");
});

test("a CPU that has halted waits for a cue that restarts it", () => {
  const { stdout } = withExample("hopper/relprime.asm").run(
    "run relprime.asm --isa hopper --at 500:argument=30 --at 500:execute=1",
  );
  expect(stdout).toContain("|0007 ");
});

test("time passes while a switch holds the clock", () => {
  const line = "run - --isa acc3t --json --control switch2=0 --seconds 0.002";
  const cyclesOf = (more) => JSON.parse(workspace().run(line + more, "li 1").stdout).cycles;
  expect(cyclesOf(" --at 2:switch2=1")).toBe(0);
  expect(Math.round(cyclesOf(" --at 1:switch2=1") / 1000)).toBe(50);
});

test("of --seconds and --max-instructions, the first to be reached ends the run", () => {
  const line = "run - --isa cr16 --json --trace --seconds 6e-7 --max-instructions";
  const ranFor = (most) => workspace().run(`${line} ${most}`, "NOP").stdout.trim().split("\n");
  expect([ranFor(4).length, ranFor(40).length]).toEqual([4 + 1, 10 + 1]);
});

test.each([
  ["--on fs", 'no board "fs"; its boards are: default, fss'],
  ["--on fss --at knob1=1", "write it as milliseconds:control=value"],
  ["--on fss --at 2s:knob1=1", "write it as milliseconds:control=value"],
  ["--on fss --at 5:knob4=1", '--at 5:knob4=1: there is no control "knob4"'],
  ["--at 1:knob1=1", 'no control "knob1" on this board; the board "fss" has it, so use --on fss'],
  ["--control Save=1", "use --on fss"],
  ["--on fss --at 1:sda=1", "use --on default"],
  ["--on fss --at 5:save=-1", "from 0 to 1"],
  ["--on fss --at 5:knob1=1.5", "from -1000 to 1000"],
  ["--seconds -1", "a number from 0 up"],
])("%s is refused", (flags, message) => {
  const { status, stdout, stderr } = workspace().run(`run - --isa cr16 ${flags}`, "BUC -1");
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
});

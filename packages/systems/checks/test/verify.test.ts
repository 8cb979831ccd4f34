import { Machine } from "@scrapyard/cpu";
import { expect, test } from "vitest";
import { logLines, verifyLog } from "../src/index.ts";
import { split } from "./systems.ts";

const SOURCE = "li a, 0x1f\nadd a, a\nsw a, [zero + 4]\nhalt";
const LOG = ["pc=0000 a=001f", "pc=0004 a=003e b=0000", "pc=0006 mem[0004]=003e", "pc=0008"];

function verify(lines, options = {}, source = SOURCE) {
  const { program } = split.assembler.assemble(source);
  const machine = new Machine(split.cpu);
  machine.load(program);
  return verifyLog(split, machine, lines, { loaded: [program], ...options });
}

const PASS = { passed: true, result: "match", instructions: 4, values: 4, unknownNames: [] };

test.each([
  ["as it is", (line) => line],
  ["with ModelSim's prefix", (line) => `# ${line}`],
  ["with Verilator's time", (line) => `[120] ${line}`],
  ["with a time and the word", (line) => `time=     120 ns: ${line} ir=zzzz`],
  ["in capitals", (line) => line.toUpperCase()],
  ["with 0x", (line) => line.replace(/([=[])0+(?=\w)/g, "$10x")],
  ["as Verilog literals", (line) => line.replaceAll("=", "=16'h")],
  ["padded", (line) => line.replace(/=0+(?=\w)/g, " =   ")],
  ["with commas and colour", (line) => `\x1b[32m${line.replaceAll(" ", ",")}\x1b[0m.`],
  ["with pc last", (line) => line.split(" ").reverse().join("\t")],
  ["with other names", (line) => line.replace(" a=", " cpu.x1=").replace(" b=", " R[2]=")],
])("a log passes %s", (_, change) => {
  const others = ["Time resolution is 1 ps", '$display("pc=%h a=%h")', "next_pc=0002 a=7"];
  const lines = [...others, ...LOG.map(change), "** Note: $finish    : bench.v(21)"];
  expect(verify(lines)).toMatchObject(PASS);
});

test("an unknown second digit is no 0x prefix beside a narrow pc either", () => {
  expect(verify(["pc=000 a=0x1f"])).toMatchObject({ differences: [{ logged: "0x1f" }] });
});

test.each([
  [1, "pc=0004 a=003f", { name: "a", expected: 0x3e, logged: "003f" }],
  [1, "pc=0004 a=1003e", { name: "a", logged: "1003e" }],
  [1, "pc=0004 b=xxxx", { name: "b", expected: 0, logged: "xxxx" }],
  [1, "pc=0004 b=000Z", { name: "b", logged: "000Z" }],
  [1, "pc=0004 a=0x3e", { name: "a", logged: "0x3e" }],
  [1, "pc=0004 b= a=003e", { name: "b", logged: "" }],
  [1, "pc=0002", { name: "pc", expected: 4, logged: "0002" }],
  [0, "pc=xxxx", { name: "pc", expected: 0 }],
  [2, "pc=0006 mem[6]=003e", { name: "mem[0006]", expected: 0 }],
  [2, "pc=0006 mem[xx]=0000", { name: "mem[xx]" }],
  [2, "pc=0006 io[4]=003e", { name: "io[0004]" }],
])("as instruction %d, %s differs", (index, line, difference) => {
  const addresses = [0, 4, 6];
  expect(verify(["start", ...LOG.with(index, line)])).toMatchObject({
    passed: false,
    result: "difference",
    instructions: index,
    logLine: index + 2,
    differences: [difference],
    instruction: { address: addresses[index] },
    before: addresses.slice(0, index).map((address) => ({ address })),
  });
});

test.each([
  ["empty", [], {}],
  ["empty", ["PC: 0000"], {}],
  ["ends-early", LOG.slice(0, 3), {}],
  ["match", LOG.slice(0, 3), { maxInstructions: 3 }],
  ["ends-early", LOG.slice(0, 2), { maxInstructions: 3 }],
  ["match", [...LOG, "pc=0008 a=003e", "pc=0008"], {}],
  ["runs-on", [...LOG, "pc=0008 a=003f"], {}],
  ["runs-on", [...LOG, "pc=000a"], {}],
  ["match", [...LOG, "pc=000a"], { ignoreAfterHalt: true }],
  ["match", ["pc=0", "pc=4", "pc=6", "cycle=9 pc=8"], {}],
  ["unknown-names", ["pc=0 acc=1", "pc=4", "pc=6", "pc=8"], {}],
  ["difference", LOG.map((line) => `t=120 ${line}`), {}],
  ["match", LOG.map((line) => `t=120 ${line}`), { ignore: ["T"] }],
])("the result is %s for %j with %j", (result, lines, options) => {
  expect(verify(lines, options)).toMatchObject({ result, passed: result === "match" });
});

test("a name that the CPU lacks is reported", () => {
  const verdict = verify(LOG.map((line) => `${line} acc=1 regs[1]=2`));
  expect(verdict).toMatchObject({ ...PASS, unknownNames: ["acc", "regs[]"] });
});

test.each([
  ["fault", "add a, a\n.word 0xe000", ["pc=0", "pc=2"]],
  ["fault", "add a, a\n.word 0xe000", ["pc=0"]],
  ["left-program", "add a, a", ["pc=0"]],
  ["match", "li a, 5\nout a, 3\nhalt", ["pc=0", "pc=4 io[3]=5", "pc=6"]],
])("the result is %s for %j", (result, source, lines) => {
  expect(verify(lines, {}, source).result).toBe(result);
});

test("a test bench that prints the halt for ever is left", () => {
  function* endless() {
    yield* LOG;
    for (;;) yield "pc=0008";
  }
  expect(verify(endless())).toMatchObject(PASS);
});

const LINES = ["120 µs", "", ...LOG, "end"];
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(`${LINES.join("\n")}\n`)],
  ["a mark and CRLF", Buffer.from(`\ufeff${LINES.join("\r\n")}`)],
  ["CR", Buffer.from(LINES.join("\r"))],
  ["PowerShell's UTF-16", utf16(`\ufeff${LINES.join("\r\n")}\r\n`)],
  ["big-endian UTF-16 with no mark", utf16(LINES.join("\n")).swap16()],
])("%s gives the same lines, whole or a byte at a time", (_, bytes) => {
  expect([...logLines([bytes])]).toEqual(LINES);
  expect([...logLines([...bytes].map((byte) => Uint8Array.of(byte)))]).toEqual(LINES);
});

test("a line with no end is refused, and not gathered", () => {
  const chunks = Array(20).fill(Buffer.alloc(65_536, "a"));
  expect(() => [...logLines(chunks)]).toThrow("line 1 has over a million characters");
});

test("a log that cannot be read leaves the machine its own listener", () => {
  const machine = new Machine(split.cpu);
  const listener = () => {};
  machine.onIoWrite = listener;
  function* broken() {
    yield "a banner";
    throw new Error("unreadable");
  }
  expect(() => verifyLog(split, machine, broken())).toThrow("unreadable");
  expect(machine.onIoWrite).toBe(listener);
});

import { disassemble, Machine } from "@scrapyard/cpu";
import { splitLines } from "@scrapyard/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDescription } from "../src/index.ts";
import { fixture } from "./support.ts";

const SCRAPS = [
  ...[
    "",
    " ",
    "\n",
    "\t",
    "\r",
    "\0",
    "#",
    " #",
    ": ",
    ",",
    "- ",
    "? ",
    "|",
    '"',
    "'",
    "\\",
    "é",
    "🎹",
  ],
  ...[
    "[",
    "]",
    "{",
    "}",
    "[]",
    "{}",
    "''",
    "&a ",
    "*a",
    "!",
    "!!js/function ",
    "<<",
    "\n---\n",
    "%",
  ],
  ...[
    "0",
    "1",
    "-1",
    "0101",
    "65536",
    "1e9",
    "0x",
    "~",
    "null",
    "{i}",
    "{z}",
    "i[99:0]",
    "r0..r300",
  ],
  ...["pc", "M", "next", "__proto__", "constructor", "relative", "bytes", "names", "type", "halt"],
];
const PIECE = /\w+|\s+|./gu;

const edit = fc.record({
  at: fc.noBias(fc.nat()),
  removed: fc.nat(3),
  added: fc.oneof(fc.constantFrom(...SCRAPS), fc.noBias(fc.nat())),
});

/** A description in which some pieces give way to scraps, or to others of its own pieces. */
const damaged = fc
  .tuple(fc.constantFrom("heron", "mole"), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([name, edits]) => {
    const pieces = fixture(`${name}.yaml`).match(PIECE);
    for (const { at, removed, added } of edits) {
      pieces.splice(
        at % pieces.length,
        removed,
        typeof added === "string" ? added : pieces[added % pieces.length],
      );
    }
    return [pieces.join(""), name];
  });

/** Returns whether the text was a CPU. */
function check(text, source) {
  const { system, diagnostics } = readDescription(text);
  expect(system === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
  const lines = splitLines(text);
  for (const { line, column, sourceLine, message } of diagnostics) {
    expect(sourceLine).toBe(lines[line - 1] ?? "");
    expect(column >= 1 && column <= sourceLine.length + 1, message).toBe(true);
    expect(message).not.toMatch(/undefined|\[object|NaN/);
  }
  if (!system) return false;
  const words = Array.from({ length: 32 }, (_, index) => (index * 0x1835) & 0xffff);
  const program = system.assembler.assemble(source).program ?? {
    origin: system.cpu.memory.origin,
    words,
  };
  const machine = new Machine(system.cpu);
  machine.load(program);
  machine.run({ instructions: 50 });
  disassemble(system.cpu, program);
  return true;
}

test("a damaged description gives errors at real places, or a CPU that works", () => {
  const outcomes = new Set();
  const property = fc.property(damaged, ([text, name]) => {
    outcomes.add(check(text, fixture(`${name}.asm`)));
  });
  fc.assert(property, { numRuns: 150 });
  expect(outcomes.size).toBe(2);
});

test("a heap of scraps is refused", () => {
  const scrap = fc.constantFrom(...SCRAPS, "name: ", "instructions: ", "\n  ");
  const heap = fc.array(scrap, { size: "medium" }).map((scraps) => scraps.join(""));
  fc.assert(
    fc.property(heap, (text) => !check(text, "")),
    { numRuns: 300 },
  );
});

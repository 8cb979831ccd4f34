import { assembleOrThrow } from "@scrapyard/asm";
import { loadSystem } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { locate, parseTarget } from "./targets.ts";

async function finder(isa, source = "") {
  const system = await loadSystem(isa);
  const names = { system, program: assembleOrThrow(system.assembler, source) };
  return (text) => {
    const location = locate(names, parseTarget(names, text, "memory"));
    return location.name ?? location.address;
  };
}

test("a name is never taken for an address, nor a label for a flag", async () => {
  const find = await finder("scrap", ".equ SLOT 0x3ff4\nhalt\nn: .word 1\nbeef: .word 2");
  expect(["BEEF", "[n]", "$n", "slot", "0xa", "1f", "#10"].map(find)).toEqual([
    3,
    2,
    "n",
    0x3ff4,
    10,
    31,
    10,
  ]);
  expect(() => find("a")).toThrow('"a" is not a register or a label; for the address, write 0xa');
  expect(() => find("n")).toThrow("write $n or [n]");
});

test("a register is found as the dialect writes it", async () => {
  expect(["$h0", "$a", "$H1@9"].map(await finder("schwap", "nop"))).toEqual(["h0", "t2", "h1@9"]);
  expect(["fp", "x2"].map(await finder("minirisc", "addi t0, 1"))).toEqual(["s0", "sp"]);
  expect(["table", ".table"].map(await finder("cr16", "NOP\n.table\n7"))).toEqual([1, 1]);
});

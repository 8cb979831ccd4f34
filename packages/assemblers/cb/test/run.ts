import { assembleOrThrow } from "@scrapyard/asm";
import { schwapAssembler } from "@scrapyard/asm-schwap";
import { Machine } from "@scrapyard/cpu";
import { formatDiagnostic } from "@scrapyard/text";
import { expect } from "vitest";
import { compile } from "../src/index.ts";

export function assemblyOf(source) {
  const { assembly, diagnostics } = compile(source);
  expect(diagnostics.map(formatDiagnostic)).toEqual([]);
  return assembly;
}

export function runAssembly(assembly, registers = {}) {
  const machine = new Machine(schwapAssembler.cpu);
  machine.load(assembleOrThrow(schwapAssembler, assembly));
  for (const [name, value] of Object.entries(registers)) machine.setRegister(name, value);
  expect(machine.run({ instructions: 2e7 })).toBe("halt");
  expect(machine.getRegister("sp")).toBe(registers.sp ?? 65535);
  return machine;
}

/** The first values that main has returned, signed. */
export function resultsOf(machine, count) {
  return Array.from({ length: count }, (_, n) => (machine.getRegister(`h${n}@9`) << 16) >> 16);
}

export function run(source) {
  return resultsOf(runAssembly(assemblyOf(source)), 1)[0];
}

export const inMain = (body) => `int main() { ${body} }`;

/** `count` texts, joined. */
export const repeat = (count, text, separator = "\n") =>
  Array.from({ length: count }, (_, n) => text(n)).join(separator);

import { readFileSync } from "node:fs";
import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import { formatDiagnostic } from "@scrapyard/text";
import { expect } from "vitest";
import { readDescription } from "../src/index.ts";

export const fixture = (name) => readFileSync(new URL(`cpus/${name}`, import.meta.url), "utf8");

/** The system of a description that must draw no message. */
export function systemOf(text) {
  const { system, diagnostics } = readDescription(text);
  expect(diagnostics.map(formatDiagnostic)).toEqual([]);
  return system;
}

export function load({ cpu, assembler }, source, options) {
  const machine = new Machine(cpu, options);
  machine.load(assembleOrThrow(assembler, source));
  return machine;
}

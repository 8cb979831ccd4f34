import { toWord } from "@scrapyard/core-bus";
import type { Assembly } from "./assembly.ts";
import { checkLayout, type Fragment } from "./layout.ts";
import { withTables } from "./lazy-tables.ts";
import type { AssemblyResult, Program } from "./program.ts";
import { checkDataAtStart } from "./sections.ts";
import { mapSource } from "./source-map.ts";

/** Encodes all that fits in memory, so that every line's errors are found. */
function encodeAll(assembly: Assembly, fragments: readonly Fragment[], capacity: number): number[] {
  const words: number[] = [];
  for (const fragment of fragments) {
    const { size, offset, address } = fragment;
    if (size === 0 || assembly.diagnostics.hasFailed(fragment.token.source)) continue;
    if (offset + size > capacity) break;
    assembly.diagnostics.attempt(() => {
      const encoded = fragment.encode(address);
      if (encoded.length !== size)
        throw new Error(`a fragment of ${size} words gave ${encoded.length}`);
      while (words.length < offset) words.push(0);
      for (const word of encoded) words.push(toWord(word));
    });
  }
  return words;
}

type DataPart = Pick<Program, "data" | "dataSymbols">;

/** What `.data` puts into a separate data memory. */
function linkData(assembly: Assembly): DataPart {
  const { cpu, dataFragments, diagnostics, symbols } = assembly;
  const memory = cpu.memory.data;
  if (!memory) return {};
  checkLayout(dataFragments, memory.capacity, diagnostics, "the data");
  const words = encodeAll(assembly, dataFragments, memory.capacity);
  const data = new Map<number, number>();
  for (const { address, offset, size } of dataFragments) {
    for (const [index, word] of words.slice(offset, offset + size).entries()) {
      data.set(memory.advance(address, index), word);
    }
  }
  return { data, dataSymbols: symbols.namesOf(new Set(dataFragments)) };
}

function buildProgram(
  assembly: Assembly,
  words: readonly number[],
  dataPart: DataPart,
  chosenEntry: number | undefined,
): Program {
  const { fragments, entry, presets, symbols, origin } = assembly;
  const first: Fragment | undefined = entry ? undefined : fragments.find(({ size }) => size > 0);
  const loadable = {
    origin: first?.address ?? origin,
    entry: chosenEntry ?? (entry ?? first)?.address ?? origin,
    words: words.slice(first?.offset),
    presets,
    ...dataPart,
  };
  return withTables(loadable, {
    constants: () => symbols.constants(),
    symbols: () => symbols.addresses(),
    lines: () => mapSource(assembly, words, dataPart.data),
  });
}

/** The last steps of every dialect: lays out, encodes, and gathers the result. */
export function link(assembly: Assembly): AssemblyResult {
  const { cpu, diagnostics, fragments, origin } = assembly;
  const capacity = cpu.memory.capacity - (origin - cpu.memory.origin) / cpu.memory.step;
  assembly.layOut();
  checkLayout(fragments, capacity, diagnostics);
  assembly.lateConstants.settle(diagnostics);
  const words = encodeAll(assembly, fragments, capacity);
  const dataPart = linkData(assembly);
  checkDataAtStart(assembly);
  let chosenEntry: number | undefined;
  diagnostics.attempt(() => {
    chosenEntry = assembly.chosenEntry?.();
  });
  return {
    program: diagnostics.failed ? undefined : buildProgram(assembly, words, dataPart, chosenEntry),
    diagnostics: diagnostics.sorted(assembly.lines),
  };
}

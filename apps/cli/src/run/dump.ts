import { hexWord } from "@scrapyard/core-bus";
import { dataMemoryOf, type Machine } from "@scrapyard/cpu";
import { UserError } from "../errors.ts";
import type { Addresses } from "./addresses.ts";

/** Words to show, by the address of the first. */
export interface DumpRow {
  readonly address: number;
  readonly words: readonly number[];
}

/** The addresses of a `--dump-range`, in order. */
export type DumpRange = readonly number[];

const WORDS_PER_ROW = 8;
const LAST_ADDRESS = 0xffff;

/** Reads `first-last`, or one address. */
export function parseDumpRange(known: Addresses, text: string): DumpRange {
  const { memory } = known;
  const bounds = text.split(/-|:|\.\./).map((bound) => known.find(bound) ?? Number.NaN);
  const [first, last = first] = bounds;
  if (bounds.length > 2 || !(first <= last && last <= LAST_ADDRESS)) {
    throw new UserError(
      `--dump-range ${text}: write it as first-last, such as 0x100-0x11f, with labels or addresses from 0 to ${LAST_ADDRESS}`,
    );
  }
  const addresses: number[] = [];
  // Some memories wrap round at their end.
  for (
    let next = first;
    next <= last && next > (addresses.at(-1) ?? -1);
    next = memory.advance(next, 1)
  )
    addresses.push(next);
  return addresses;
}

function rowsOf(machine: Machine, addresses: DumpRange): DumpRow[] {
  return Array.from({ length: Math.ceil(addresses.length / WORDS_PER_ROW) }, (_, row) => {
    const own = addresses.slice(row * WORDS_PER_ROW, (row + 1) * WORDS_PER_ROW);
    return { address: own[0], words: own.map((address) => machine.readData(address)) };
  });
}

/** The rows of the ranges or, without any, every row of memory that is not all zeros. */
export function dumpMemory(machine: Machine, ranges: readonly DumpRange[]): DumpRow[] {
  if (ranges.length > 0) return ranges.flatMap((range) => rowsOf(machine, range));
  const everywhere = Array.from(machine.state.data ?? machine.state.memory, (_, index) =>
    dataMemoryOf(machine.cpu).addressOf(index),
  );
  return rowsOf(machine, everywhere).filter(({ words }) => words.some(Boolean));
}

export function formatDumpRow({ address, words }: DumpRow): string {
  return `${hexWord(address)}: ${words.map(hexWord).join(" ")}`;
}

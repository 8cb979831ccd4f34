import { ADDRESSES } from "../design.ts";
import { LIMITS } from "../limits.ts";
import type { Area } from "./encoding.ts";

/** Between areas, so that their starts do not compete for the same lines of the cache. */
const GAP = 576;
let end = 0;

function area(scale: Area["scale"], length: number): Area {
  const offset = end;
  end += (length << scale) + GAP;
  return { offset, scale, length };
}

/** What generated code keeps in variables while it runs, by their place in `AREA.control`. */
export const CONTROL = { pc: 0, instructions: 1, cycles: 2, writes: 3, lastWrite: 4 } as const;

/** Memory is copied back in pages of 2 to this power of words. */
export const PAGE_BITS = 10;

/** What a generated function returns. It has declined if the instruction at `pc` is not for it. */
export const OUTCOME = { stopped: 0, declined: 1 } as const;

/** In place of the value to write, for an access to the bus that reads. */
export const READ = -1;
/** An access gives the word read, with the bit `last` if the run must end; or else `refused`. */
export const ANSWER = { last: 0x10000, refused: -1 } as const;

/** Where everything lies in a workspace's WebAssembly memory. */
export const AREA = {
  control: area(2, 8),
  /** With room for a masked index to overshoot the last file. */
  cells: area(2, LIMITS.registers + LIMITS.fileSize),
  /** For each page: 1 if it has been written. */
  dirty: area(0, (2 * ADDRESSES) >> PAGE_BITS),
  /** Main memory, and then any data memory. */
  memory: area(1, 2 * ADDRESSES),
  /** For each word of memory: 1 if a translation depends on it. */
  translated: area(0, 2 * ADDRESSES),
  /** For each instruction word: its row, counted from 1, or 0 if it is illegal or not yet met. */
  rows: area(1, ADDRESSES),
  /** For each address: its word's index, where the map is not plain. */
  map: area(1, ADDRESSES),
  /** For each address: not 0 if the interpreter stops there, for a breakpoint or a tree. */
  stops: area(0, ADDRESSES),
  /** For each address: the number of the tree that starts there, counted from 1, or 0. */
  entries: area(1, ADDRESSES),
  /** For each address: how often the interpreter has run it, and how often it has jumped there. */
  runs: area(2, ADDRESSES),
  arrivals: area(2, ADDRESSES),
} as const;

/** The size of that memory, in WebAssembly's pages. */
export const MEMORY_PAGES: number = Math.ceil(end / 0x10000);

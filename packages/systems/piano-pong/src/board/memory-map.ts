import { assembleOrThrow } from "@scrapyard/asm";
import { scrapAssembler } from "@scrapyard/asm-scrap";
import { GAME_SOURCES } from "../sources.ts";

const FILE = "memory-map.asm";

/** Stands behind the map's own names, so that a misspelt one is an error and not `undefined`. */
const unknownNames = new Proxy(
  {},
  {
    get(_target, name) {
      throw new ReferenceError(`${FILE} has no constant ${String(name)}`);
    },
  },
);

const { constants } = assembleOrThrow(scrapAssembler, GAME_SOURCES[FILE], { file: FILE });

/** The constants of `programs/memory-map.asm`, which is the one source of the board's addresses. */
export const MAP: Readonly<Record<string, number>> = Object.setPrototypeOf(
  Object.fromEntries(constants),
  unknownNames,
);

/** Reads a word of memory. Any number is an address, as memory repeats. */
export type ReadWord = (address: number) => number;

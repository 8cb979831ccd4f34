import type { System } from "@scrapyard/system";

// Loaded on demand, so that a command or a page pays only for the CPUs that it uses.
const ENTRIES: Readonly<Record<string, () => Promise<{ system: System }>>> = {
  scrap: () => import("./systems/scrap/index.ts"),
  cr16: () => import("./systems/cr16/index.ts"),
  hopper: () => import("./systems/hopper/index.ts"),
  schwap: () => import("./systems/schwap/index.ts"),
  jahs: () => import("./systems/jahs/index.ts"),
  acc3t: () => import("./systems/acc3t/index.ts"),
  lime: () => import("./systems/lime/index.ts"),
  minirisc: () => import("./systems/minirisc/index.ts"),
};

/** The ids of the CPUs in the catalogue. */
export const ISA_IDS: readonly string[] = Object.keys(ENTRIES);

/** One entry of the catalogue. Rejects with a RangeError if there is none with that id. */
export async function loadSystem(id: string): Promise<System> {
  if (!Object.hasOwn(ENTRIES, id)) {
    throw new RangeError(`there is no ISA "${id}"; the ISAs are ${ISA_IDS.join(", ")}`);
  }
  return (await ENTRIES[id]()).system;
}

/** The whole catalogue, in the order of {@link ISA_IDS}. */
export function loadCatalogue(): Promise<System[]> {
  return Promise.all(ISA_IDS.map(loadSystem));
}

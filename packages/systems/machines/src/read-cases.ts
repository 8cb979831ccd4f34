import {
  type CaseFile,
  type ReadCasesOptions,
  readCases as readForSystems,
} from "@scrapyard/checks";
import { ISA_IDS, loadSystem } from "./catalogue.ts";

/** Reads a case file, whose cases may name any CPU of the catalogue. */
export function readCases(text: string, options: ReadCasesOptions = {}): Promise<CaseFile> {
  return readForSystems(text, { catalogue: { ids: ISA_IDS, load: loadSystem }, ...options });
}

import type { Loadable } from "@scrapyard/cpu";
import type { OpenedProgram } from "@scrapyard/machines";
import type { Diagnostic } from "@scrapyard/text";
import { sayDiagnostics } from "../io/output.ts";
import type { Addresses } from "./addresses.ts";

const NEVER_USED = /^"(.+)" is never used/;
const NEVER_STORED = /^"(.+?)" is read and never stored/;

/** Whether a warning must wait for the flags, which may use or store the name that it is about. */
export function dependsOnFlags({ message }: Diagnostic): boolean {
  return NEVER_USED.test(message) || NEVER_STORED.test(message);
}

/** Prints those of these warnings that still hold, now that the flags have been read. */
export function warnOfIdleNames(
  { diagnostics, program }: OpenedProgram,
  addresses: readonly Addresses[],
  presets: readonly Loadable[],
): void {
  const isAnswered = ({ message }: Diagnostic): boolean => {
    const label = NEVER_USED.exec(message)?.[1];
    if (label !== undefined) return addresses.some(({ usedLabels }) => usedLabels.has(label));
    const address = program?.symbols.get(NEVER_STORED.exec(message)?.[1] ?? "");
    return address !== undefined && presets.some((each) => each.presets?.has(address));
  };
  sayDiagnostics(diagnostics.filter((each) => dependsOnFlags(each) && !isAnswered(each)));
}

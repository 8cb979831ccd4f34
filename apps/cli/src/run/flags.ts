import type { Engine } from "@scrapyard/cpu";
import type { ImageFormat, InputFormat } from "@scrapyard/memory-image";
import type { ProgramFlags } from "../file-options.ts";

/** How many instructions a run may take when the user gives no limit. */
export const DEFAULT_LIMIT = 50_000_000;
/** The same while it is traced or recorded, which writes some bytes for each. */
export const RECORDING_LIMIT = 1_000_000;

/** The flags of `run`. */
export interface RunFlags extends ProgramFlags {
  readonly engine?: Engine;
  readonly set?: readonly string[];
  readonly setMemory?: readonly string[];
  readonly load?: readonly string[];
  readonly loadFormat?: InputFormat;
  readonly until?: readonly string[];
  readonly maxInstructions?: number;
  readonly seconds?: number;
  readonly json?: boolean;
  readonly trace?: boolean;
  readonly vcd?: string;
  readonly dump?: boolean;
  readonly dumpRange?: readonly string[];
  readonly dumpFile?: string;
  readonly dumpFormat?: ImageFormat;
  readonly board?: boolean;
  readonly on?: string;
  readonly control?: readonly string[];
  readonly at?: readonly string[];
  readonly kernel?: boolean;
  readonly printAssembly?: boolean;
}

/** With a limit of the user's own, a run goes on as the hardware does, also through empty memory. */
export function hasOwnLimit(flags: RunFlags): boolean {
  return flags.maxInstructions !== undefined || flags.seconds !== undefined;
}

import type { Cpu } from "@scrapyard/cpu";
import { ISA_IDS, type Kernel, loadSystem, type System } from "@scrapyard/machines";
import { didYouMean } from "@scrapyard/text";
import { UserError } from "./errors.ts";

const SCRIPT = /\.[cm]?[jt]s$/i;
const LOOKS_LIKE_A_FILE = /[/\\]|\.(ya?ml|json|txt)$/i;

/** Node also imports a file that has no extension. */
const isScriptByAnotherName = (isa: string): boolean => /[/\\][^./\\]*$/.test(isa);

/** The system that `--isa` names: one of the catalogue, or a file with a CPU of the user's own. */
export async function resolveIsa(isa: string | undefined): Promise<System> {
  const known = `the ISAs are ${ISA_IDS.join(", ")}`;
  if (isa === undefined) throw new UserError(`Name the CPU with --isa; ${known}`);
  const id = isa.toLowerCase();
  if (ISA_IDS.includes(id)) return loadSystem(id);
  if (SCRIPT.test(isa) || isScriptByAnotherName(isa))
    return (await import("./own-cpu.ts")).loadOwnCpu(isa);
  if (LOOKS_LIKE_A_FILE.test(isa)) return (await import("./cpu-file.ts")).loadCpuFile(isa);
  throw new UserError(`There is no ISA "${isa}"; ${known}${didYouMean(isa, ISA_IDS)}`);
}

/** The file that `--isa` names, unless that is a CPU of the catalogue. */
export function cpuFileOf(isa: string | undefined): string | undefined {
  return isa === undefined || ISA_IDS.includes(isa.toLowerCase()) ? undefined : isa;
}

/** Throws a `UserError` unless the CPU can run clock by clock, as `flag` asks. */
export function requireHardware({ hardware, name }: Cpu, flag: string): void {
  if (!hardware) {
    throw new UserError(
      `${flag} needs a control unit and a datapath, and ${name} has none yet; without it, the fast engine runs`,
    );
  }
}

/** The system's kernel, for `--kernel`. Throws a `UserError` if it has none. */
export function requireKernel({ kernel, cpu }: System): Kernel {
  if (!kernel) throw new UserError(`--kernel: ${cpu.name} has no kernel`);
  return kernel;
}

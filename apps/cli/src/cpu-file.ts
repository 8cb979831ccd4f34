import { readDescription } from "@scrapyard/description";
import type { System } from "@scrapyard/machines";
import { UserError } from "./errors.ts";
import { readTextFile } from "./io/input.ts";
import { sayDiagnostics } from "./io/output.ts";
import { counted } from "./layout.ts";

/** Loads `--isa ./my-cpu.yaml`. Prints its diagnostics; errors then throw. */
export function loadCpuFile(path: string): System {
  const { file, text } = readTextFile(path);
  const { system, diagnostics } = readDescription(text, { file });
  sayDiagnostics(diagnostics);
  if (!system) throw new UserError(`${counted(diagnostics.length, "error")} in ${file}`);
  return system;
}

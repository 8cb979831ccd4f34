import { logLines, verifyLog } from "@scrapyard/checks";
import { EXIT_PROGRAM_WRONG, EXIT_UNUSABLE, UserError } from "../errors.ts";
import { nameOf, streamUserFile } from "../io/input.ts";
import { print, say } from "../io/output.ts";
import { openProgramFile, requireInstructions, sayEntryNotes } from "../open-program.ts";
import { resolveIsa } from "../resolve-isa.ts";
import { Addresses } from "../run/addresses.ts";
import type { RunFlags } from "../run/flags.ts";
import { dependsOnFlags, warnOfIdleNames } from "../run/name-warnings.ts";
import { readPresets } from "../run/presets.ts";
import { setUp } from "../run/set-up.ts";
import { formatVerdict, verdictAsJson, warnOfNames } from "../verify/report.ts";

interface VerifyFlags extends RunFlags {
  readonly log: string;
  readonly ignore?: readonly string[];
  readonly ignoreAfterHalt?: boolean;
}

export async function verifyFile(path: string, flags: VerifyFlags): Promise<void> {
  if (path === "-" && flags.log === "-") {
    throw new UserError("The program and the log cannot both be standard input");
  }
  const system = await resolveIsa(flags.isa);
  const opened = await openProgramFile(system, path, flags, dependsOnFlags);
  requireInstructions(opened);
  sayEntryNotes(opened);
  const addresses = new Addresses(system.cpu, opened.program, "data");
  const presets = readPresets(flags, addresses);
  warnOfIdleNames(opened, [addresses], presets);
  const { machine, loaded } = setUp(system, opened.loadable, presets, flags, undefined);
  const verdict = streamUserFile(flags.log, (chunks) =>
    verifyLog(system, machine, logLines(chunks), { ...flags, loaded }),
  );

  const context = { system, opened, machine, log: nameOf(flags.log) };
  if (verdict.result === "unknown-names") process.exitCode = EXIT_UNUSABLE;
  else if (!verdict.passed) process.exitCode = EXIT_PROGRAM_WRONG;
  if (verdict.unknownNames.length > 0) say(warnOfNames(context, verdict));
  print(flags.json ? verdictAsJson(context, verdict) : formatVerdict(context, verdict));
}

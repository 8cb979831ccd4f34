import { resolve } from "node:path";
import { GuardedRun, ProgramGuard } from "@scrapyard/machines";
import { EXIT_PROGRAM_WRONG, UserError } from "../errors.ts";
import { print, say, standardOutput } from "../io/output.ts";
import {
  openProgramFile,
  requireInstructions,
  sayEntryNotes,
  type UsableProgram,
} from "../open-program.ts";
import { resolveIsa } from "../resolve-isa.ts";
import { Addresses } from "../run/addresses.ts";
import { drive, type Ending } from "../run/drive.ts";
import { dumpMemory, parseDumpRange } from "../run/dump.ts";
import { explainDefaultLimit, explainFault, explainLeaving, type Mishap } from "../run/explain.ts";
import { DEFAULT_LIMIT, hasOwnLimit, RECORDING_LIMIT, type RunFlags } from "../run/flags.ts";
import { dependsOnFlags, warnOfIdleNames } from "../run/name-warnings.ts";
import { formatOutcome, outcomeAsJson } from "../run/report.ts";
import { setUp } from "../run/set-up.ts";

const BATCHES = { fast: 1 << 21, cycle: 1 << 17, recorded: 1000 } as const;

function printAssembly({ name, assembly }: UsableProgram): void {
  if (assembly === undefined) {
    throw new UserError(`${name}: a memory image has no source; scrapyard disasm makes one`);
  }
  standardOutput.write(assembly);
}

function checkOutputs({ dumpFile, dumpFormat, trace, vcd }: RunFlags): void {
  if (dumpFormat && dumpFile === undefined) {
    throw new UserError("--dump-format needs --dump-file; - is standard output");
  }
  if (dumpFile === undefined) return;
  const isWaveform = vcd !== undefined && resolve(dumpFile) === resolve(vcd);
  if (isWaveform || (dumpFile === "-" && trace)) {
    throw new UserError(
      `--dump-file ${dumpFile}: ${isWaveform ? "--vcd" : "--trace"} writes there too; name another file`,
    );
  }
}

/** What to say of an ending that means that the program is wrong. */
function explainerOf(ending: Ending, flags: RunFlags): ((mishap: Mishap) => string) | undefined {
  if (ending === "fault") return explainFault;
  if (ending === "left-program") return explainLeaving;
  return ending === "limit" && !hasOwnLimit(flags) ? explainDefaultLimit : undefined;
}

export async function runFile(path: string, flags: RunFlags): Promise<void> {
  const { dumpFile, until = [] } = flags;
  checkOutputs(flags);
  const system = await resolveIsa(flags.isa);
  const opened = await openProgramFile(system, path, flags, dependsOnFlags);
  if (flags.printAssembly) return printAssembly(opened);
  requireInstructions(opened);
  sayEntryNotes(opened);
  const addresses = new Addresses(system.cpu, opened.program);
  const dataAddresses = new Addresses(system.cpu, opened.program, "data");
  const ranges = (flags.dumpRange ?? []).map((range) => parseDumpRange(dataAddresses, range));
  const breakpoints = until.map((place) => addresses.require(`--until ${place}`, place));
  const presets =
    flags.load || flags.setMemory
      ? (await import("../run/presets.ts")).readPresets(flags, dataAddresses)
      : [];
  warnOfIdleNames(opened, [addresses, dataAddresses], presets);
  if (dumpFile !== undefined || flags.vcd !== undefined) {
    const { protectInputs } = await import("../io/protect-inputs.ts");
    protectInputs(path, opened, flags.isa, [dumpFile, flags.vcd]);
  }
  const writeDump =
    dumpFile === undefined
      ? undefined
      : (await import("../run/dump-file.ts")).openDumpFile(dumpFile, flags);

  // Where standard output is free, a console's text goes there at once, so none of it is lost.
  let lastConsoleText: string | undefined;
  const streamConsole = (text: string): void => {
    if (run.isReplaying) return;
    standardOutput.write(text);
    lastConsoleText = text;
  };
  const outputHasFile = flags.vcd === "-" || dumpFile === "-";
  const outputIsTaken = flags.json || flags.trace || outputHasFile;
  const bench = setUp(
    system,
    opened.loadable,
    presets,
    flags,
    outputIsTaken ? undefined : streamConsole,
  );
  const { machine, board, loaded } = bench;
  const isScripted = flags.seconds !== undefined || flags.at !== undefined;
  const script = isScripted
    ? new (await import("../run/script.ts")).Script(bench, flags)
    : undefined;
  const isRecorded = flags.trace || flags.vcd !== undefined;
  const recording = isRecorded
    ? (await import("../run/recording.ts")).record(machine, flags)
    : undefined;
  const guard = hasOwnLimit(flags) ? undefined : new ProgramGuard(system, machine, loaded);
  const run = new GuardedRun(machine, { guard, board, breakpoints, step: recording?.step });
  const driver = {
    batch: BATCHES[recording ? "recorded" : machine.engine],
    run: (instructions: number) =>
      script?.run((limits) => run.run(limits), instructions) ?? run.run({ instructions }),
    isDone: () => script?.isTimeUp ?? false,
  };
  const defaultLimit = recording ? RECORDING_LIMIT : DEFAULT_LIMIT;
  const limit =
    flags.maxInstructions ?? (hasOwnLimit(flags) ? Number.POSITIVE_INFINITY : defaultLimit);
  const streamsToTerminal = (flags.trace || flags.vcd === "-") && process.stdout.isTTY;
  const ending = await drive(machine, driver, limit, !streamsToTerminal);
  recording?.finish();

  writeDump?.(machine, ranges);
  const showsDump = flags.dump || (ranges.length > 0 && !writeDump);
  const dump = showsDump ? dumpMemory(machine, ranges) : undefined;
  if (lastConsoleText) print(lastConsoleText.endsWith("\n") ? "" : "\n");
  const devices = board?.views().filter(({ kind }) => outputIsTaken || kind !== "console");
  const outcome = { machine, ending, devices, dump };
  const report = outputHasFile ? say : print;
  report(flags.json ? outcomeAsJson(outcome) : formatOutcome(outcome));
  script?.finish();
  if (ending === "halt" && until.length > 0) {
    say(`note: the program halted without reaching ${until.join(" or ")}`);
  }
  const explanation = explainerOf(
    ending,
    flags,
  )?.({
    system,
    machine,
    opened,
    flags,
    recent: run.recent(),
  });
  if (explanation) throw new UserError(explanation, EXIT_PROGRAM_WRONG);
}

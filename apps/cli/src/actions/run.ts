import { hexWord } from "@scrapyard/core-bus";
import { disassembleAt, type Machine } from "@scrapyard/cpu";
import type { System } from "@scrapyard/machines";
import { EXIT_PROGRAM_WRONG, UserError } from "../errors.ts";
import { print, say, standardOutput } from "../io/output.ts";
import { counted } from "../layout.ts";
import { openProgramFile, type UsableProgram } from "../open-program.ts";
import { resolveIsa } from "../resolve-isa.ts";
import { type Driver, drive } from "../run/drive.ts";
import { dumpMemory, parseDumpRange } from "../run/dump.ts";
import { DEFAULT_LIMIT, RECORDING_LIMIT, type RunFlags } from "../run/flags.ts";
import { formatOutcome, outcomeAsJson } from "../run/report.ts";
import { setUp } from "../run/set-up.ts";

const BATCHES = { fast: 1 << 21, cycle: 1 << 17 } as const;

function plainDriver(machine: Machine): Driver {
  return { batch: BATCHES[machine.engine], run: (instructions) => machine.run({ instructions }) };
}

function printAssembly({ name, assembly }: UsableProgram): void {
  if (assembly === undefined) {
    throw new UserError(`${name}: a memory image has no source; scrapyard disasm makes one`);
  }
  standardOutput.write(assembly);
}

/** Names the fault and the instruction, and its line where it is still as it was assembled. */
function describeFault(machine: Machine, { name, kind, program }: UsableProgram): string {
  const { pc, state, cpu } = machine;
  const lines = kind === "assembly" ? program?.lines : undefined;
  const line = lines?.find(
    ({ address, words, line }) =>
      line > 0 && pc >= address && pc < cpu.memory.advance(address, words.length),
  );
  const place = line ? `${line.file}:${line.line}` : name;
  return `${place}: ${state.fault} fault at 0x${hexWord(pc)}: ${disassembleAt(machine, pc).text}`;
}

function describeDefaultLimit({ kernel }: System, limit: number, flags: RunFlags): string {
  const hint = kernel && !flags.kernel ? ` If it calls ${kernel.name}, give --kernel.` : "";
  return `The program has not halted within the default limit of ${counted(limit, "instruction")}; --max-instructions sets another.${hint}`;
}

export async function runFile(path: string, flags: RunFlags): Promise<void> {
  const system = await resolveIsa(flags.isa);
  const ranges = (flags.dumpRange ?? []).map((range) => parseDumpRange(system.cpu, range));
  const opened = await openProgramFile(system, path, flags);
  if (flags.printAssembly) return printAssembly(opened);
  if (opened.loadable.words.length === 0)
    throw new UserError(`${opened.name}: there is no instruction to run`);
  for (const note of opened.notes ?? []) say(`note: ${note}; --entry sets another`);

  // Where standard output is free, a console's text goes there at once, so none of it is lost.
  let lastConsoleText: string | undefined;
  const streamConsole = (text: string): void => {
    standardOutput.write(text);
    lastConsoleText = text;
  };
  const outputIsTaken = flags.json || flags.trace || flags.vcd === "-";
  const { machine, board } = setUp(
    system,
    opened.loadable,
    flags,
    outputIsTaken ? undefined : streamConsole,
  );
  const isRecorded = flags.trace || flags.vcd !== undefined;
  const recording = isRecorded
    ? (await import("../run/recording.ts")).record(machine, path, flags)
    : undefined;
  const limit = flags.maxInstructions ?? (recording ? RECORDING_LIMIT : DEFAULT_LIMIT);
  const streamsToTerminal = (flags.trace || flags.vcd === "-") && process.stdout.isTTY;
  const ending = await drive(machine, recording ?? plainDriver(machine), limit, !streamsToTerminal);
  recording?.finish();

  const dump = flags.dump || ranges.length > 0 ? dumpMemory(machine, ranges) : undefined;
  if (lastConsoleText) print(lastConsoleText.endsWith("\n") ? "" : "\n");
  const devices = board?.views().filter(({ kind }) => outputIsTaken || kind !== "console");
  const outcome = { machine, ending, devices, dump };
  const report = flags.vcd === "-" ? say : print;
  report(flags.json ? outcomeAsJson(outcome) : formatOutcome(outcome));
  if (ending === "fault") throw new UserError(describeFault(machine, opened), EXIT_PROGRAM_WRONG);
  if (ending === "limit" && flags.maxInstructions === undefined) {
    throw new UserError(describeDefaultLimit(system, limit, flags), EXIT_PROGRAM_WRONG);
  }
}

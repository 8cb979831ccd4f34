import { hexWord } from "@scrapyard/core-bus";
import { type Disassembly, disassembleAt, type Machine } from "@scrapyard/cpu";
import { howToHalt, type System } from "@scrapyard/machines";
import { counted } from "../layout.ts";
import type { UsableProgram } from "../open-program.ts";
import { instructionLines, sourceOf } from "../source-places.ts";
import type { RunFlags } from "./flags.ts";

/** A run that has gone wrong. */
export interface Mishap {
  readonly system: System;
  readonly machine: Machine;
  readonly opened: UsableProgram;
  readonly flags: RunFlags;
  /** The last few instructions, oldest first. */
  readonly recent: readonly Disassembly[];
}

function lastInstructions(mishap: Mishap): string[] {
  const rows = instructionLines(mishap, mishap.recent);
  return rows.length > 0 ? ["The last instructions that ran:", ...rows] : [];
}

function kernelHint({ system: { kernel }, flags }: Mishap): string {
  return kernel && !flags.kernel ? ` If it calls ${kernel.name}, give --kernel.` : "";
}

/** Names the fault, the instruction and its line, and how the program came there. */
export function explainFault(mishap: Mishap): string {
  const { machine, opened } = mishap;
  const { pc, state } = machine;
  const source = sourceOf(mishap, pc);
  const place = source?.place ?? opened.name;
  const isOutside = opened.program && !source;
  return [
    `${place}: ${state.fault} fault at 0x${hexWord(pc)}: ${disassembleAt(machine, pc).text}`,
    ...lastInstructions(mishap),
    ...(isOutside
      ? [`No line of the source made that word; it may be data. ${howToHalt(mishap.system)}`]
      : []),
  ].join("\n");
}

/** Names the last line that ran, and says how this CPU halts. */
export function explainLeaving(mishap: Mishap): string {
  const { machine, opened, recent, system } = mishap;
  // A kernel returns to the word after its call, which may be too long ago to be among the recent.
  const caller = mishap.flags.kernel
    ? sourceOf(mishap, machine.cpu.memory.advance(machine.pc, -1))
    : undefined;
  const source = recent.map(({ address }) => sourceOf(mishap, address)).findLast(Boolean) ?? caller;
  const last = recent.at(-1);
  const after = source
    ? `"${source.code}"`
    : last && `"${last.text}" at 0x${hexWord(last.address)}`;
  const when = after ? `after ${after}` : "before its first instruction";
  return [
    `${source?.place ?? opened.name}: the run left the program ${when}: nothing was loaded or written at 0x${hexWord(machine.pc)}`,
    ...lastInstructions(mishap),
    howToHalt(system) + (machine.pc < opened.loadable.origin ? kernelHint(mishap) : ""),
    "With --max-instructions it runs on through empty memory, as the hardware does.",
  ].join("\n");
}

export function explainDefaultLimit(mishap: Mishap): string {
  const limit = counted(mishap.machine.state.instructions, "instruction");
  const { on, at } = mishap.flags;
  const timeHint = on || at ? " For firmware that runs for ever, give --seconds." : "";
  return [
    `The program has not halted within the default limit of ${limit}; --max-instructions sets another.${kernelHint(mishap)}${timeHint}`,
    ...lastInstructions(mishap),
    `${howToHalt(mishap.system)} --until stops at a label or an address.`,
  ].join("\n");
}

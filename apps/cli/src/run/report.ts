import { hexWord } from "@scrapyard/core-bus";
import type { Machine, Register } from "@scrapyard/cpu";
import type { DeviceView } from "@scrapyard/machines";
import { counted, formatTable } from "../layout.ts";
import type { Ending } from "./drive.ts";
import { type DumpRow, formatDumpRow } from "./dump.ts";

/** How a run has ended, and what was asked to be shown. */
export interface Outcome {
  readonly machine: Machine;
  readonly ending: Ending;
  readonly devices: readonly DeviceView[] | undefined;
  readonly dump: readonly DumpRow[] | undefined;
}

const HEADLINES: Readonly<Record<Ending, string>> = {
  halt: "Halted",
  fault: "Faulted",
  limit: "Stopped at the limit",
  "left-program": "Left the program",
  until: "Stopped at the --until address",
  interrupted: "Interrupted",
};
const REGISTERS_PER_ROW = 4;

function formatRegisters(machine: Machine): string[] {
  const read = ({ name }: Register): number => machine.getRegister(name);
  const shown = machine.cpu.registers.filter((each) => each.role !== "banked" || read(each) !== 0);
  const words = shown
    .filter(({ bits }) => bits !== 1)
    .map((each) => [each.name, `0x${hexWord(read(each))} (${read(each)})`]);
  const flags = shown.filter(({ bits }) => bits === 1).map((each) => `${each.name}=${read(each)}`);
  const rows: string[][] = [];
  while (words.length > 0) rows.push(words.splice(0, REGISTERS_PER_ROW).flat());
  return [...formatTable(rows), ...(flags.length > 0 ? [flags.join("  ")] : [])];
}

function formatDevice(view: DeviceView): string[] {
  switch (view.kind) {
    case "lcd":
      return [`${view.label}:`, ...view.lines.map((line) => `|${line}|`)];
    case "console":
      return view.text ? [`${view.label}:`, view.text.replace(/\n$/, "")] : [];
    case "readout":
      return [`${view.label}: 0x${hexWord(view.value)} (${view.value})`];
    case "lights":
      return [`${view.label}: ${view.lit.map((isLit) => (isLit ? "●" : "·")).join("")}`];
    case "digits":
      return [`${view.label}: ${view.text}`];
  }
}

/** The outcome for people. */
export function formatOutcome({ machine, ending, devices = [], dump = [] }: Outcome): string {
  const { instructions, cycles } = machine.state;
  const headline = `${HEADLINES[ending]} after ${counted(instructions, "instruction")} and ${counted(cycles, "cycle")}`;
  return [
    [headline, ...formatRegisters(machine)],
    devices.flatMap(formatDevice),
    dump.map(formatDumpRow),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/** The outcome as one line of JSON. `memory` has the form that it has in case files. */
export function outcomeAsJson({ machine, ending, devices, dump }: Outcome): string {
  const { instructions, cycles, fault } = machine.state;
  return JSON.stringify({
    stop: ending,
    registers: machine.registers(),
    instructions,
    cycles,
    fault,
    devices: devices?.map((view) => ({ ...view, pixels: undefined, layout: undefined })),
    memory: dump && Object.fromEntries(dump.map(({ address, words }) => [address, words])),
  });
}

import type { Difference, Verdict } from "@scrapyard/checks";
import { hexWord } from "@scrapyard/core-bus";
import type { Disassembly, Machine } from "@scrapyard/cpu";
import { howToHalt, sourceLineAt } from "@scrapyard/system";
import { didYouMean, printable } from "@scrapyard/text";
import { counted, grouped } from "../layout.ts";
import { instructionLines, type SourceContext } from "../source-places.ts";

interface Context extends SourceContext {
  readonly machine: Machine;
  /** The log's name. */
  readonly log: string;
}

const LONGEST_QUOTE = 160;

const shortened = (text: string): string =>
  printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

/** A mistake in how the test bench prints, which would look like one in the CPU. */
function hintOn({ system }: Context, verdict: Verdict, difference: Difference): string | undefined {
  const { name, expected, logged } = difference;
  const { instructions, instruction, before } = verdict;
  if (/^[\da-fxz]*[xz][\da-fxz]*$/i.test(logged) && !/^0x[\da-f]{4,}$/i.test(logged)) {
    if (name === "pc" && instructions === 0) return "Print only once reset is over.";
    return "In Verilog, x is a bit that was never set or has two drivers, and z has no driver.";
  }
  if (/^\d+$/.test(logged) && [2, 10].some((base) => Number.parseInt(logged, base) === expected)) {
    return "If the log is in decimal or binary, print with %h.";
  }
  if (name !== "pc" || !instruction) return undefined;
  const pc = Number.parseInt(logged, 16);
  if (pc === before.at(-1)?.address) {
    return "So the instruction before it jumped to itself, or the log has a line for each clock; print only when an instruction ends.";
  }
  const next = system.cpu.memory.advance(instruction.address, instruction.words.length);
  if (instructions > 0) return "So the instruction before it went on to the wrong address.";
  return pc === next
    ? "pc= must be the address of the instruction that has finished, not of the next."
    : undefined;
}

function differenceLines(context: Context, verdict: Verdict): string[] {
  const { differences, logText } = verdict;
  const hint = verdict.result === "difference" && hintOn(context, verdict, differences[0]);
  return [
    ...differences.map(({ name, expected, logged }) => {
      const wanted = expected === undefined ? "no such write" : hexWord(expected);
      return `  ${name}: expected ${wanted}, the log has ${shortened(logged) || "no value"}`;
    }),
    ...(hint ? [`  ${hint}`] : []),
    "The log's line:",
    `  ${shortened(logText.trim())}`,
  ];
}

/** The instruction that the verdict is about, and those before it, in the same columns. */
function whereLines(context: Context, { instruction, before }: Verdict, title: string): string[] {
  if (!instruction) return [];
  const [own, ...earlier] = instructionLines(context, [instruction, ...before]);
  return [title, own, ...(earlier.length > 0 ? ["Before it, oldest first:", ...earlier] : [])];
}

function verdictLines(context: Context, verdict: Verdict): string[] {
  const { log, machine, system } = context;
  const { instructions, values, logLine } = verdict;
  const place = `${log}:${logLine}`;
  const count = counted(instructions, "instruction");
  const where = (title: string): string[] => whereLines(context, verdict, title);
  switch (verdict.result) {
    case "match": {
      const compared = values > 0 ? `and ${counted(values, "value")}` : "(it names only pc)";
      return [`The log agrees: ${count} ${compared}`];
    }
    case "difference":
      return [
        `${place}: instruction ${grouped(instructions + 1)} differs`,
        ...differenceLines(context, verdict),
        ...where("The instruction:"),
      ];
    case "runs-on":
      return [
        `${place}: the program halts after ${count}, but the log runs on`,
        ...differenceLines(context, verdict),
        ...where("The halt:"),
        "If your CPU is not meant to stop there, give --ignore-after-halt.",
      ];
    case "ends-early":
      return [
        `${place}: the log ends after ${count}, before the program does`,
        ...where("The next instruction:"),
        "The log must report the halt too. For a program that never halts, give --max-instructions.",
      ];
    case "fault":
      return [
        `${place}: after ${count}, the program has the fault ${machine.state.fault}`,
        ...where("The instruction:"),
      ];
    case "left-program":
      return [
        `${place}: after ${count}, the program has left its words without halting`,
        ...where("The last instruction:"),
        howToHalt(system),
      ];
    case "empty":
      return [
        `${log}: no line has pc=HEX, so nothing was compared`,
        'Print a line as each instruction ends: $display("pc=%h r1=%h", its_address, r1);',
      ];
    case "unknown-names":
      return [`${log}: none of its names is a register of ${system.cpu.name}, so this is no pass`];
  }
}

export function formatVerdict(context: Context, verdict: Verdict): string {
  return verdictLines(context, verdict).join("\n");
}

export function warnOfNames({ log, system: { cpu } }: Context, { unknownNames }: Verdict): string {
  const names = cpu.registers.map(({ name }) => name);
  const hint = didYouMean(unknownNames[0], names) || ".";
  const list = shortened(unknownNames.join(", "));
  return `${log}: warning: not compared, as ${cpu.name} has no such register: ${list}${hint} --ignore passes over a name quietly.`;
}

export function verdictAsJson({ system, opened: { program } }: Context, verdict: Verdict): string {
  const describe = ({ address, words, text }: Disassembly): object => {
    const source = program && sourceLineAt(system.cpu, program, address);
    return {
      pc: address,
      words,
      text,
      file: source?.file,
      line: source?.line,
      source: source?.text,
    };
  };
  const { instruction, before, ...rest } = verdict;
  return JSON.stringify({
    ...rest,
    instruction: instruction && describe(instruction),
    before: before.map(describe),
  });
}

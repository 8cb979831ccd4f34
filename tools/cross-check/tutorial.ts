// The tutorial's own listings, under Icarus: `random` and `verify` against real Verilog.
import { deepEqual, equal, ok } from "node:assert/strict";
import { join } from "node:path";
import {
  logLines,
  type RandomProgram,
  randomProgram,
  type Verdict,
  verifyLog,
} from "@scrapyard/checks";
import { Machine } from "@scrapyard/cpu";
import { readDescription } from "@scrapyard/description";
import { type System, writeProgram } from "@scrapyard/machines";
import { run } from "../build/shell.ts";
import { ROOT } from "../build/workspace.ts";
import { codeBlocks, linesOf, sessionsOf, TUTORIALS } from "../packaging/markdown-examples.ts";
import type { Check, Folder } from "./check.ts";

const SEEDS = 100;
/** Each bug must show within this many. */
const FEW_SEEDS = 5;

/** What is right in the Verilog, and what takes its place. */
const BUGS: Readonly<Record<string, readonly [right: string, wrong: string]>> = {
  "an unsigned slt": ["$signed(s) < $signed(t)", "s < t"],
  "an immediate that is not sign-extended": ["{{10{ir[5]}}, ir[5:0]}", "{10'b0, ir[5:0]}"],
  "a branch that compares only the low bytes": ["if (d == s)", "if (d[7:0] == s[7:0])"],
  "an r0 that can be written": ["writes && rd != 0", "writes"],
  "a store that ignores its offset": ["ram[address] <= d", "ram[s[7:0]] <= d"],
};

const BLOCKS = codeBlocks(TUTORIALS.cpuFile);
const listing = (name: string): string => BLOCKS.find(({ file }) => file === name)?.text ?? "";

function pebble(): System {
  const { system, diagnostics } = readDescription(listing("pebble.yaml"));
  deepEqual(diagnostics, []);
  ok(system);
  return system;
}

function replaceOnce(text: string, right: string, wrong: string): string {
  const parts = text.split(right);
  equal(parts.length, 2, `"${right}" must be there once`);
  return parts.join(wrong);
}

function compile(folder: Folder, simulation: string, verilog: string): void {
  folder.write("pebble.v", verilog);
  folder.write("bench.v", listing("bench.v"));
  folder.run(`iverilog -o ${simulation} pebble.v bench.v`);
}

function simulate(
  folder: Folder,
  simulation: string,
  system: System,
  { program }: RandomProgram,
): { log: string[]; verdict: Verdict } {
  folder.write("program.memh", writeProgram(system, program, "memh").bytes);
  const log = folder.run(`vvp -n ${simulation}`);
  const machine = new Machine(system.cpu);
  machine.load(program);
  const verdict = verifyLog(system, machine, logLines([Buffer.from(log)]));
  return { log: log.split("\n"), verdict };
}

/** Runs a line in a shell, with the command taken from its source. Any exit status will do. */
function runAsTyped(folder: Folder, line: string): string {
  const scrapyard = [process.execPath, ...process.execArgv, join(ROOT, "apps/cli/src/main.ts")];
  const script = `${line.replaceAll("npx scrapyard", '"$@"')} 2>&1; true`;
  return run("sh", ["-c", script, "sh", ...scrapyard], { cwd: folder.path });
}

export const TUTORIAL_CHECKS: Check[] = [
  {
    name: "Every command of the tutorial prints what it says, those with Icarus Verilog too",
    run(folder) {
      ok(
        BLOCKS.some(({ text }) => text.includes("$ vvp")),
        "the tutorial simulates nothing",
      );
      for (const { language, file, text } of BLOCKS) {
        if (language === "diff") {
          const [right, wrong] = linesOf(text).map((line) => line.slice(1));
          folder.write(file, replaceOnce(listing(file), right, wrong));
        } else if (file) folder.write(file, text);
        for (const { command, expected } of language === "console" ? sessionsOf(text) : []) {
          deepEqual(linesOf(runAsTyped(folder, command)), expected);
        }
      }
    },
  },
  {
    name: `The tutorial's Verilog agrees with the emulator on ${SEEDS} random programs`,
    run(folder) {
      const system = pebble();
      compile(folder, "right", listing("pebble.v"));
      for (let seed = 1; seed <= SEEDS; seed++) {
        const random = randomProgram(system, { seed });
        const { result, instructions, unknownNames } = simulate(
          folder,
          "right",
          system,
          random,
        ).verdict;
        deepEqual(
          [seed, result, instructions, unknownNames],
          [seed, "match", random.instructions, []],
        );
      }
    },
  },
  ...Object.entries(BUGS).map(
    ([bug, [right, wrong]]): Check => ({
      name: `verify finds ${bug} where it first shows, within ${FEW_SEEDS} seeds`,
      run(folder) {
        const system = pebble();
        compile(folder, "right", listing("pebble.v"));
        compile(folder, "wrong", replaceOnce(listing("pebble.v"), right, wrong));
        let found = 0;
        for (let seed = 1; seed <= FEW_SEEDS; seed++) {
          const random = randomProgram(system, { seed });
          const good = simulate(folder, "right", system, random).log;
          const { log, verdict } = simulate(folder, "wrong", system, random);
          // Where it first shows is told by Icarus alone: the two simulations part there.
          const first = log.findIndex((line, index) => line !== good[index]);
          equal(verdict.passed, first < 0);
          if (first < 0) continue;
          found++;
          deepEqual([verdict.result, verdict.logLine], ["difference", first + 1]);
          equal(verdict.instruction?.address, Number(`0x${/pc=(\w+)/.exec(good[first])?.[1]}`));
        }
        ok(found > 0, "no seed showed it");
      },
    }),
  ),
];

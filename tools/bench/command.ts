import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratchFolder, run } from "../build/shell.ts";
import { median, repeat, timed } from "./statistics.ts";
import type { Measurement } from "./tables.ts";

const COMMAND = fileURLToPath(new URL("../../apps/cli/bin/scrapyard.js", import.meta.url));
const START_UP_ROUNDS = 31;

/** NODE_EXTRA_CA_CERTS and the like slow down bare Node too, which would flatter the ratio. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")),
);

const ENDLESS_PROGRAM = "movi 99 r2\nagain: addi 1 r1\nstor r1 r2\nbr again\n";
const REPORT_PEAK = `--import=data:text/javascript,process.on("exit",(failed)=>failed||console.error("peak",process.resourceUsage().maxRSS))`;
/** A process starts with its parent's peak as its own, so a small Node stands in between. */
const RELAY = `child_process.spawnSync(process.execPath,process.argv.slice(1),{stdio:"inherit"})`;

/** The first halts at once; the second runs about 70,000 instructions. */
const SMALL_PROGRAMS = ["fibonacci.asm", "relprime.asm"];

function startUp(folder: string): Measurement[] {
  const commands = SMALL_PROGRAMS.map((name) => {
    const file = join(folder, name);
    writeFileSync(file, run(process.execPath, [COMMAND, "isas", "--example", `scrap/${name}`]));
    return [COMMAND, "run", file, "--isa", "scrap"];
  });
  const all = [["--eval", "0"], ...commands];
  const rounds = repeat(START_UP_ROUNDS, () =>
    all.map((args) => timed(() => run(process.execPath, args, { env }))),
  );
  const [bare, ...ours] = all.map((_, index) => median(rounds.map((round) => round[index])));
  return [
    { what: "Start-up of bare Node, ms", value: bare },
    ...SMALL_PROGRAMS.map((name, index) => ({
      what: `\`scrapyard run ${name}\`, × that`,
      value: ours[index] / bare,
      atMost: 2,
    })),
  ];
}

function peakMegabytes(args: readonly string[], instructions: number): number {
  const command = [COMMAND, "run", ...args, "--max-instructions", String(instructions)];
  const { stderr } = spawnSync(process.execPath, ["--eval", RELAY, "--", REPORT_PEAK, ...command], {
    env,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const kilobytes = /^peak (\d+)$/m.exec(stderr)?.[1];
  if (!kilobytes) throw new Error(`the run failed:\n${stderr}`);
  return Number(kilobytes) / 1024;
}

function growth(name: string, args: readonly string[], instructions: number): Measurement[] {
  const short = peakMegabytes(args, instructions);
  const long = peakMegabytes(args, 10 * instructions);
  return [
    { what: `Peak memory of ${name}, ${instructions / 1e6} M instructions, MB`, value: short },
    { what: "Ten times as long, × that", value: long / short, atMost: 1.1 },
  ];
}

/** The start-up time and the memory of the built command. */
export function measureCommand(): Promise<Measurement[]> {
  return inScratchFolder((folder) => {
    const endless = join(folder, "endless.asm");
    writeFileSync(endless, ENDLESS_PROGRAM);
    const args = [endless, "--isa", "scrap"];
    return [
      ...startUp(folder),
      ...growth("`run`", args, 20e6),
      ...growth("`run --vcd`", [...args, "--vcd", "-"], 0.1e6),
    ];
  });
}

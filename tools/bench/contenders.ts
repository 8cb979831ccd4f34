import { assembleOrThrow } from "@scrapyard/asm";
import { Machine, type MachineOptions } from "@scrapyard/cpu";
import { readDescription } from "@scrapyard/description";
import { loadCatalogue, type System } from "@scrapyard/machines";
import { avrInstruction, CPU } from "avr8js";
import { assemble as assembleAvr } from "avr8js/dist/cjs/utils/assembler.js";
import { gameLogic, STILL_PLAYING } from "./game-logic.ts";

/** The workloads' sources and the CPU files, by name. */
export type Programs = Readonly<Record<string, string>>;

export type Workload = "relPrime" | "recursion" | "sieve" | "Piano Pong";

/** The ways to run each CPU. */
const ENGINES = {
  fast: {},
  "fast, breakpoints": {},
  interpreter: { tuning: { tier: "interpreter" } },
  evaluator: { tuning: { tier: "evaluator" } },
  cycle: { engine: "cycle" },
} as const satisfies Record<string, MachineOptions>;

type EngineName = keyof typeof ENGINES;

/** Something that computes a workload's answer. */
export interface Contender {
  readonly workload: Workload;
  readonly name: string;
  readonly engine?: EngineName;
  readonly clockHertz?: number | undefined;
  /** Goes back to the start of the workload. */
  restart(): void;
  /** Works on for at most so many instructions. */
  advance(instructions: number): Progress;
}

/** The counts since the start, and the answer once there is one. */
export interface Progress {
  readonly instructions: number;
  readonly cycles: number;
  readonly answer: number | undefined;
}

export const ANSWERS: Readonly<Record<Workload, number>> = {
  relPrime: 11,
  recursion: 6765,
  sieve: 25,
  "Piano Pong": STILL_PLAYING,
};

const UNREACHED_BREAKPOINTS = [0x3000, 0x3002, 0x3004, 0x3006];

function gcd(first: number, second: number): number {
  let a = first;
  let b = second;
  while (b !== 0) {
    if (a > b) a -= b;
    else b -= a;
  }
  return a;
}

function relPrime(n: number): number {
  let m = 2;
  while (gcd(n, m) !== 1) m++;
  return m;
}

const fibonacci = (n: number): number => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));

const SIEVE_LIMIT = 100;
/** Makes a run about as long as the other workloads'. */
const SIEVE_ROUNDS = 50;

function countPrimes(): number {
  const crossedOut = new Uint8Array(SIEVE_LIMIT);
  let count = 0;
  for (let round = 0; round < SIEVE_ROUNDS; round++) {
    crossedOut.fill(0);
    count = 0;
    for (let candidate = 2; candidate < SIEVE_LIMIT; candidate++) {
      if (crossedOut[candidate]) continue;
      count++;
      for (let at = 2 * candidate; at < SIEVE_LIMIT; at += candidate) crossedOut[at] = 1;
    }
  }
  return count;
}

function plainJavaScript(workload: Workload, compute: () => number): Contender {
  return {
    workload,
    name: "JavaScript",
    restart: () => {},
    advance: () => ({ instructions: 0, cycles: 0, answer: compute() }),
  };
}

/** avr8js at its fastest: its bare instruction loop, with no peripherals to tick. */
function runAvr(cpu: CPU, end: number, most: number): number {
  let instructions = 0;
  for (; cpu.pc !== end && instructions < most; instructions++) avrInstruction(cpu);
  return instructions;
}

function avr8js(workload: Workload, source: string): Contender {
  const { bytes, labels, errors } = assembleAvr(source);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const flash = new Uint16Array(0x4000);
  new Uint8Array(flash.buffer).set(bytes);
  const cpu = new CPU(flash);
  const end = labels.end / 2;
  let instructions = 0;
  return {
    workload,
    name: "avr8js",
    restart() {
      cpu.reset();
      cpu.cycles = 0;
      instructions = 0;
    },
    advance(most) {
      instructions += runAvr(cpu, end, most);
      const answer = cpu.pc === end ? cpu.dataView.getUint16(24, true) : undefined;
      return { instructions, cycles: cpu.cycles, answer };
    },
  };
}

function everyEngine(
  { cpu, assembler }: System,
  workload: Workload,
  source: string,
  output: string,
): Contender[] {
  const program = assembleOrThrow(assembler, source);
  const engines = (Object.keys(ENGINES) as EngineName[]).filter(
    (each) => each !== "cycle" || cpu.hardware,
  );
  return engines.map((engine): Contender => {
    const machine = new Machine(cpu, ENGINES[engine]);
    machine.load(program);
    if (engine === "fast, breakpoints") machine.setBreakpoints(UNREACHED_BREAKPOINTS);
    const start = machine.snapshot();
    return {
      workload,
      name: cpu.id,
      engine,
      clockHertz: cpu.clockHertz,
      restart: () => machine.restore(start),
      advance(most) {
        const stop = machine.run({ instructions: most });
        const { instructions, cycles } = machine.state;
        const answer = stop === "limit" ? undefined : machine.getRegister(output);
        return { instructions, cycles, answer };
      },
    };
  });
}

function contendersOf(system: System, programs: Programs): Contender[] {
  const example = system.examples.find(({ file }) => file === "relprime.asm");
  if (!example || !system.relPrime) throw new Error(`${system.cpu.id} lacks a workload`);
  const fromFile = (workload: Workload, file: string): Contender[] => {
    const resultRegister = /left in (\w+)/.exec(programs[file])?.[1];
    if (!resultRegister)
      throw new Error(`${file} is missing, or does not say where its result is left`);
    return everyEngine(system, workload, programs[file], resultRegister);
  };
  return [
    ...everyEngine(system, "relPrime", example.source, system.relPrime.output),
    ...fromFile("recursion", `${system.cpu.id}.asm`),
    ...fromFile("sieve", `${system.cpu.id}-sieve.asm`),
  ];
}

/** A CPU that is only a YAML file, as a user's is. */
function describedContenders(file: string, programs: Programs): Contender[] {
  const { system } = readDescription(programs[file]);
  if (!system) throw new Error(`${file} has errors`);
  const { id } = system.cpu;
  const output = /left in (\w+)/.exec(programs[`${id}.asm`])?.[1] ?? "";
  return [
    ...everyEngine(system, "relPrime", programs[`${id}-relprime.asm`], output),
    ...everyEngine(system, "recursion", programs[`${id}.asm`], output),
    ...everyEngine(system, "sieve", programs[`${id}-sieve.asm`], output),
  ];
}

/** Plain JavaScript, avr8js, every CPU of the catalogue and the described ones, all in this one process. */
export async function allContenders(programs: Programs): Promise<Contender[]> {
  return [
    plainJavaScript("relPrime", () => relPrime(5040)),
    plainJavaScript("recursion", () => fibonacci(20)),
    plainJavaScript("sieve", countPrimes),
    avr8js("relPrime", programs["avr-relprime.asm"]),
    avr8js("recursion", programs["avr.asm"]),
    avr8js("sieve", programs["avr-sieve.asm"]),
    gameLogic(),
    ...(await loadCatalogue()).flatMap((system) => contendersOf(system, programs)),
    ...Object.keys(programs)
      .filter((file) => file.endsWith(".yaml"))
      .flatMap((file) => describedContenders(file, programs)),
  ];
}

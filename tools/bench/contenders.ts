import { assembleOrThrow } from "@scrapyard/asm";
import { type Engine, Machine } from "@scrapyard/cpu";
import { loadCatalogue, type System } from "@scrapyard/machines";
import { avrInstruction, CPU } from "avr8js";
import { assemble as assembleAvr } from "avr8js/dist/cjs/utils/assembler.js";

/** The files of `programs/`, by name. */
export type Programs = Readonly<Record<string, string>>;

export type Workload = "relPrime" | "recursion";

/** Something that computes a workload's answer. */
export interface Contender {
  readonly workload: Workload;
  readonly name: string;
  readonly engine?: Engine | "fast, breakpoints";
  readonly clockHertz?: number | undefined;
  run(): { answer: number; instructions: number; cycles: number };
}

export const ANSWERS: Readonly<Record<Workload, number>> = { relPrime: 11, recursion: 6765 };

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

function plainJavaScript(workload: Workload, compute: () => number): Contender {
  return {
    workload,
    name: "JavaScript",
    run: () => ({ answer: compute(), instructions: 0, cycles: 0 }),
  };
}

/** avr8js at its fastest: its bare instruction loop, with no peripherals to tick. */
function avr8js(workload: Workload, source: string): Contender {
  const { bytes, labels, errors } = assembleAvr(source);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const flash = new Uint16Array(0x4000);
  new Uint8Array(flash.buffer).set(bytes);
  const cpu = new CPU(flash);
  const end = labels.end / 2;
  const run: Contender["run"] = () => {
    cpu.reset();
    cpu.cycles = 0;
    let instructions = 0;
    for (; cpu.pc !== end; instructions++) avrInstruction(cpu);
    return { answer: cpu.dataView.getUint16(24, true), instructions, cycles: cpu.cycles };
  };
  return { workload, name: "avr8js", run };
}

function bothEngines(
  { cpu, assembler }: System,
  workload: Workload,
  source: string,
  output: string,
): Contender[] {
  const program = assembleOrThrow(assembler, source);
  return (["fast", "fast, breakpoints", "cycle"] as const).map((engine) => {
    const machine = new Machine(cpu, { engine: engine === "cycle" ? "cycle" : "fast" });
    machine.load(program);
    if (engine === "fast, breakpoints") machine.setBreakpoints(UNREACHED_BREAKPOINTS);
    const start = machine.snapshot();
    const run: Contender["run"] = () => {
      machine.restore(start);
      machine.run();
      const { instructions, cycles } = machine.state;
      return { answer: machine.getRegister(output), instructions, cycles };
    };
    return { workload, name: cpu.id, engine, clockHertz: cpu.clockHertz, run };
  });
}

function contendersOf(system: System, programs: Programs): Contender[] {
  const example = system.examples.find(({ file }) => file === "relprime.asm");
  const recursion = programs[`${system.cpu.id}.asm`];
  const resultRegister = /left in (\w+)/.exec(recursion)?.[1];
  if (!example || !system.relPrime || !resultRegister)
    throw new Error(`${system.cpu.id} lacks a workload`);
  return [
    ...bothEngines(system, "relPrime", example.source, system.relPrime.output),
    ...bothEngines(system, "recursion", recursion, resultRegister),
  ];
}

/** Plain JavaScript, avr8js, and every CPU of the catalogue, all in this one process. */
export async function allContenders(programs: Programs): Promise<Contender[]> {
  return [
    plainJavaScript("relPrime", () => relPrime(5040)),
    plainJavaScript("recursion", () => fibonacci(20)),
    avr8js("relPrime", programs["avr-relprime.asm"]),
    avr8js("recursion", programs["avr.asm"]),
    ...(await loadCatalogue()).flatMap((system) => contendersOf(system, programs)),
  ];
}

import type { Example } from "@scrapyard/system";
import { PROGRAMS } from "./programs.generated.ts";

/** Joins descriptions of examples with their sources in `programs/<isa>/`. */
export function examplesOf(isa: string, examples: readonly Omit<Example, "source">[]): Example[] {
  return examples.map((example) => ({ ...example, source: PROGRAMS[`${isa}/${example.file}`] }));
}

/** The example that every system has, for one whose result is left in `output`. */
export function relPrimeExample(output: string): Omit<Example, "source"> {
  const help = "The smallest number from 2 up that shares no factor with 5040";
  return { file: "relprime.asm", help, result: { [output]: 11 } };
}

/** Likewise the Fibonacci example. */
export function fibonacciExample(output: string): Omit<Example, "source"> {
  const help = "The Fibonacci numbers up to F(24), the last that fits a word";
  return { file: "fibonacci.asm", help, result: { [output]: 46368 } };
}

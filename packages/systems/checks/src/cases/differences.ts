import type { Outcome } from "./case.ts";

function compare(what: string, expected: unknown, actual: unknown): string[] {
  return expected === actual
    ? []
    : [`${what}: expected ${expected ?? "none"}, got ${actual ?? "none"}`];
}

/** Only the first difference: the rest of a list mostly follows from it. */
function compareLists(
  what: string,
  expected: readonly number[],
  actual: readonly number[] = [],
): string[] {
  const index = expected.findIndex((word, place) => word !== actual[place]);
  return index < 0
    ? compare(`${what}.length`, expected.length, actual.length)
    : compare(`${what}[${index}]`, expected[index], actual[index]);
}

/** Where an outcome departs from what is expected. A fault is a difference unless it is expected. */
export function findDifferences(expected: Outcome, actual: Outcome): string[] {
  const { words, registers = {}, memory = {} } = expected;
  return [
    ...compare("fault", expected.fault, actual.fault),
    ...(["stop", "errorLine", "instructions", "cycles"] as const).flatMap((key) =>
      expected[key] === undefined ? [] : compare(key, expected[key], actual[key]),
    ),
    ...(words ? compareLists("words", words, actual.words) : []),
    ...Object.keys(registers)
      .filter((name) => registers[name] !== actual.registers?.[name])
      .flatMap((name) => compare(name, registers[name], actual.registers?.[name])),
    ...Object.entries(memory).flatMap(([start, list]) =>
      compareLists(`memory ${start}`, list, actual.memory?.[start]),
    ),
  ];
}

import { beforeAll, expect, test } from "vitest";
import { findBreaks } from "./breaks.ts";
import { parseReport } from "./released-client.ts";

const RELEASED = `export type Mode = "a" | "b";
export interface Options { readonly size?: number; readonly mode: Mode; title?: string | undefined; }
export function load(text: string | Uint8Array, extra?: { quiet?: boolean; fast?: boolean }): number;
export const NAMES: readonly string[];
export class Machine {
  constructor(seed: number | string);
  run(limit: number | undefined, options?: Options): number;
  speed: number;
}`;

/** Each as [what, released text, today's text, the use that breaks]. */
const CHANGES = [
  ["a function is removed", "export function", "function", "import { load"],
  ["a type is removed", "export type", "type", "import { Mode"],
  ["a class is only a type", "export class", "export type { Machine }; class", "void Machine"],
  ["a field refuses undefined", "string | undefined", "string", "written_Options"],
  ["a method is removed", "run(", "walk(", "read_Machine"],
  ["an optional field is removed", "readonly size?: number;", "", "read_Options"],
  ["an option is removed", "; fast?: boolean", "", "read_load"],
  ["a parameter is removed", ", options?: Options", "", "read_Machine"],
  ["a parameter becomes required", "extra?", "extra", "read_load"],
  ["a function takes less", "string | Uint8Array", "string", "read_load"],
  ["a method takes less", "number | undefined", "number", "read_Machine"],
  ["a constructor takes less", "number | string", "number", "read_Machine"],
  ["a result may be missing", "}): number", "}): number | undefined", "read_load"],
  ["a constant changes its type", "readonly string[]", "Set<string>", "read_NAMES"],
  ["a field becomes read-only", "speed:", "readonly speed:", "read_Machine"],
  ["a field becomes required", "size?", "size", "written_Options"],
  ["a required field is added", "mode: Mode;", "mode: Mode; name: string;", "written_Options"],
  ["a union shrinks", ' | "b"', "", "written_Mode"],
  ["a union grows", '"b"', '"b" | "c"', "read_Mode"],
  ["an optional field is added", "mode: Mode;", "mode: Mode; name?: string;"],
  ["a class gains members", "speed:", "private secret; stop(): void; speed:"],
  ["a function takes more", "| Uint8Array", "| Uint8Array | null"],
];

let breaks = [];
beforeAll(() => {
  const entries = CHANGES.map((_, index) => ({
    specifier: `p${index}`,
    source: `/p${index}.d.ts`,
  }));
  breaks = findBreaks(
    entries.map(({ specifier }) => parseReport(specifier, RELEASED)),
    entries,
    new Map(
      CHANGES.map(([, before, after], index) => [
        entries[index].source,
        `${RELEASED.replace(before, after)}\nexport {};`,
      ]),
    ),
  );
});

test.each(
  CHANGES.map(([what, , , use], index) => [what, use ? "a break" : "no break", use, index]),
)("%s: %s", (_what, _verdict, use, index) => {
  const found = breaks.map(({ where }) => where).filter((where) => where.startsWith(`p${index} `));
  if (use) expect(found[0]).toContain(use);
  else expect(found).toEqual([]);
});

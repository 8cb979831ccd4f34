import { findLookalike } from "@scrapyard/text";
import * as v from "valibot";
import type { WrittenCase } from "./case.ts";
import { parseTerm } from "./values.ts";

/** What is wrong with a line of a case file. */
export class MalformedCase extends Error {
  /** Where in the line, from 0. */
  readonly index: number;

  constructor(message: string, index: number) {
    super(message);
    this.index = Math.max(0, index);
  }
}

function isTermFrom(lowest: number, value: unknown): boolean {
  const term = (typeof value === "number" || typeof value === "string") && parseTerm(value);
  if (!term || !Number.isInteger(term.number)) return false;
  return term.number >= (term.label ? -0xffff : lowest) && term.number <= 0xffff;
}

const amount = v.pipe(
  v.number("must be a number"),
  v.finite("is too large"),
  v.minValue(0, "must not be negative"),
);
const count = v.pipe(amount, v.safeInteger("must be a whole number"));
const word = v.custom<number | string>(
  (value) => isTermFrom(-0x8000, value),
  'must be a whole number from -32768 to 65535, hex such as "0x1f", or a label',
);
const ADDRESS_RULE = 'must be an address from 0 to 65535, hex such as "0x1f", or a label';
const address = v.custom<number | string>((value) => isTermFrom(0, value), ADDRESS_RULE);
const start = v.pipe(
  v.string(),
  v.check((key) => isTermFrom(0, key), ADDRESS_RULE),
);
const words = v.array(word, "must be a list of words");
const text = v.string("must be text");
const memory = v.record(start, words, "must be an object of addresses and lists");
const registers = v.record(v.string(), word, "must be an object of names and values");

const caseSchema = v.strictObject({
  version: v.optional(v.literal(1, "must be 1: this release reads no other version of case files")),
  name: text,
  isa: text,
  basis: v.optional(text),
  points: v.optional(amount),
  source: v.optional(text),
  code: v.optional(memory),
  memory: v.optional(memory),
  registers: v.optional(registers),
  stop: v.optional(
    v.strictObject({
      instructions: v.optional(count),
      pc: v.optional(address),
      halt: v.optional(v.literal(true, "must be true")),
    }),
  ),
  expect: v.optional(
    v.strictObject({
      words: v.optional(words),
      errorLine: v.optional(count),
      registers: v.optional(registers),
      memory: v.optional(memory),
      instructions: v.optional(count),
      cycles: v.optional(count),
      fault: v.optional(text),
      stop: v.optional(
        v.picklist(
          ["halt", "until", "limit", "fault"],
          'must be "halt", "until" (for stop.pc), "limit" (for stop.instructions) or "fault"',
        ),
      ),
    }),
  ),
});

function hintOnJson(line: string): string {
  if (/^\s*[[{]\s*$/.test(line)) return "; a case file has each whole case on one line";
  return /[:,[]\s*-?0x/i.test(line) ? '; hex goes in quotes, as in "0x1f"' : "";
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    const lookalike = findLookalike(line);
    if (lookalike) throw new MalformedCase(`bad JSON: ${lookalike.message}`, lookalike.index);
    const { message } = error as SyntaxError;
    throw new MalformedCase(
      `bad JSON: ${message}${hintOnJson(line)}`,
      Number(/position (\d+)/.exec(message)?.[1] ?? 0),
    );
  }
}

/** `JSON.parse` keeps only the last of two keys, which would drop a check without a sign. */
function refuseRepeatedKeys(json: string): void {
  const objects: Set<string>[] = [];
  for (const match of json.matchAll(/[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g)) {
    const [token, quoted, colon] = match;
    if (token === "{") objects.push(new Set());
    if (token === "}") objects.pop();
    if (!colon) continue;
    const key: string = quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
    const keys = objects[objects.length - 1];
    if (keys.has(key)) {
      throw new MalformedCase(`the key "${key}" is repeated; merge the two`, match.index);
    }
    keys.add(key);
  }
}

/** Reads one line. `isa` is for a case that names none. Throws a {@link MalformedCase}. */
export function parseCase(line: string, isa: string | undefined): WrittenCase {
  const json = parseJson(line);
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new MalformedCase("a case must be one JSON object", 0);
  }
  refuseRepeatedKeys(line);
  const whole = isa === undefined ? json : { isa, ...json };
  const parsed = v.safeParse(caseSchema, whole, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const path = v.getDotPath(issue);
  const index = line.lastIndexOf(
    `"${issue.path?.findLast(({ key }) => typeof key === "string")?.key}"`,
  );
  if (issue.type !== "strict_object") throw new MalformedCase(`"${path}" ${issue.message}`, index);
  if (path === "isa") throw new MalformedCase('"isa" is missing; add it, or give --isa', index);
  if (issue.expected === "never") throw new MalformedCase(`unknown key "${path}"`, index);
  throw new MalformedCase(
    `"${path}" ${issue.expected === "Object" ? "must be an object" : "is missing"}`,
    index,
  );
}

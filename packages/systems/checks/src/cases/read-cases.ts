import { type Cpu, registerMaximum } from "@scrapyard/cpu";
import type { System } from "@scrapyard/system";
import { type Diagnostic, didYouMean, findLookalike, splitLines } from "@scrapyard/text";
import * as v from "valibot";
import { type Case, caseSchema } from "./case.ts";

/** A well-formed case, with its system and its line in the file. */
export interface LoadedCase {
  readonly testCase: Case;
  readonly system: System;
  readonly line: number;
}

/** The cases of a file. If there is a diagnostic, the file is malformed. */
export interface CaseFile {
  readonly cases: readonly LoadedCase[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Options of {@link readCases}. */
export interface ReadCasesOptions {
  readonly file?: string | undefined;
  /** Systems that cases name by their CPU's id. They come before the catalogue's. */
  readonly systems?: readonly System[] | undefined;
  /** Systems that are loaded only when a case names them. */
  readonly catalogue?:
    | { readonly ids: readonly string[]; load(id: string): Promise<System> }
    | undefined;
}

const MAX_DIAGNOSTICS = 100;

class MalformedCase extends Error {
  /** Where in the line, from 0. */
  readonly index: number;

  constructor(message: string, index: number) {
    super(message);
    this.index = Math.max(0, index);
  }
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    const lookalike = findLookalike(line);
    if (lookalike) throw new MalformedCase(`bad JSON: ${lookalike.message}`, lookalike.index);
    const { message } = error as SyntaxError;
    const hint = /^\s*[[{]\s*$/.test(line) ? "; a case file has each whole case on one line" : "";
    throw new MalformedCase(
      `bad JSON: ${message}${hint}`,
      Number(/position (\d+)/.exec(message)?.[1] ?? 0),
    );
  }
}

function parseCase(line: string): Case {
  const json = parseJson(line);
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new MalformedCase("a case must be one JSON object", 0);
  }
  const parsed = v.safeParse(caseSchema, json, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const path = v.getDotPath(issue);
  const index = line.lastIndexOf(
    `"${issue.path?.findLast(({ key }) => typeof key === "string")?.key}"`,
  );
  if (issue.type !== "strict_object") throw new MalformedCase(`"${path}" ${issue.message}`, index);
  if (issue.expected === "never") throw new MalformedCase(`unknown key "${path}"`, index);
  throw new MalformedCase(
    `"${path}" ${issue.expected === "Object" ? "must be an object" : "is missing"}`,
    index,
  );
}

function checkRegisters({ registers, expect }: Case, cpu: Cpu, line: string): void {
  for (const name of Object.keys({ ...registers, ...expect?.registers })) {
    const register = cpu.registers.find((candidate) => candidate.name === name);
    const index = line.indexOf(`"${name}"`);
    if (!register) {
      const hint = didYouMean(
        name,
        cpu.registers.map((known) => known.name),
      );
      throw new MalformedCase(`unknown register "${name}" for ${cpu.id}${hint}`, index);
    }
    if ((registers?.[name] ?? 0) > registerMaximum(register)) {
      throw new MalformedCase(`"${name}" must be 0 to ${registerMaximum(register)}`, index);
    }
  }
}

async function findSystem(
  { isa }: Case,
  { systems = [], catalogue }: ReadCasesOptions,
  line: string,
): Promise<System> {
  const own = systems.find(({ cpu }) => cpu.id === isa);
  if (own) return own;
  if (catalogue?.ids.includes(isa)) return catalogue.load(isa);
  const known = [...systems.map(({ cpu }) => cpu.id), ...(catalogue?.ids ?? [])];
  throw new MalformedCase(
    `unknown ISA "${isa}"; the ISAs are ${known.join(", ")}`,
    line.indexOf('"isa"'),
  );
}

/** Reads a case file: JSON Lines, one case a line. Blank lines are passed over. */
export async function readCases(text: string, options: ReadCasesOptions = {}): Promise<CaseFile> {
  const cases: LoadedCase[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const [index, sourceLine] of splitLines(text).entries()) {
    if (sourceLine.trim() === "") continue;
    try {
      const testCase = parseCase(sourceLine);
      const system = await findSystem(testCase, options, sourceLine);
      checkRegisters(testCase, system.cpu, sourceLine);
      cases.push({ testCase, system, line: index + 1 });
    } catch (error) {
      if (!(error instanceof MalformedCase)) throw error;
      const place = { file: options.file, line: index + 1, column: error.index + 1, length: 1 };
      diagnostics.push({ ...place, severity: "error", message: error.message, sourceLine });
      if (diagnostics.length === MAX_DIAGNOSTICS) break;
    }
  }
  return { cases, diagnostics };
}

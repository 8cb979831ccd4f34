import { type Cpu, registerMaximum } from "@scrapyard/cpu";
import type { System } from "@scrapyard/system";
import { type Diagnostic, didYouMean, splitLines } from "@scrapyard/text";
import type { Case, WrittenCase } from "./case.ts";
import { MalformedCase, parseCase } from "./parse-case.ts";
import { MissingLabel, parseTerm, resolveCase, resolverOf } from "./values.ts";

/** A well-formed case, with its system and its line in the file. */
export interface LoadedCase<Value = number> {
  readonly testCase: Case<Value>;
  readonly system: System;
  readonly line: number;
}

/** The cases of a file. If there is a diagnostic, the file is malformed. */
export interface CaseFile<Value = number> {
  readonly cases: readonly LoadedCase<Value>[];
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
  /** The id for the cases that have no `isa`. */
  readonly isa?: string | undefined;
}

const MAX_DIAGNOSTICS = 100;

function checkRegisters({ registers = {}, expect }: WrittenCase, cpu: Cpu, line: string): void {
  for (const name of Object.keys({ ...registers, ...expect?.registers })) {
    const register = cpu.registers.find((candidate) => candidate.name === name);
    const refusal = (message: string): MalformedCase =>
      new MalformedCase(message, line.indexOf(`"${name}"`));
    if (!register) {
      const hint = didYouMean(
        name,
        cpu.registers.map((known) => known.name),
      );
      throw refusal(`unknown register "${name}" for ${cpu.id}${hint}`);
    }
    const max = registerMaximum(register);
    const min = max === 1 ? 0 : -(max + 1) / 2;
    const [given, expected] = [registers[name], expect?.registers?.[name]].map((value = 0) => {
      const term = parseTerm(value);
      return term && term.label === undefined ? term.number : 0;
    });
    if (given > max || Math.min(given, expected) < min) {
      throw refusal(`"${name}" must be ${min} to ${max}`);
    }
  }
}

async function findSystem(
  isa: string,
  { systems = [], catalogue }: ReadCasesOptions,
  line: string,
): Promise<System> {
  const own = systems.find(({ cpu }) => cpu.id === isa);
  if (own) return own;
  if (catalogue?.ids.includes(isa)) return catalogue.load(isa);
  const known = new Set([...systems.map(({ cpu }) => cpu.id), ...(catalogue?.ids ?? [])]);
  throw new MalformedCase(
    `unknown ISA "${isa}"; the ISAs are ${[...known].join(", ")}`,
    line.indexOf('"isa"'),
  );
}

/** Takes the labels from the case's own source, which is assembled only if one is used. */
function resolveInOwnSource(written: WrittenCase, { cpu, assembler }: System, line: string): Case {
  let resolve = resolverOf(undefined);
  let source = written.source;
  try {
    return resolveCase(written, cpu, (value) => {
      if (source !== undefined && parseTerm(value)?.label) {
        const { program } = assembler.assemble(source);
        // A source with errors has no labels, and its case does not run.
        resolve = program ? resolverOf(program.symbols) : () => 0;
        source = undefined;
      }
      return resolve(value);
    });
  } catch (error) {
    if (!(error instanceof MissingLabel)) throw error;
    throw new MalformedCase(error.message, line.lastIndexOf(`"${error.label}`));
  }
}

async function readLines<Value>(
  text: string,
  options: ReadCasesOptions,
  finish: (written: WrittenCase, system: System, line: string) => Case<Value>,
): Promise<CaseFile<Value>> {
  const cases: LoadedCase<Value>[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const [index, sourceLine] of splitLines(text).entries()) {
    if (sourceLine.trim() === "") continue;
    try {
      const written = parseCase(sourceLine, options.isa);
      const system = await findSystem(written.isa, options, sourceLine);
      checkRegisters(written, system.cpu, sourceLine);
      cases.push({ testCase: finish(written, system, sourceLine), system, line: index + 1 });
    } catch (error) {
      if (!(error instanceof MalformedCase)) throw error;
      const place = { file: options.file, line: index + 1, column: error.index + 1, length: 1 };
      diagnostics.push({ ...place, severity: "error", message: error.message, sourceLine });
      if (diagnostics.length === MAX_DIAGNOSTICS) break;
    }
  }
  return { cases, diagnostics };
}

/** Reads a case file: JSON Lines, one case a line. Labels are those of each case's own source. */
export function readCases(text: string, options: ReadCasesOptions = {}): Promise<CaseFile> {
  return readLines(text, options, resolveInOwnSource);
}

/** Reads a case file and leaves its values as written, for programs that have labels of their own. */
export function readWrittenCases(
  text: string,
  options: ReadCasesOptions = {},
): Promise<CaseFile<number | string>> {
  return readLines(text, options, (written) => written);
}

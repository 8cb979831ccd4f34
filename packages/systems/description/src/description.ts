import { type Assembler, tableAssembler } from "@scrapyard/asm";
import { type Cpu, defineCpu, type MeaningError, type MeaningSpec } from "@scrapyard/cpu";
import { defineSystem, type System } from "@scrapyard/system";
import type { Diagnostic } from "@scrapyard/text";
import { readConventions } from "./conventions.ts";
import { readComment, readDialect } from "./dialect.ts";
import { checkJumps } from "./jumps.ts";
import { LIMITS } from "./limits.ts";
import { checkFieldsUsed, reportProblem, type SharedValues } from "./meanings.ts";
import { readMemory } from "./memory.ts";
import { readOperands } from "./operands.ts";
import { parseYaml } from "./parse-yaml.ts";
import { readPseudos } from "./pseudos.ts";
import { readRegisters } from "./registers.ts";
import { Report } from "./report.ts";
import { checkSyntaxesDiffer, type Row, readRows } from "./rows.ts";
import { Value } from "./value.ts";

/** The outcome of reading a CPU file. There is a system exactly when no diagnostic is an error. */
export interface Description {
  readonly system: System | undefined;
  /** Lowest line first. */
  readonly diagnostics: readonly Diagnostic[];
}

const VERSION = 1;
const KEYS = [
  "version",
  "name",
  "id",
  "summary",
  "credit",
  "comment",
  "bracketLabels",
  "constants",
  "cycles",
  "clockHertz",
  "memory",
  "data",
  "registers",
  "flags",
  "operands",
  "instructions",
  "pseudos",
  "definitions",
  "before",
  "after",
  "selfJump",
  "halt",
  "calling",
  "stack",
  "faults",
] as const;
type Sections = Partial<Record<(typeof KEYS)[number], Value>>;

const optionalText = (value: Value | undefined): string | undefined =>
  value?.isEmpty ? undefined : value?.text();

function readIdentity(
  sections: Sections,
): Omit<MeaningSpec, "registers" | "operands" | "instructions"> {
  const name =
    sections.name
      ?.text(LIMITS.nameLength)
      ?.replace(/[\s\p{Cc}]+/gu, " ")
      .trim() || "CPU";
  const usualId =
    name
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join("-") ?? "cpu";
  return {
    name,
    id: sections.id?.text(LIMITS.nameLength) || usualId,
    summary: optionalText(sections.summary),
    credit: optionalText(sections.credit),
    clockHertz: sections.clockHertz?.number(1, 1e10),
  };
}

function defineChecked(
  spec: MeaningSpec,
  rows: readonly Row[],
  shared: SharedValues,
): Cpu | undefined {
  try {
    return defineCpu(spec);
  } catch (error) {
    if (!(error instanceof AggregateError)) throw error;
    for (const { problem } of error.errors as MeaningError[]) reportProblem(problem, rows, shared);
    return undefined;
  }
}

function checkHalt(value: Value, source: string, assembler: Assembler): void {
  const error = assembler.assemble(source).diagnostics.find(({ severity }) => severity === "error");
  if (error) value.error(`this does not assemble: ${error.message}`);
}

function readSystem(root: Value): System | undefined {
  if (!root.isMapping)
    return root.error('a CPU file has the keys "name", "registers", "operands" and "instructions"');
  const sections: Sections = root.fields(KEYS, ["name", "instructions"]);
  if ((sections.version?.number(1, 1000) ?? VERSION) > VERSION) {
    return sections.version?.error(
      `this Scrapyard reads version ${VERSION} of CPU files; the file needs a newer one`,
    );
  }
  const comment = readComment(sections.comment);
  const memory = readMemory(sections.memory, sections.data);
  const registers = readRegisters(sections.registers, sections.flags);
  const operands = readOperands(sections.operands, registers);
  const cycles = sections.cycles?.number(1, 0xffff) ?? 1;
  const rows = readRows(sections.instructions, { registers, operands, step: memory.step, cycles });
  const mnemonics = root.report.failed ? undefined : rows.map(({ spec }) => spec.mnemonic);
  const macros = readPseudos(sections.pseudos, mnemonics, comment);
  const dialect = readDialect(sections, registers);
  const conventions = readConventions(sections, registers, mnemonics);
  const halt = sections.halt?.assembly(LIMITS.lineLength)?.trim();
  const spec: MeaningSpec = {
    ...readIdentity(sections),
    comment,
    memory,
    registers: registers.list,
    files: Object.fromEntries(registers.files),
    operands: {},
    instructions: rows.map((row) => row.spec),
    definitions: optionalText(sections.definitions),
    before: optionalText(sections.before),
    after: optionalText(sections.after),
    selfJump: sections.selfJump?.oneOf(["halts-if-idle", "halts", "loops"] as const),
  };
  const cpu = rows.length > 0 ? defineChecked(spec, rows, sections) : undefined;
  if (!cpu || root.report.failed) return undefined;

  checkFieldsUsed(rows, spec);
  checkJumps(cpu, rows);
  checkSyntaxesDiffer(rows);
  for (const [letter, { key }] of operands) {
    if (!rows.some(({ bits }) => bits.width(letter) > 0))
      key.report.warn(key, `no pattern has the field "${letter}"`);
  }
  const assembler = tableAssembler(cpu, { ...dialect, macros, advice: { halt } });
  if (sections.halt && halt) checkHalt(sections.halt, halt, assembler);
  return defineSystem({ cpu, assembler, halt, conventions });
}

/**
 * Makes a whole system of a CPU file's text. It never throws on bad input, and nothing in the text
 * is run as code. `file` is its name, for the diagnostics.
 */
export function readDescription(
  text: string,
  options: { readonly file?: string | undefined } = {},
): Description {
  const isTooLong = text.length > LIMITS.characters;
  const report = new Report(isTooLong ? "" : text, options.file);
  const document = isTooLong
    ? report.error(
        { start: 0, end: 0 },
        `the file is too long: the limit is ${LIMITS.characters} characters`,
      )
    : parseYaml(report);
  const system = document && readSystem(Value.root(document, report));
  return { system: report.failed ? undefined : system, diagnostics: report.diagnostics() };
}

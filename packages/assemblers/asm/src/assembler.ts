import type { Cpu } from "@scrapyard/cpu";
import { formatDiagnostic } from "@scrapyard/text";
import { type Advice, isInSyntax } from "./advice.ts";
import { Assembly } from "./assembly.ts";
import { DIRECTIVES } from "./directives.ts";
import type { ExpressionFunction } from "./expression.ts";
import { emitInstruction, findPseudo, type Pseudo } from "./instructions.ts";
import { findLengthProblem } from "./limits.ts";
import { link } from "./link.ts";
import { type PredefinedMacro, usageOf } from "./macro.ts";
import type { OperandReader } from "./operands.ts";
import { LINE_DIRECTIVES, mayAddLines, preprocess } from "./preprocessor.ts";
import type { AssembleOptions, Assembler, Keyword, Program } from "./program.ts";
import { SECTION_DIRECTIVES } from "./sections.ts";
import { COMMON_SYNTAX, escapeForPattern, type Syntax } from "./syntax.ts";

/** The directives that every assembler has. */
export const COMMON_KEYWORDS: readonly Keyword[] = [...DIRECTIVES, ...LINE_DIRECTIVES];

/** What any dialect may add to the common layer. */
export interface DialectAdditions {
  /** Pseudo-instructions written in assembly. */
  readonly macros?: readonly PredefinedMacro[] | undefined;
  readonly functions?: readonly ExpressionFunction[] | undefined;
  readonly advice?: Advice | undefined;
  /** Constants that every source has, such as the addresses of devices. */
  readonly constants?: ReadonlyMap<string, number> | undefined;
}

/** A dialect that reads its source in its own way. */
export interface Dialect extends DialectAdditions {
  readonly cpu: Cpu;
  readonly syntax: Syntax;
  /** What `translate` knows beyond the table. One with a common directive's name replaces it. */
  readonly keywords: readonly Keyword[];
  /** Reads the source into fragments and labels. Layout and encoding follow by themselves. */
  translate(assembly: Assembly): void;
}

function keywordOf({ name, parameters = [], syntax, body, help }: PredefinedMacro): Keyword {
  const usage = usageOf({ name, parameters, syntax });
  return {
    name,
    usage,
    help:
      help ??
      body
        .trim()
        .split(/\s*\n\s*/)
        .join("; "),
  };
}

/** Makes the assembler of a dialect, with the common directives, expressions and macros. */
export function defineAssembler(dialect: Dialect): Assembler {
  const { cpu, syntax, keywords, translate, macros = [], functions = [], advice } = dialect;
  const isLeftToUs = ({ name }: Keyword): boolean =>
    !keywords.some((own) => own.name.toLowerCase() === name) &&
    cpu.instructions.forms(name).length === 0;
  const sections = cpu.memory.data ? SECTION_DIRECTIVES : [];
  const directives = [...DIRECTIVES, ...sections].filter(isLeftToUs);
  const conventions = { keywords, functions, advice, directives };
  return {
    cpu,
    syntax,
    keywords: [
      ...keywords,
      ...macros.map(keywordOf),
      ...functions,
      ...[...COMMON_KEYWORDS, ...sections].filter(isLeftToUs),
    ],
    assemble(source, options = {}) {
      const message = findLengthProblem(source);
      if (message) {
        const place = { file: options.file, line: 1, column: 1, length: 1, sourceLine: "" };
        return { program: undefined, diagnostics: [{ ...place, severity: "error", message }] };
      }
      const assembly = new Assembly(cpu, syntax, source, options, conventions);
      for (const [name, value] of dialect.constants ?? []) assembly.symbols.predefine(name, value);
      assembly.macroNames.push(...macros.map(({ name }) => name));
      if (macros.length > 0 || mayAddLines(source)) {
        preprocess(assembly, LINE_DIRECTIVES.filter(isLeftToUs), macros);
      }
      translate(assembly);
      return link(assembly);
    },
  };
}

/** How a {@link tableAssembler} differs from the common dialect. */
export interface TableDialect extends DialectAdditions {
  readonly syntax?: Partial<Syntax>;
  /** Tried before the instruction table. */
  readonly pseudos?: readonly Pseudo[];
  readonly readOperand?: OperandReader;
}

/** A comment sign that instructions use too, as in `#5`, must start its line or stand between spaces. */
function commentPattern(cpu: Cpu): RegExp {
  const sign = escapeForPattern(cpu.notation.comment);
  if (!isInSyntax(cpu, cpu.notation.comment)) return new RegExp(sign);
  return new RegExp(String.raw`${sign}(?<=^\s*${sign})|(?<=\s)${sign}(?!\S)`);
}

/** An assembler made from a CPU's instruction table, with the common layer. */
export function tableAssembler(cpu: Cpu, dialect: TableDialect = {}): Assembler {
  const { pseudos = [], readOperand } = dialect;
  const options = { keywords: pseudos, readOperand };
  return defineAssembler({
    ...dialect,
    cpu,
    syntax: { ...COMMON_SYNTAX, comment: commentPattern(cpu), ...dialect.syntax },
    keywords: pseudos,
    translate: (assembly) =>
      assembly.forEachStatement((statement) => {
        const pseudo = findPseudo(assembly, statement, pseudos);
        if (pseudo) pseudo.assemble(assembly, statement);
        else emitInstruction(assembly, statement, options);
      }),
  });
}

/** Assembles a source that is known to be right; otherwise throws an Error with the messages. */
export function assembleOrThrow(
  assembler: Pick<Assembler, "assemble">,
  source: string,
  options?: AssembleOptions,
): Program {
  const { program, diagnostics } = assembler.assemble(source, options);
  if (!program) throw new Error(diagnostics.map(formatDiagnostic).join("\n"));
  return program;
}

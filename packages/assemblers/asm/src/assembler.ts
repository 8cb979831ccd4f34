import type { Cpu } from "@scrapyard/cpu";
import { formatDiagnostic } from "@scrapyard/text";
import { Assembly } from "./assembly.ts";
import { ORG_DIRECTIVE, WORD_DIRECTIVE } from "./directives.ts";
import { emitInstruction, findPseudo, type Pseudo } from "./instructions.ts";
import { link } from "./link.ts";
import type { OperandReader } from "./operands.ts";
import type { AssembleOptions, Assembler, Keyword, Program } from "./program.ts";
import { findLengthProblem } from "./source.ts";
import { COMMON_SYNTAX, type Syntax } from "./syntax.ts";

/** A dialect that reads its source in its own way. */
export interface Dialect {
  readonly cpu: Cpu;
  readonly syntax: Syntax;
  readonly keywords: readonly Keyword[];
  /** Reads the source into fragments and labels. Layout and encoding follow by themselves. */
  translate(assembly: Assembly): void;
}

/** Makes the assembler of a dialect. */
export function defineAssembler({ cpu, syntax, keywords, translate }: Dialect): Assembler {
  return {
    cpu,
    syntax,
    keywords,
    assemble(source, options = {}) {
      const message = findLengthProblem(source);
      if (message) {
        const place = { file: options.file, line: 1, column: 1, length: 1, sourceLine: "" };
        return { program: undefined, diagnostics: [{ ...place, severity: "error", message }] };
      }
      const assembly = new Assembly(cpu, syntax, source, options);
      translate(assembly);
      return link(assembly);
    },
  };
}

/** How a {@link tableAssembler} differs from the common dialect. */
export interface TableDialect {
  readonly syntax?: Partial<Syntax>;
  /** Tried before the instruction table. `.word` and `.org` if left out. */
  readonly pseudos?: readonly Pseudo[];
  readonly readOperand?: OperandReader;
}

/** An assembler made from a CPU's instruction table, with labels, `.word` and `.org`. */
export function tableAssembler(cpu: Cpu, dialect: TableDialect = {}): Assembler {
  const { pseudos = [WORD_DIRECTIVE, ORG_DIRECTIVE], readOperand } = dialect;
  const comment = new RegExp(cpu.notation.comment.replace(/\W/g, "\\$&"));
  return defineAssembler({
    cpu,
    syntax: { ...COMMON_SYNTAX, comment, ...dialect.syntax },
    keywords: pseudos,
    translate: (assembly) =>
      assembly.forEachStatement((statement) => {
        const pseudo = findPseudo(assembly, statement, pseudos);
        if (pseudo) pseudo.assemble(assembly, statement);
        else emitInstruction(assembly, statement, { keywords: pseudos, readOperand });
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

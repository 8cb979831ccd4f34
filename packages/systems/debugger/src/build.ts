import type { Program } from "@scrapyard/asm";
import type { DebugInfo, System } from "@scrapyard/system";
import { type Diagnostic, extensionOf } from "@scrapyard/text";
import { SourceMap } from "./source-map.ts";
import { withAddresses } from "./variables.ts";

/** A program as it stands in an editor. */
export interface Source {
  /** Its extension gives the language. */
  readonly name: string;
  readonly text: string;
  /** Where it lies and starts, if the text cannot say, as after disassembling an image. */
  readonly origin?: number | undefined;
  readonly entry?: number | undefined;
}

/** What became of a source. There are a program and maps exactly when no diagnostic is an error. */
export interface Build {
  readonly program: Program | undefined;
  /** All of them refer to the source's own lines. */
  readonly diagnostics: readonly Diagnostic[];
  readonly map: SourceMap | undefined;
  /** For a compiled language: the assembly, its own map, and the variables by address. */
  readonly compiled?: {
    readonly assembly: string;
    readonly map: SourceMap | undefined;
    readonly debugInfo?: DebugInfo | undefined;
  };
}

function assemble({ cpu, assembler }: System, { name, text, origin, entry }: Source): Build {
  const { program, diagnostics } = assembler.assemble(text, { file: name, origin });
  return {
    program: program && { ...program, entry: entry ?? program.entry },
    diagnostics,
    map: program && SourceMap.ofAssembly(cpu.memory, program, name),
  };
}

/** Assembles a source, after compiling it if its name has the extension of the system's compiler. */
export function buildSource(system: System, source: Source): Build {
  const { compiler, cpu } = system;
  if (compiler?.extension !== extensionOf(source.name)) return assemble(system, source);
  const { assembly, sourceLines, debugInfo, diagnostics } = compiler.compile(source.text, {
    file: source.name,
  });
  if (assembly === undefined) return { program: undefined, diagnostics, map: undefined };
  const { program, map, diagnostics: later } = assemble(system, { ...source, text: assembly });
  const inSource = (diagnostic: Diagnostic): Diagnostic => ({
    ...diagnostic,
    line: sourceLines[diagnostic.line - 1] || 1,
    column: 1,
  });
  return {
    program,
    diagnostics: [...diagnostics, ...later.map(inSource)],
    map: program && SourceMap.ofCompiled(cpu.memory, program, sourceLines),
    compiled: {
      assembly,
      map,
      debugInfo: program && debugInfo && withAddresses(debugInfo, program, cpu.memory.step),
    },
  };
}

import type { Assembly } from "./assembly.ts";
import { itemsAfter } from "./grouping.ts";
import { INCLUDE_KEYWORD, includedName, readIncluded } from "./includes.ts";
import { LIMITS } from "./limits.ts";
import { Macro, type PredefinedMacro } from "./macro.ts";
import { chooseMacro } from "./macro-operands.ts";
import type { Keyword } from "./program.ts";
import { countLabels, isDotLabel, readLines, tokenize } from "./source.ts";
import { expectOperands } from "./statement.ts";
import { startsOpenMnemonic } from "./templates.ts";
import { SourceError, type SourceLine, type Token } from "./token.ts";

const MACRO: Keyword = {
  name: ".macro",
  usage: ".macro name parameter, ...",
  help: "Starts a macro: a pseudo-instruction of your own. Its labels are new at each use",
};
const END_MACRO: Keyword = { name: ".endm", usage: ".endm", help: "Ends a macro" };

/** The directives that add lines, and so are carried out before any statement is read. */
export const LINE_DIRECTIVES: readonly Keyword[] = [INCLUDE_KEYWORD, MACRO, END_MACRO];

const MAY_HAVE_DIRECTIVE = /\.(?:include|macro|end_?m)/i;
const END = /^\.end(?:m|_?macro)$/i;
const IDENTIFIER = /^[A-Za-z_]\w*$/;
const MACRO_NAME = /^[A-Za-z_][\w.]*$/;

/** A macro whose `.endm` has not come yet. */
interface OpenMacro {
  readonly directive: Token;
  readonly body: SourceLine[];
  /** Undefined if its first line is wrong. */
  head: Pick<Macro, "name" | "parameters" | "definition"> | undefined;
}

/** Replaces a source's includes and uses of macros by the lines that they stand for. */
class Preprocessor {
  private readonly assembly: Assembly;
  private readonly directives: ReadonlySet<string>;
  private readonly output: SourceLine[] = [];
  private readonly macros = new Map<string, Macro[]>();
  private readonly files: Set<string | undefined>;
  private readonly inUse: Macro[] = [];
  private includeDepth = 0;
  private uses = 0;
  private characters = 0;
  /** Set once a limit is passed, after which nothing more is read. */
  private stopped = false;

  constructor(
    assembly: Assembly,
    directives: readonly Keyword[],
    macros: readonly PredefinedMacro[],
  ) {
    this.assembly = assembly;
    this.directives = new Set(directives.map(({ name }) => name));
    this.files = new Set([assembly.options.file]);
    for (const { name, parameters = [], syntax, body } of macros) {
      const lines = readLines(assembly, { file: undefined, text: body });
      const macro = new Macro(assembly, { name, parameters, syntax, definition: undefined }, lines);
      this.macros.set(this.key(name), [...(this.macros.get(this.key(name)) ?? []), macro]);
    }
  }

  run(): void {
    this.read(this.assembly.lines);
    // Half a program would only add errors about the other half.
    this.assembly.lines = this.stopped ? [] : this.output;
  }

  private key(name: string): string {
    return this.assembly.syntax.caseSensitiveKeywords ? name : name.toLowerCase();
  }

  private read(lines: Iterable<SourceLine>): void {
    const { syntax, diagnostics } = this.assembly;
    let open: OpenMacro | undefined;
    for (const line of lines) {
      if (this.stopped || diagnostics.overwhelmed) return;
      const isOfInterest = this.macros.size > 0 || MAY_HAVE_DIRECTIVE.test(line.code);
      const tokens = isOfInterest ? tokenize(line, syntax) : [];
      const head: Token | undefined = tokens[countLabels(tokens, syntax)];
      if (open) open = this.addToMacro(open, line, head);
      else if (!head || isDotLabel(tokens, syntax)) this.add(line);
      else open = this.readStatement(head);
    }
    if (open) diagnostics.error(open.directive, `this macro has no ${END_MACRO.name}`);
  }

  /** Adds a line, with its code blanked from a column on. Blanked, not cut: its comment stays put. */
  private add(line: SourceLine, blankFrom?: number): void {
    const { code } = line;
    if (blankFrom === undefined) this.output.push(line);
    else this.output.push({ ...line, code: code.slice(0, blankFrom - 1).padEnd(code.length) });
    this.assembly.diagnostics.place(line, this.output[this.output.length - 1]);
    this.characters += line.text.length;
    if (this.output.length <= LIMITS.lines && this.characters <= LIMITS.characters) return;
    const cause = line.expansion?.call ?? line.includedBy ?? { text: " ", source: line, column: 1 };
    this.stop(
      cause,
      `includes and macros make the source too long: the limit is ${LIMITS.lines} lines or ${LIMITS.characters} characters`,
    );
  }

  private stop(token: Token, message: string): void {
    this.assembly.diagnostics.error(token, message);
    this.stopped = true;
  }

  /** Returns the macro that the statement opens, if it does. */
  private readStatement(head: Token): OpenMacro | undefined {
    const { diagnostics } = this.assembly;
    const name = END.test(head.text) ? END_MACRO.name : head.text.toLowerCase();
    if (!this.directives.has(name)) {
      this.useMacro(head);
      return undefined;
    }
    this.add(head.source, head.column);
    if (name === MACRO.name) {
      const open: OpenMacro = { directive: head, body: [], head: undefined };
      diagnostics.attempt(() => {
        open.head = this.readHead(head);
      });
      return open;
    }
    if (name === END_MACRO.name) diagnostics.error(head, `there is no ${MACRO.name} to end`);
    else diagnostics.attempt(() => this.include(head));
    return undefined;
  }

  private include(directive: Token): void {
    const name = includedName(directive);
    const token = {
      ...directive,
      text: directive.source.code.slice(directive.column - 1).trimEnd(),
    };
    if (this.includeDepth === LIMITS.includeDepth) {
      this.stop(token, `includes are nested too deeply: the limit is ${LIMITS.includeDepth}`);
      return;
    }
    const included = readIncluded(this.assembly, token, name);
    if (this.files.has(included.file))
      throw new SourceError(token, `"${name}" is already included`);
    this.files.add(included.file);
    this.includeDepth++;
    this.read(readLines(this.assembly, included, token));
    this.includeDepth--;
  }

  private readHead(directive: Token): OpenMacro["head"] {
    const [name, ...parameters] = itemsAfter(this.assembly, directive);
    if (!name) throw new SourceError(directive, `the name is missing; write ${MACRO.usage}`);
    const keys = new Set<string>();
    for (const token of [name, ...parameters]) {
      if (!(token === name ? MACRO_NAME : IDENTIFIER).test(token.text))
        throw new SourceError(token, `"${token.text}" is not a valid name; write ${MACRO.usage}`);
      if (token === name) continue;
      const key = this.assembly.symbols.key(token.text);
      if (keys.has(key)) throw new SourceError(token, `"${token.text}" is already a parameter`);
      keys.add(key);
    }
    const earlier = this.macros.get(this.key(name.text))?.[0].definition?.source;
    if (earlier) {
      const file = earlier.file === name.source.file ? "" : ` of ${earlier.file}`;
      throw new SourceError(
        name,
        `"${name.text}" is already defined on line ${earlier.line}${file}`,
      );
    }
    return { name: name.text, parameters: parameters.map(({ text }) => text), definition: name };
  }

  /** Returns the macro if it is still open. */
  private addToMacro(
    open: OpenMacro,
    line: SourceLine,
    head: Token | undefined,
  ): OpenMacro | undefined {
    const { assembly } = this;
    this.add(line, 1);
    if (head && END.test(head.text)) {
      // A label may stand before the end.
      open.body.push({
        ...line,
        code: line.code.slice(0, head.column - 1).padEnd(line.code.length),
      });
      if (open.head) {
        this.macros.set(this.key(open.head.name), [new Macro(assembly, open.head, open.body)]);
        assembly.macroNames.push(open.head.name);
      }
      return undefined;
    }
    if (head && this.directives.has(head.text.toLowerCase())) {
      const message = `${head.text} cannot stand inside a macro; the one on line ${open.directive.source.line} has no ${END_MACRO.name} yet`;
      assembly.diagnostics.error(head, message);
    } else {
      open.body.push(line);
    }
    return open;
  }

  /** Expands the macro that a statement names. Any other statement is left as it is. */
  private useMacro(call: Token): void {
    const { assembly, inUse } = this;
    const named = this.macros.get(this.key(call.text));
    const operands = named ? itemsAfter(assembly, call) : [];
    const { macro, values } = (named && chooseMacro(named, call, operands)) ?? {};
    // A macro with an instruction's name leaves it its other forms, and may use it.
    const isInstruction = (): boolean =>
      assembly.cpu.instructions.forms(call.text).length > 0 ||
      assembly.hasKeyword(call.text) ||
      startsOpenMnemonic(assembly, call);
    if (!named || ((!macro || inUse.includes(macro)) && isInstruction())) {
      this.add(call.source);
      return;
    }
    this.add(call.source, call.column);
    if (inUse.length === LIMITS.macroDepth) {
      this.stop(call, `macros are nested too deeply: the limit is ${LIMITS.macroDepth}`);
      return;
    }
    const used = macro ?? named[0];
    const isRecursive = inUse.includes(used);
    inUse.push(used);
    assembly.diagnostics.attempt(() => {
      if (isRecursive)
        throw new SourceError(call, `"${call.text}" uses itself, so it would never end`);
      if (!values) {
        expectOperands({ mnemonic: call, operands }, used.parameters.length, used.usage);
        throw new SourceError(call, `these operands do not fit; write ${used.usage}`);
      }
      this.read(used.expand(call, values, ++this.uses));
    });
    inUse.pop();
  }
}

/** Carries out these directives, and expands the source's macros and the dialect's. */
export function preprocess(
  assembly: Assembly,
  directives: readonly Keyword[],
  macros: readonly PredefinedMacro[],
): void {
  new Preprocessor(assembly, directives, macros).run();
}

/** Whether a source may need {@link preprocess} for its own sake. */
export function mayAddLines(source: string): boolean {
  return MAY_HAVE_DIRECTIVE.test(source);
}

/** Expands includes, for a dialect that lists `.include` as its own. Others have it done for them. */
export function expandIncludes(assembly: Assembly): void {
  preprocess(assembly, [INCLUDE_KEYWORD], []);
}

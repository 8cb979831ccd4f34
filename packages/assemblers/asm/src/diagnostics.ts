import { type Diagnostic, findLookalike, type Note } from "@scrapyard/text";
import { maskLiterals } from "./literals.ts";
import { SourceError, type SourceLine, type Token } from "./token.ts";

/** Past this many errors the input is no program of this dialect, and reading on helps nobody. */
const MAX_ERRORS = 1000;

const MAX_WARNINGS = 1000;
/** Of a long chain of includes and macros, the innermost few and the outermost are named. */
const MAX_NOTES = 5;

function noteAt({ source, column, text }: Token, message: string): Note {
  const { file, line, text: sourceLine } = source;
  return { message, file, line, column, length: text.length, sourceLine };
}

/** A message at the place where a token is written, and then each use and include that led there. */
function trace(token: Token, message: string): Note[] {
  const { expansion, includedBy, code } = token.source;
  if (!expansion) {
    return [noteAt(token, message), ...(includedBy ? trace(includedBy, "included from here") : [])];
  }
  const { call } = expansion;
  const written = expansion.written(token);
  if (!written) return trace(call, `${message} (${call.text} stands for "${code.trim()}" here)`);
  return [noteAt(written, message), ...trace(call, `in the macro "${call.text}", used here`)];
}

/** Collects an assembly's errors and warnings. */
export class Diagnostics {
  private readonly found: { source: SourceLine; diagnostic: Diagnostic }[] = [];
  private readonly failedLines = new Set<SourceLine>();
  /** Each warning's place and text, as a macro's would otherwise come at every use. */
  private readonly warnings = new Set<string>();
  /** Lines that the program holds in another form, such as blanked. */
  private readonly standIns = new Map<SourceLine, SourceLine>();
  /** In lower case. */
  private readonly spoiltNames = new Set<string>();
  private readonly explain: (line: SourceLine) => SourceError | undefined;

  /** `explain` may know a likelier cause for a line's error than the one reported. */
  constructor(explain: (line: SourceLine) => SourceError | undefined = lookalikeIn) {
    this.explain = explain;
  }

  /** Whether there has been an error. */
  get failed(): boolean {
    return this.failedLines.size > 0;
  }

  /** Whether there have been too many errors to go on. */
  get overwhelmed(): boolean {
    return this.failedLines.size >= MAX_ERRORS;
  }

  /** Whether this line has an error. */
  hasFailed(line: SourceLine): boolean {
    return this.failedLines.has(line);
  }

  /** Records an error, unless its line has one: later ones mostly follow from the first. */
  error(token: Token, message: string): void {
    const { source } = token;
    if (this.hasFailed(source)) return;
    this.failedLines.add(source);
    if (this.usesSpoiltName(source)) return;
    const cause = this.explain(source) ?? { token, message };
    const last = this.overwhelmed ? ` (giving up after ${MAX_ERRORS} errors)` : "";
    this.add("error", cause.token, cause.message + last);
  }

  /** Takes note that a name's definition has an error, so that its uses report none of their own. */
  spoil(name: string): void {
    this.spoiltNames.add(name.toLowerCase());
  }

  private usesSpoiltName({ code }: SourceLine): boolean {
    if (this.spoiltNames.size === 0) return false;
    const words =
      maskLiterals(code)
        .toLowerCase()
        .match(/[\w.]+/g) ?? [];
    // Another definition of the name is no use of it.
    const uses = words.filter((_, index) => words[index - 1] !== ".equ");
    return uses.some((word) => this.spoiltNames.has(word));
  }

  /** Records something legal that is probably not meant. */
  warn(token: Token, message: string): void {
    const { file, line } = token.source;
    const key = `${file}:${line}:${token.column}:${message}`;
    if (this.warnings.has(key) || this.warnings.size === MAX_WARNINGS) return;
    this.warnings.add(key);
    const last =
      this.warnings.size === MAX_WARNINGS
        ? ` (no more than ${MAX_WARNINGS} warnings are given)`
        : "";
    this.add("warning", token, message + last);
  }

  /** Takes note that a line's messages are to be sorted where another stands. */
  place(line: SourceLine, standIn: SourceLine): void {
    if (line !== standIn) this.standIns.set(line, standIn);
  }

  /** Runs an action and records a {@link SourceError} from it. Returns whether there was none. */
  attempt(action: () => void): boolean {
    if (this.overwhelmed) return false;
    try {
      action();
      return true;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.error(error.token, error.message);
      return false;
    }
  }

  /** Everything recorded, in the order of `lines`. */
  sorted(lines: readonly SourceLine[]): Diagnostic[] {
    if (this.found.length === 0) return [];
    const order = new Map(lines.map((line, index) => [line, index]));
    const indexOf = (line: SourceLine): number => order.get(this.standIns.get(line) ?? line) ?? 0;
    return this.found
      .toSorted((a, b) => indexOf(a.source) - indexOf(b.source))
      .map(({ diagnostic }) => diagnostic);
  }

  private add(severity: Diagnostic["severity"], token: Token, message: string): void {
    const [first, ...chain] = trace(token, message);
    const notes = chain.filter((_, index) => index < MAX_NOTES - 1 || index === chain.length - 1);
    const diagnostic = { severity, ...first, ...(notes.length > 0 && { notes }) };
    this.found.push({ source: token.source, diagnostic });
  }
}

/** A character that only looks like one of ASCII, as pasted from a PDF. */
export function lookalikeIn(source: SourceLine): SourceError | undefined {
  const found = findLookalike(maskLiterals(source.code));
  return found && new SourceError({ text: " ", source, column: found.index + 1 }, found.message);
}

import { type Diagnostic, findLookalike } from "@scrapyard/text";
import { SourceError, type SourceLine, type Token } from "./source.ts";

/** Past this many errors the input is no program of this dialect, and reading on helps nobody. */
const MAX_ERRORS = 1000;

/** Collects an assembly's errors and warnings. */
export class Diagnostics {
  private readonly found: { source: SourceLine; diagnostic: Diagnostic }[] = [];
  private readonly failedLines = new Set<SourceLine>();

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
    const lookalike = findLookalike(source.code);
    const cause = lookalike ? { text: " ", source, column: lookalike.index + 1 } : token;
    const last = this.overwhelmed ? ` (giving up after ${MAX_ERRORS} errors)` : "";
    this.add("error", cause, (lookalike?.message ?? message) + last);
  }

  /** Records something legal that is probably not meant. */
  warn(token: Token, message: string): void {
    this.add("warning", token, message);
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
    return this.found
      .toSorted((a, b) => (order.get(a.source) ?? 0) - (order.get(b.source) ?? 0))
      .map(({ diagnostic }) => diagnostic);
  }

  private add(
    severity: Diagnostic["severity"],
    { source, column, text }: Token,
    message: string,
  ): void {
    const { file, line, text: sourceLine } = source;
    const diagnostic = { severity, message, file, line, column, length: text.length, sourceLine };
    this.found.push({ source, diagnostic });
  }
}

import { type Diagnostic, splitLines } from "@scrapyard/text";
import { LIMITS } from "./limits.ts";

/** A stretch of a description's text, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A description's text, and the messages about it. */
export class Report {
  /** With plain spaces, and a line feed after each line. */
  readonly text: string;
  failed = false;
  private readonly file: string | undefined;
  private readonly lines: readonly string[];
  private readonly lineStarts: number[] = [];
  private readonly found = new Map<string, Diagnostic>();
  private readonly closedLines = new Set<number>();

  constructor(text: string, file: string | undefined) {
    this.file = file;
    this.lines = text === "" ? [""] : splitLines(text);
    this.text = `${this.lines.join("\n")}\n`;
    let start = 0;
    for (const line of this.lines) {
      this.lineStarts.push(start);
      start += line.length + 1;
    }
  }

  /** The line that an offset is on. Its `number` counts from 1. */
  lineAt(offset: number): Span & { readonly number: number; readonly text: string } {
    let [low, high] = [0, this.lines.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const [start = 0, text = ""] = [this.lineStarts[low], this.lines[low]];
    return { number: low + 1, text, start, end: start + text.length };
  }

  /** Returns undefined, so that a reader can give up in the same breath. */
  error(span: Span, message: string): undefined {
    this.failed = true;
    this.add("error", span, message);
  }

  warn(span: Span, message: string): void {
    this.add("warning", span, message);
  }

  /** An error after which anything else on its line would only be an echo. */
  lastError(span: Span, message: string): undefined {
    this.error(span, message);
    this.closedLines.add(this.lineAt(span.start).number);
  }

  isClosed({ start }: Span): boolean {
    return this.closedLines.has(this.lineAt(start).number);
  }

  /** Lowest line first. Warnings about half-read text would mislead, so they wait for the errors to go. */
  diagnostics(): Diagnostic[] {
    return [...this.found.values()]
      .filter(({ severity }) => !this.failed || severity === "error")
      .sort((a, b) => a.line - b.line || a.column - b.column)
      .slice(0, LIMITS.messages);
  }

  private add(severity: Diagnostic["severity"], span: Span, message: string): void {
    const key = `${severity} ${span.start}`;
    if (this.isClosed(span) || this.found.has(key)) return;
    const { number, text, start, end } = this.lineAt(span.start);
    const from = Math.min(span.start, end);
    this.found.set(key, {
      severity,
      message,
      file: this.file,
      line: number,
      column: from - start + 1,
      length: Math.max(1, Math.min(span.end, end) - from),
      sourceLine: text,
    });
  }
}

import { type Diagnostic, didYouMean, type Place } from "@scrapyard/text";

const MOST_ERRORS = 1000;
/** Searching thousands of names for each of thousands of mistakes would take too long. */
const MOST_SUGGESTIONS = 20;

/** A mistake after which compiling cannot go on. */
export class FatalError extends Error {
  readonly place: Place;

  constructor(place: Place, message: string) {
    super(message);
    this.name = "FatalError";
    this.place = place;
  }
}

/** Collects the errors of one source. */
export class Errors {
  /** By place, as `x += 1` names its variable twice. */
  private readonly found = new Map<Place, string>();
  private suggestions = 0;

  get any(): boolean {
    return this.found.size > 0;
  }

  add(place: Place, message: string): void {
    if (!this.found.has(place)) this.found.set(place, message);
  }

  /** `; did you mean …?` for an unknown name, or nothing. */
  suggest(name: string, known: Iterable<string>): string {
    return this.suggestions++ < MOST_SUGGESTIONS ? didYouMean(name, known) : "";
  }

  /** The errors, lowest line first. */
  diagnostics(lines: readonly string[], file: string | undefined): Diagnostic[] {
    return [...this.found]
      .sort(([a], [b]) => a.line - b.line || a.column - b.column)
      .slice(0, MOST_ERRORS)
      .map(([{ line, column, length }, message]) => ({
        severity: "error",
        message,
        file,
        line,
        column,
        length,
        sourceLine: lines[line - 1] ?? "",
      }));
  }
}

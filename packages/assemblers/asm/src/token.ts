/** A line of a source file, or one that a macro stands for. */
export interface SourceLine {
  readonly file: string | undefined;
  /** From 1. */
  readonly line: number;
  readonly text: string;
  /** The text before any comment. */
  readonly code: string;
  /** The `.include` that brought its file in. */
  readonly includedBy?: Token | undefined;
  /** Set if a macro made it. */
  readonly expansion?: Expansion | undefined;
}

/** How a line came from a macro. */
export interface Expansion {
  /** The macro's name, where it is used. */
  readonly call: Token;
  /** The part of the macro's body that a token was made from. A dialect's own macro has no text. */
  written(token: Token): Token | undefined;
}

/** A piece of a line. To stand other text in its place, copy it with a new `text`. */
export interface Token {
  readonly text: string;
  readonly source: SourceLine;
  /** From 1. */
  readonly column: number;
}

/** A mistake in the source. Thrown while a line is handled, it becomes that line's diagnostic. */
export class SourceError extends Error {
  readonly token: Token;

  constructor(token: Token, message: string) {
    super(message);
    this.name = "SourceError";
    this.token = token;
  }
}

/** A part of a token, with its own column. `start` and `end` are as for a string's `slice`. */
export function sliceToken({ text, source, column }: Token, start: number, end?: number): Token {
  return { text: text.slice(start, end), source, column: column + start };
}

/** Where a token ends in its line, from 0. */
export function endOf({ text, column }: Token): number {
  return column - 1 + text.length;
}

/** What stands between two tokens of a line. */
export function textBetween(left: Token, right: Token): string {
  return left.source.code.slice(endOf(left), right.column - 1);
}

/** The line itself or, for one that a macro made, the line of a file that set the macro off. */
export function outermostLine(line: SourceLine): SourceLine {
  return line.expansion ? outermostLine(line.expansion.call.source) : line;
}

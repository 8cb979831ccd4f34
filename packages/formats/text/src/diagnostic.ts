/** A place in a text. Lines and columns count from 1. */
export interface Place {
  /** The file's name, where it is known. */
  readonly file?: string | undefined;
  readonly line: number;
  readonly column: number;
  /** How many characters are meant. */
  readonly length: number;
}

/** A further place that a diagnostic concerns, such as where a macro is used. */
export interface Note extends Place {
  readonly message: string;
  readonly sourceLine: string;
}

/** A message about a place in a user's text, as data for a terminal or an editor. */
export interface Diagnostic extends Place {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** The text of the line, to show beneath the message. */
  readonly sourceLine: string;
  /** How the place was reached, innermost first: uses of macros, and includes. */
  readonly notes?: readonly Note[] | undefined;
}

const EXCERPT_WIDTH = 120;
const MESSAGE_WIDTH = 400;

/** Keeps a user's control characters from steering the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, "\ufffd");
}

function formatPlace(note: Note, prefix: string): string {
  const { file = "<input>", line, column, length, message, sourceLine } = note;
  const start = sourceLine.length > EXCERPT_WIDTH ? Math.max(0, column - EXCERPT_WIDTH / 2) : 0;
  const excerpt = sourceLine.slice(start, start + EXCERPT_WIDTH);
  const before = excerpt.slice(0, column - 1 - start);
  const marked = Math.max(1, Math.min(length, excerpt.length - before.length));
  const text = message.length > MESSAGE_WIDTH ? `${message.slice(0, MESSAGE_WIDTH)}…` : message;
  return [
    `${file}:${line}:${column}: ${prefix}${text}`,
    `  ${excerpt}`,
    // Tabs stay tabs, so that the caret lines up at any tab width.
    `  ${before.replace(/[^\t]/gu, " ")}${"^".padEnd(marked, "~")}`,
  ]
    .map(printable)
    .join("\n");
}

/** `file:line:column: message`, then the line and a caret under the place; then each note likewise. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, notes = [] } = diagnostic;
  return [
    formatPlace(diagnostic, severity === "warning" ? "warning: " : ""),
    ...notes.map((note) => formatPlace(note, "note: ")),
  ].join("\n");
}

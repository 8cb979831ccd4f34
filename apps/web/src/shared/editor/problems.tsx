import type { Diagnostic, Note, Place } from "@scrapyard/text";

const MOST_SHOWN = 100;

interface Props {
  readonly diagnostics: readonly Diagnostic[];
  readonly label?: string;
  /** Whether to name each one's file. */
  readonly withFiles?: boolean;
  readonly onPick: (place: Place) => void;
}

/** Errors and warnings, each a button that leads to its place. */
export function Problems({ diagnostics, label = "Problems", withFiles, onPick }: Props) {
  const row = (kind: string, note: Note) => (
    <button type="button" onClick={() => onPick({ ...note })}>
      <b class={kind}>{kind}</b>{" "}
      <span>
        {withFiles && `${note.file}:`}
        {note.line}:{note.column}
      </span>{" "}
      {note.message}
    </button>
  );
  return (
    <ul class="problems" aria-label={label} aria-live="polite">
      {diagnostics.slice(0, MOST_SHOWN).map((diagnostic, index) => (
        <li key={index}>
          {row(diagnostic.severity, diagnostic)}
          {diagnostic.notes?.map((note) => row("note", note))}
        </li>
      ))}
      {diagnostics.length > MOST_SHOWN && <li>and {diagnostics.length - MOST_SHOWN} more</li>}
    </ul>
  );
}

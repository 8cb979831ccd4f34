import type { Diagnostic, Place } from "@scrapyard/text";

const MOST_SHOWN = 100;

interface Props {
  readonly diagnostics: readonly Diagnostic[];
  /** Whether to name each one's file. */
  readonly withFiles?: boolean;
  readonly onPick: (place: Place) => void;
}

/** Errors and warnings, each a button that leads to its place. */
export function Problems({ diagnostics, withFiles, onPick }: Props) {
  return (
    <ul class="problems" aria-label="Problems" aria-live="polite">
      {diagnostics.slice(0, MOST_SHOWN).map((diagnostic, index) => (
        <li key={index}>
          <button type="button" onClick={() => onPick({ ...diagnostic })}>
            <b class={diagnostic.severity}>{diagnostic.severity}</b>{" "}
            <span>
              {withFiles && `${diagnostic.file}:`}
              {diagnostic.line}:{diagnostic.column}
            </span>{" "}
            {diagnostic.message}
          </button>
        </li>
      ))}
      {diagnostics.length > MOST_SHOWN && <li>and {diagnostics.length - MOST_SHOWN} more</li>}
    </ul>
  );
}

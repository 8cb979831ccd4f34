import type { Extension, Line } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { linesInSight } from "./lines-in-sight.ts";

/** What comes before a line's statement: its indent, or its label. */
const MARGIN = /^(\S+:)? */;
// In characters.
const HANG = 2;
const DEEPEST_MARGIN = 16;

function hangingIndent({ from, text }: Line) {
  // A hanging indent would shift the tab stops.
  if (text.includes("\t")) return [];
  const margin = Math.min(MARGIN.exec(text)?.[0].length ?? 0, DEEPEST_MARGIN);
  return Decoration.line({ attributes: { style: `--hang: ${margin + HANG}ch` } }).range(from);
}

/** Wraps long lines, each continuing a little to the right of where its statement starts. */
export const wrapLines: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.of((view) => Decoration.set(linesInSight(view).flatMap(hangingIndent))),
];

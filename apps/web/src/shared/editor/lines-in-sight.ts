import type { Line } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";

/** The lines that the editor is drawing, which are all that need decorating. */
export function linesInSight({ state: { doc }, viewport }: EditorView): Line[] {
  const first = doc.lineAt(viewport.from).number;
  const length = doc.lineAt(viewport.to).number - first + 1;
  return Array.from({ length }, (_, index) => doc.line(first + index));
}

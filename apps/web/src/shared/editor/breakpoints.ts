import { type EditorState, type Extension, RangeSet } from "@codemirror/state";
import { EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";
import { breakpointMarks, markedStarts, toggle } from "./breakpoint-marks.ts";

const DOT = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

function toggleAt(view: EditorView, { from }: { from: number }): boolean {
  view.dispatch({ effects: toggle.of(view.state.doc.lineAt(from).from) });
  return true;
}

function linesOf(state: EditorState): number[] {
  return markedStarts(state).map((start) => state.doc.lineAt(start).number);
}

/** Line numbers with breakpoints, which a click beside a line or F9 sets and clears. */
export function breakpointGutter(
  lines: readonly number[],
  onChange: (lines: number[]) => void,
): Extension {
  const domEventHandlers = { mousedown: toggleAt };
  return [
    breakpointMarks(lines),
    gutter({
      class: "breakpoint-gutter",
      renderEmptyElements: true,
      markers: ({ state }) =>
        RangeSet.of(
          markedStarts(state).map((start) => DOT.range(start)),
          true,
        ),
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main) }]),
    EditorView.updateListener.of(({ startState, state }) => {
      if (String(linesOf(startState)) !== String(linesOf(state))) onChange(linesOf(state));
    }),
  ];
}

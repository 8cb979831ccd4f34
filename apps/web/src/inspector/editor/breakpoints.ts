import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";

const toggle = StateEffect.define<number>();

const DOT = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

/** Where the lines with breakpoints start, in order. They follow their lines through edits. */
const marks = StateField.define<readonly number[]>({
  create: () => [],
  update(starts, { effects, changes, docChanged, newDoc }) {
    const toggled = effects.find((effect) => effect.is(toggle))?.value;
    if (!docChanged && toggled === undefined) return starts;
    const next = new Set(starts.map((start) => newDoc.lineAt(changes.mapPos(start, 1)).from));
    if (toggled !== undefined && !next.delete(toggled)) next.add(toggled);
    return [...next].sort((a, b) => a - b);
  },
});

function toggleAt(view: EditorView, { from }: { from: number }): boolean {
  view.dispatch({ effects: toggle.of(view.state.doc.lineAt(from).from) });
  return true;
}

function linesOf(state: EditorState): number[] {
  return state.field(marks).map((start) => state.doc.lineAt(start).number);
}

/** Line numbers with breakpoints, which a click beside a line or F9 sets and clears. */
export function breakpointGutter(
  lines: readonly number[],
  onChange: (lines: number[]) => void,
): Extension {
  const domEventHandlers = { mousedown: toggleAt };
  return [
    marks.init(({ doc }) => lines.filter((n) => n <= doc.lines).map((n) => doc.line(n).from)),
    gutter({
      class: "breakpoint-gutter",
      renderEmptyElements: true,
      markers: ({ state }) =>
        RangeSet.of(
          state.field(marks).map((start) => DOT.range(start)),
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

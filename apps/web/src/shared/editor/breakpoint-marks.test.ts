import { history, moveLineUp, redo, undo } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { breakpointMarks, markedStarts } from "./breakpoint-marks.ts";

const TEXT = "one\npop\nthree\npop\nfive\n";

function editorWith(breakpoints) {
  let state = EditorState.create({
    doc: TEXT,
    extensions: [history({ newGroupDelay: -1 }), breakpointMarks(breakpoints)],
  });
  const dispatch = (transaction) => {
    state = transaction.state;
  };
  return {
    lines: () => markedStarts(state).map((start) => state.doc.lineAt(start).number),
    replace: (from, to, insert = "") => dispatch(state.update({ changes: { from, to, insert } })),
    select: (anchor) => dispatch(state.update({ selection: { anchor } })),
    run: (command) => command({ state, dispatch }),
  };
}

const FOURTH = TEXT.lastIndexOf("pop");

test.each([
  ["the break after it", FOURTH, FOURTH + 4],
  ["the break before it", FOURTH - 1, FOURTH + 3],
  ["everything", 0, TEXT.length],
])("a breakpoint goes with its line and %s, and undo brings it back", (_, from, to) => {
  const { lines, replace, run } = editorWith([4]);
  replace(from, to);
  expect(lines()).toEqual([]);
  replace(0, 0, "typed\n");
  run(undo);
  run(undo);
  expect(lines()).toEqual([4]);
  run(redo);
  expect(lines()).toEqual([]);
  run(undo);
  expect(lines()).toEqual([4]);
});

test.each([
  ["the same text", TEXT, [4]],
  ["more lines above", `a\nb\n${TEXT}`, [6]],
  ["that line edited", "one\nthree\npush\nfive\n", [3]],
  ["another program", "x\ny\nz\nw\nv\n", []],
])("select-all and paste of %s", (_, pasted, expected) => {
  const { lines, replace, run } = editorWith([4]);
  replace(0, TEXT.length, pasted);
  expect(lines()).toEqual(expected);
  run(undo);
  expect(lines()).toEqual([4]);
});

test("a breakpoint moves with a line that is cut and pasted, or swapped", () => {
  const { lines, replace, select, run } = editorWith([3]);
  replace(8, 14);
  replace(0, 0, "three\n");
  expect(lines()).toEqual([1]);
  select(7);
  run(moveLineUp);
  expect(lines()).toEqual([2]);
});

test("a line that is typed over, or whose neighbour is deleted, keeps its breakpoint", () => {
  const { lines, replace } = editorWith([3]);
  replace(8, 13, "3");
  replace(4, 8);
  expect(lines()).toEqual([2]);
});

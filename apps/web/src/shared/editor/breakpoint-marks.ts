import { invertedEffects } from "@codemirror/commands";
import {
  type ChangeDesc,
  type EditorState,
  type Extension,
  type Line,
  StateEffect,
  StateField,
  type Text,
  type Transaction,
} from "@codemirror/state";

/** What a deleted line is known by when it is pasted back. */
interface Likeness {
  readonly number: number;
  readonly text: string;
  readonly above: string;
  readonly below: string;
}

interface Marks {
  /** Where the lines with breakpoints start, in order. */
  readonly starts: readonly number[];
  /** The lines with breakpoints that were deleted last. */
  readonly lost: readonly Likeness[];
}

/** Sets or clears the breakpoint of the line that starts there. */
export const toggle = StateEffect.define<number>();
const revive = StateEffect.define<number>({ map: (start, changes) => changes.mapPos(start, 1) });

function likenessOf(doc: Text, { number }: Line): Likeness {
  const textOf = (n: number): string => (n >= 1 && n <= doc.lines ? doc.line(n).text.trim() : "");
  return { number, text: textOf(number), above: textOf(number - 1), below: textOf(number + 1) };
}

/** Whether a line goes with its line break. One that is only typed over is still the same line. */
function isDeleted({ from, to }: Line, changes: ChangeDesc): boolean {
  let deleted = false;
  changes.iterChangedRanges((start, end) => {
    deleted ||= start <= from && end >= to && end - start > to - from;
  });
  return deleted;
}

function deletedMarks({ startState, changes }: Transaction): number[] {
  const { starts } = startState.field(marks);
  return starts.filter((start) => isDeleted(startState.doc.lineAt(start), changes));
}

function insertedLines({ changes, newDoc }: Transaction): Likeness[] {
  const lines: Likeness[] = [];
  changes.iterChangedRanges((_, __, from, to) => {
    for (let n = newDoc.lineAt(from).number; n <= newDoc.lineAt(to).number; n++) {
      const line = newDoc.line(n);
      if (line.from >= from && line.to <= to) lines.push(likenessOf(newDoc, line));
    }
  });
  return lines;
}

/** The line with the same text or, if it was edited, between the same two. The nearest wins a tie. */
function findAgain(lost: Likeness, lines: readonly Likeness[]): Likeness | undefined {
  const agrees = (line: Likeness, part: "text" | "above" | "below"): number =>
    Number(lost[part] !== "" && line[part] === lost[part]);
  const score = (line: Likeness): number =>
    3 * agrees(line, "text") + agrees(line, "above") + agrees(line, "below");
  const distance = (line: Likeness): number => Math.abs(line.number - lost.number);
  return lines
    .filter((line) => score(line) >= 2)
    .sort((a, b) => score(b) - score(a) || distance(a) - distance(b))[0];
}

function followEdit(before: Marks, edit: Transaction): Marks {
  const { startState, changes, newDoc, effects } = edit;
  const deleted = deletedMarks(edit);
  const kept = before.starts.filter((start) => !deleted.includes(start));
  const starts = kept.map((start) => changes.mapPos(start, 1));
  const revived = effects.flatMap((effect) => (effect.is(revive) ? [effect.value] : []));
  if (revived.length > 0) return { starts: [...starts, ...revived], lost: [] };

  const { doc } = startState;
  const wanted =
    deleted.length > 0 ? deleted.map((start) => likenessOf(doc, doc.lineAt(start))) : before.lost;
  const inserted = wanted.length > 0 ? insertedLines(edit) : [];
  const found = wanted.map((line) => findAgain(line, inserted));
  return {
    starts: [...starts, ...found.flatMap((line) => (line ? newDoc.line(line.number).from : []))],
    lost: wanted.filter((_, index) => !found[index]),
  };
}

const marks: StateField<Marks> = StateField.define<Marks>({
  create: () => ({ starts: [], lost: [] }),
  update(before, transaction) {
    const { effects, docChanged, newDoc } = transaction;
    const toggled = effects.find((effect) => effect.is(toggle))?.value;
    if (!docChanged && toggled === undefined) return before;
    const { starts, lost } = docChanged ? followEdit(before, transaction) : before;
    const next = new Set(starts.map((start) => newDoc.lineAt(start).from));
    if (toggled !== undefined && !next.delete(toggled)) next.add(toggled);
    return { starts: [...next].sort((a, b) => a - b), lost };
  },
});

/** Where the lines with breakpoints start, in order. */
export function markedStarts(state: EditorState): readonly number[] {
  return state.field(marks).starts;
}

/**
 * Breakpoints that belong to their lines. One goes when its line is deleted, and comes back with it,
 * by undo or by paste.
 */
export function breakpointMarks(lines: readonly number[]): Extension {
  return [
    marks.init(({ doc }) => ({
      starts: lines.filter((n) => n <= doc.lines).map((n) => doc.line(n).from),
      lost: [],
    })),
    invertedEffects.of((edit) => deletedMarks(edit).map((start) => revive.of(start))),
  ];
}

import { historyField } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";
import * as v from "valibot";
import { keepInTab, keptInTab } from "../storage/tab-memory.ts";

const FIELDS = { history: historyField };
const STORED = v.looseObject({ doc: v.string() });

/** The editors that were closed. Unlike their JSON, they also know the breakpoints that undo brings back. */
const closed = new Map<string, EditorState>();

/** Keeps a document's undo history for when it is opened again, after a reload too. */
export function keepUndo(id: string, state: EditorState): void {
  closed.set(id, state);
  keepInTab(`undo.${id}`, state.toJSON(FIELDS));
}

function lastState(id: string): EditorState | undefined {
  const stored = closed.has(id) ? undefined : keptInTab(`undo.${id}`, STORED);
  try {
    return stored ? EditorState.fromJSON(stored, {}, FIELDS) : closed.get(id);
  } catch {
    return undefined;
  }
}

/** The history that was kept for a document, unless its text has since changed elsewhere. */
export function keptUndo(id: string, text: string): Extension {
  const state = lastState(id);
  if (!state?.doc.eq(state.toText(text))) return [];
  return historyField.init(() => state.field(historyField));
}

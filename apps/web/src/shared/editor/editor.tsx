import { acceptCompletion } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
  insertNewlineKeepIndent,
  insertTab,
} from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic, Place } from "@scrapyard/text";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { type Annotations, annotate, annotations, showAnnotations } from "./annotations.ts";
import { breakpointGutter } from "./breakpoints.ts";
import type { Language } from "./language.ts";
import { languageSupport } from "./language-support.ts";
import { keepUndo, keptUndo } from "./lasting-undo.ts";
import { wrapLines } from "./wrapping.ts";

/** `text` and `breakpoints` are read once: give the editor a new key for another file. */
interface Props extends Annotations {
  readonly label: string;
  readonly text: string;
  /** Names the document, so that its undo history outlasts the editor. */
  readonly id?: string;
  readonly language: Language;
  /** The text is no program, so it needs no room for machine words. */
  readonly hasNoWords?: boolean;
  readonly diagnostics?: readonly Diagnostic[];
  /** A place to select and show. A new object shows it again. */
  readonly reveal?: Place | undefined;
  /** Whether to keep the current line in sight. */
  readonly follow: boolean;
  readonly breakpoints?: readonly number[];
  readonly onBreakpoints?: (lines: number[]) => void;
  /** Without it the text is read-only. */
  readonly onChange?: (text: string) => void;
}

const UNTIL_ANOTHER_KEY = 1e9;

/** Tab indents once the editor is being typed in, and passes through it until then. */
const tabPassesThrough = EditorView.domEventObservers({
  focus: (_, view) => view.setTabFocusMode(UNTIL_ANOTHER_KEY),
  click: (_, view) => view.setTabFocusMode(false),
});

const KEYS = keymap.of([
  { key: "Enter", run: insertNewlineKeepIndent },
  { key: "Tab", run: (view) => acceptCompletion(view) || insertTab(view), shift: indentLess },
  // Mod-Enter is left for running the program.
  ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
  ...historyKeymap,
  ...searchKeymap,
]);

const LANGUAGE = new Compartment();

function supportFor(language: Language): Extension {
  const tab = language.indentsWithSpaces ? [{ key: "Tab", run: indentMore }] : [];
  return [languageSupport(language), keymap.of(tab)];
}

function extensionsFor(latest: { readonly current: Props }): Extension {
  const { id, text, label, language, breakpoints = [], onBreakpoints, onChange } = latest.current;
  return [
    // First, so that moved breakpoints are never taken for those of the old text.
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) latest.current.onChange?.(state.doc.toString());
    }),
    onBreakpoints
      ? breakpointGutter(breakpoints, (lines) => latest.current.onBreakpoints?.(lines))
      : lineNumbers(),
    latest.current.hasNoWords ? annotations : showAnnotations,
    LANGUAGE.of(supportFor(language)),
    wrapLines,
    history(),
    id === undefined ? [] : keptUndo(id, text),
    KEYS,
    tabPassesThrough,
    EditorState.tabSize.of(8),
    EditorState.readOnly.of(!onChange),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    // A dropped file is the page's to open, not text to insert.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
  ];
}

function rangeOf(doc: Text, { line, column, length }: Place): { from: number; to: number } {
  const { from: start, to: end } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  const from = Math.min(start + column - 1, end);
  return { from, to: Math.min(from + length, end) };
}

/** Scrolls the editor alone; CodeMirror's own scrolling would move the page as well. */
function keepInSight(view: EditorView, line: number): void {
  if (line > view.state.doc.lines) return;
  const { top, height } = view.lineBlockAt(view.state.doc.line(line).from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || top + 2 * height > scrollTop + clientHeight) {
    view.scrollDOM.scrollTop = top - clientHeight / 3;
  }
}

/** A source editor that shows what each line assembles to and where the CPU is. */
export function Editor(props: Props) {
  const { map, symbols, currentLine, wordAt, follow, diagnostics, reveal, language } = props;
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current as HTMLElement,
      doc: latest.current.text,
      extensions: extensionsFor(latest),
    });
    editor.current = view;
    const keep = (): void => {
      if (latest.current.id !== undefined) keepUndo(latest.current.id, view.state);
    };
    addEventListener("pagehide", keep);
    return () => {
      removeEventListener("pagehide", keep);
      keep();
      view.destroy();
    };
  }, []);

  useLayoutEffect(() => {
    editor.current?.dispatch({ effects: LANGUAGE.reconfigure(supportFor(language)) });
  }, [language]);

  useLayoutEffect(() => {
    editor.current?.dispatch({ effects: annotate.of({ map, symbols, currentLine, wordAt }) });
  }, [map, symbols, currentLine, wordAt]);

  useEffect(() => {
    if (editor.current && follow && currentLine) keepInSight(editor.current, currentLine);
  }, [follow, currentLine]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || !diagnostics) return;
    const marks = diagnostics.map(({ severity, message, ...place }) => ({
      ...rangeOf(view.state.doc, place),
      severity,
      message,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }, [diagnostics]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !reveal) return;
    const { from, to } = rangeOf(view.state.doc, reveal);
    view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view.focus();
  }, [reveal]);

  return <div class="editor" ref={parent} />;
}

import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { hexWord } from "@scrapyard/core-bus";
import type { MappedLine, SourceMap } from "@scrapyard/machines/debugger";

/** What the assembler and the running machine have to say about a source. */
export interface Annotations {
  readonly map: SourceMap | undefined;
  /** Undefined keeps the last ones: a half-typed line is an error, and is where they are needed. */
  readonly symbols: ReadonlyMap<string, number> | undefined;
  /** The line that the CPU is at. */
  readonly currentLine: number | undefined;
}

export const annotate = StateEffect.define<Annotations>();

export const annotations = StateField.define<Annotations>({
  create: () => ({ map: undefined, symbols: undefined, currentLine: undefined }),
  update(value, { effects }) {
    const next = effects.find((each) => each.is(annotate))?.value;
    return next ? { ...next, symbols: next.symbols ?? value.symbols } : value;
  },
});

const WORDS_IN_TOOLTIP = 16;

class WordsMarker extends GutterMarker {
  private readonly mapped: Omit<MappedLine, "line">;

  constructor(mapped: Omit<MappedLine, "line">) {
    super();
    this.mapped = mapped;
  }

  override eq(other: WordsMarker): boolean {
    return other.mapped === this.mapped;
  }

  override toDOM(): Node {
    const { address, words } = this.mapped;
    const element = document.createElement("span");
    const word = document.createElement("b");
    word.textContent = hexWord(words[0]);
    element.append(`${hexWord(address)} `, word, words.length > 1 ? "+" : " ");
    const rest = words.length > WORDS_IN_TOOLTIP ? ` … (${words.length} words)` : "";
    element.title = words.slice(0, WORDS_IN_TOOLTIP).map(hexWord).join(" ") + rest;
    return element;
  }
}

const wordsGutter = gutter({
  class: "words-gutter",
  initialSpacer: () => new WordsMarker({ address: 0, words: [0] }),
  lineMarker({ state }, { from }) {
    const mapped = state.field(annotations).map?.wordsOf(state.doc.lineAt(from).number);
    return mapped ? new WordsMarker(mapped) : null;
  },
  lineMarkerChange: ({ startState, state }) =>
    startState.field(annotations).map !== state.field(annotations).map,
});

const CURRENT_LINE = Decoration.line({ class: "current-line" });

const currentLineMark = EditorView.decorations.compute([annotations, "doc"], (state) => {
  const { currentLine } = state.field(annotations);
  if (currentLine === undefined || currentLine > state.doc.lines) return Decoration.none;
  return Decoration.set(CURRENT_LINE.range(state.doc.line(currentLine).from));
});

/** Each line's address and first word beside it, and a mark on the line that the CPU is at. */
export const showAnnotations: Extension = [annotations, wordsGutter, currentLineMark];

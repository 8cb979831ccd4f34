import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { hexWord } from "@scrapyard/core-bus";
import type { MappedLine, SourceMap } from "@scrapyard/debugger";

/** What the assembler and the running machine have to say about a source. */
export interface Annotations {
  readonly map: SourceMap | undefined;
  /** Undefined keeps the last ones: a half-typed line is an error, and is where they are needed. */
  readonly symbols: ReadonlyMap<string, number> | undefined;
  /** The line that the CPU is at. */
  readonly currentLine: number | undefined;
  /** Reads the running machine's memory, some words on from an address. */
  readonly wordAt?: ((address: number, offset: number) => number) | undefined;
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

function listWords(words: readonly number[]): string {
  const rest = words.length > WORDS_IN_TOOLTIP ? ` … (${words.length} words)` : "";
  return words.slice(0, WORDS_IN_TOOLTIP).map(hexWord).join(" ") + rest;
}

class WordsMarker extends GutterMarker {
  private readonly mapped: Omit<MappedLine, "line">;
  /** What memory holds there, if that is no longer what was assembled. */
  private readonly overwritten: readonly number[] | undefined;

  constructor(mapped: Omit<MappedLine, "line">, wordAt?: Annotations["wordAt"]) {
    super();
    const { address, words } = mapped;
    const present = wordAt && words.map((_, index) => wordAt(address, index));
    this.mapped = mapped;
    this.overwritten = present?.some((word, index) => word !== words[index]) ? present : undefined;
  }

  override eq(other: WordsMarker): boolean {
    return other.mapped === this.mapped && String(other.overwritten) === String(this.overwritten);
  }

  override toDOM(): Node {
    const { mapped, overwritten } = this;
    const words = overwritten ?? mapped.words;
    const element = document.createElement("span");
    const word = document.createElement("b");
    word.textContent = hexWord(words[0]);
    element.append(`${hexWord(mapped.address)} `, word, words.length > 1 ? "+" : " ");
    element.title = listWords(words);
    if (overwritten) {
      element.className = "overwritten";
      element.title += `, written over ${listWords(mapped.words)}`;
    }
    return element;
  }
}

const wordsGutter = gutter({
  class: "words-gutter",
  initialSpacer: () => new WordsMarker({ address: 0, words: [0] }),
  lineMarker({ state }, { from }) {
    const { map, wordAt } = state.field(annotations);
    const mapped = map?.wordsOf(state.doc.lineAt(from).number);
    return mapped ? new WordsMarker(mapped, wordAt) : null;
  },
  lineMarkerChange: ({ startState, state }) =>
    startState.field(annotations) !== state.field(annotations),
});

const CURRENT_LINE = Decoration.line({ class: "current-line" });

const currentLineMark = EditorView.decorations.compute([annotations, "doc"], (state) => {
  const { currentLine } = state.field(annotations);
  if (currentLine === undefined || currentLine > state.doc.lines) return Decoration.none;
  return Decoration.set(CURRENT_LINE.range(state.doc.line(currentLine).from));
});

/** Each line's address and first word beside it, and a mark on the line that the CPU is at. */
export const showAnnotations: Extension = [annotations, wordsGutter, currentLineMark];

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, hoverTooltip } from "@codemirror/view";
import { hexWord } from "@scrapyard/core-bus";
import { annotations } from "./annotations.ts";
import type { Language, Term, Token } from "./language.ts";
import { linesInSight } from "./lines-in-sight.ts";

const COMPLETION_ORDER: Readonly<Record<Term["kind"], number>> = {
  instruction: 2,
  keyword: 1,
  register: 0,
  choice: -1,
};

function highlight(view: EditorView, language: Language): DecorationSet {
  const marks = [];
  for (const line of linesInSight(view)) {
    for (const { from, text, kind } of language.tokenize(line.text)) {
      const mark = Decoration.mark({ class: `token-${kind}` });
      const start = line.from + from;
      if (kind !== "name" && text) marks.push(mark.range(start, start + text.length));
    }
  }
  return Decoration.set(marks);
}

/** The token at a place in the document, with `from` counted from the document's start. */
function tokenAt(doc: Text, position: number, language: Language): Token | undefined {
  const line = doc.lineAt(position);
  return language
    .tokenize(line.text)
    .map((token) => ({ ...token, from: line.from + token.from }))
    .find(({ from, text }) => from <= position && position <= from + text.length);
}

function helpElement(forms: Term["forms"]): HTMLElement {
  const help = document.createElement("div");
  help.className = "term-help";
  for (const { usage, help: text, meaning, detail } of forms) {
    const parts = Object.entries({ code: usage, p: text, pre: meaning, small: detail });
    for (const [tag, textContent] of parts) {
      if (textContent) help.append(Object.assign(document.createElement(tag), { textContent }));
    }
  }
  return help;
}

function completionOf({ name, kind, forms }: Term): Completion {
  const described = forms.length > 0 && {
    detail: forms[0].usage.replace(name, ""),
    info: () => helpElement(forms),
  };
  return { label: name, boost: COMPLETION_ORDER[kind], ...described };
}

function startsStatement(word: Term | Token): boolean {
  const isFunction = ("name" in word ? word.name : word.text).startsWith("%");
  return word.kind === "instruction" || (word.kind === "keyword" && !isFunction);
}

function complete(context: CompletionContext, language: Language): CompletionResult | null {
  const { state, pos, explicit } = context;
  const token = tokenAt(state.doc, pos, language);
  if (token ? ["comment", "number", "string"].includes(token.kind) : !explicit) return null;
  const symbols = [...(state.field(annotations).symbols?.keys() ?? [])];
  // A word that is already whole gets no list, or Enter would accept a longer one.
  const isWhole = token && (token.kind !== "name" || symbols.includes(token.text));
  if (isWhole && !explicit) return null;
  const from = token?.from ?? pos;
  const before = state.sliceDoc(state.doc.lineAt(from).from, from);
  // Only what can stand here is offered, or Enter would turn a new label into a mnemonic.
  const isOperand = language.tokenize(before).some(startsStatement);
  const terms = [...language.terms.values()].filter((term) => startsStatement(term) !== isOperand);
  const labels = isOperand ? symbols.map((label) => ({ label, detail: "label" })) : [];
  // What is typed comes first where it may be a new label, or Enter would turn `.end` into `.endm`.
  const isNewLabel =
    language.hasDotLabels && !isOperand && token?.kind === "name" && /^\../.test(token.text);
  const typed = isNewLabel ? [{ label: token.text, detail: "new label" }] : [];
  return { from, options: [...typed, ...terms.map(completionOf), ...labels] };
}

function helpFor({ text }: Token, state: EditorState, language: Language): Term["forms"] {
  const name = text.replace(/:$/, "");
  const address = state.field(annotations).symbols?.get(name);
  if (address !== undefined) return [{ usage: name, help: `At address 0x${hexWord(address)}` }];
  return language.terms.get(text.toLowerCase())?.forms ?? [];
}

/** Highlighting, completion and hover help for a language. */
export function languageSupport(language: Language): Extension {
  return [
    EditorView.decorations.of((view) => highlight(view, language)),
    EditorState.languageData.of(() => [{ commentTokens: { line: language.commentMarker } }]),
    autocompletion({ override: [(context) => complete(context, language)], icons: false }),
    hoverTooltip(({ state }, position) => {
      const token = tokenAt(state.doc, position, language);
      const forms = token ? helpFor(token, state, language) : [];
      if (!token || forms.length === 0) return null;
      const end = token.from + token.text.length;
      return { pos: token.from, end, above: true, create: () => ({ dom: helpElement(forms) }) };
    }),
  ];
}

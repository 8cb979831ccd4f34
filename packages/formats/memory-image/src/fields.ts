// Binary words as students print them, with spaces between an instruction's fields.
import { type ImageText, type Token, tokens } from "./image-text.ts";

const WORD_BITS = 16;
const BINARY_ROW = /^[01xz_\s]+$/i;
/** An `@address` is no field. */
const FIELD = /@\S*|[^\s@]+/g;

const isAddress = (text: string): boolean => text.startsWith("@");
const bitsIn = (text: string): number => text.replace(/[\s_]/g, "").length;

/** Whether most rows hold 16 binary digits, and some have spaces between them. */
export function hasFields(rows: Iterable<Token>): boolean {
  let [count, whole, split] = [0, 0, 0];
  for (const { text } of rows) {
    const row = text.replace(/@\S*/g, "").trim();
    if (row === "") continue;
    if (BINARY_ROW.test(row) && bitsIn(row) % WORD_BITS === 0) {
      whole++;
      if (/\s/.test(row) && row.split(/\s+/).some((field) => bitsIn(field) < WORD_BITS)) split++;
    }
    count++;
  }
  return split > 0 && whole * 2 >= count;
}

/** Whether several binary numbers are the fields of one word. */
export function areFields(values: readonly Token[]): boolean {
  const row = values.map(({ text }) => text).join("");
  return values.length > 1 && BINARY_ROW.test(row) && bitsIn(row) === WORD_BITS;
}

/** Passes binary words on. If most have 16 digits, it then warns of the others: a digit has slipped. */
export function* checkingDigits(source: ImageText, words: Iterable<Token>): Generator<Token> {
  const odd: Token[] = [];
  let whole = 0;
  for (const word of words) {
    if (word.text.length === WORD_BITS || bitsIn(word.text) === WORD_BITS) whole++;
    else if (word.text.length > 1 && !isAddress(word.text)) odd.push(word);
    yield word;
  }
  if (whole <= odd.length) return;
  for (const word of odd) {
    source.warn(word, `this word has ${bitsIn(word.text)} digits, where most have ${WORD_BITS}`);
  }
}

/** The words of rows that {@link hasFields}, each as one token, and any `@address` between them. */
export function* joinFields(source: ImageText, rows: Iterable<Token>): Generator<Token> {
  for (const row of rows) {
    let word: Token | undefined;
    for (const { text, index } of tokens(row.text, FIELD)) {
      word = { text: (word?.text ?? "") + text, index: word?.index ?? row.index + index };
      if (bitsIn(word.text) > WORD_BITS && !isAddress(word.text)) break;
      if (bitsIn(word.text) < WORD_BITS && !isAddress(word.text)) continue;
      yield word;
      word = undefined;
    }
    if (word) {
      source.fail(
        row,
        `these fields add up to ${bitsIn(row.text)} bits, but a word has ${WORD_BITS}`,
      );
    }
  }
}

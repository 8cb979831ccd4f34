// Xilinx coefficient files (UG896). A semicolon both ends a statement and starts a comment.
import { hexWord } from "@scrapyard/core-bus";
import { checkingDigits, hasFields, joinFields } from "../fields.ts";
import type { MemoryImage } from "../image.ts";
import { entryComment, type ImageText, type Radix, type Token, tokens } from "../image-text.ts";

const RADIX_KEY = "memory_initialization_radix";
const VECTOR_KEY = "memory_initialization_vector";
const RADIXES: readonly Radix[] = [2, 10, 16];

/** Leaves the semicolon that ends a statement, and blanks what follows it and comment lines. */
function withoutComments(source: ImageText): string {
  return source.text.replace(/^[ \t]*;.*|;.*/gm, (comment, index: number) => {
    const startsLine = comment[0] !== ";" || index === 0 || source.text[index - 1] === "\n";
    if (startsLine) return comment.trim() === ";" ? comment : " ".repeat(comment.length);
    // A whole file on one line has its next statement where a comment could be.
    return /^;\s*memory_initialization_/i.test(comment) ? comment : ";".padEnd(comment.length);
  });
}

/** The offset of the value of a statement. */
function findValue(code: string, key: string): number | undefined {
  const match = new RegExp(`${key}\\s*=\\s*`, "i").exec(code);
  return match ? match.index + match[0].length : undefined;
}

function readRadix(source: ImageText, code: string, vector: number): Radix {
  const start = findValue(code, RADIX_KEY);
  if (start === undefined) {
    source.fail({ text: "", index: vector }, `${RADIX_KEY} is missing before the vector`);
  }
  const [token] = tokens(code, /[^\s;]*/g, start);
  const radix = RADIXES.find((each) => String(each) === token.text);
  return radix ?? source.fail(token, "the radix must be 2, 10 or 16");
}

/** Reads a whole file, or the bare body of one: hex or binary words and commas. */
export function readCoe(source: ImageText): MemoryImage {
  const code = withoutComments(source);
  const vector = findValue(code, VECTOR_KEY);
  if (vector === undefined && /=/.test(code)) source.failAtEnd(`${VECTOR_KEY} is missing`);
  const start = vector ?? 0;
  const end = code.includes(";", start) ? code.indexOf(";", start) : code.length;
  const items = (): Iterable<Token> => tokens(code.slice(0, end), /[^\s,][^,\n]*/g, start);
  const isBareBinary = (): boolean =>
    /^\s*[01]{16}\b/.test(code) || (/[01]{5}/.test(code) && hasFields(items()));
  const radix = vector === undefined ? (isBareBinary() ? 2 : 16) : readRadix(source, code, vector);
  const values =
    radix === 2 && hasFields(items())
      ? joinFields(source, items())
      : tokens(code.slice(0, end), /[^\s,]+/g, start);
  const words: number[] = [];
  let last: Token | undefined;
  for (last of radix === 2 ? checkingDigits(source, values) : values) {
    source.checkSize(last, words.length + 1);
    words.push(vector === undefined ? source.bareWord(last, radix) : source.word(last, radix));
  }
  const [stray] = tokens(code, /[^\s,;]+/g, end);
  if (stray) source.fail(stray, 'the vector has already ended at a ";"');
  if (vector !== undefined && end === code.length && last) {
    source.warn(last, 'the vector does not end with ";": check that the file is not cut short');
  }
  return { words, entry: source.entry(start) };
}

export function writeCoe(words: readonly number[], entry: number | undefined): string[] {
  const body = `${words.map(hexWord).join(",\n")};`;
  return [...entryComment(";", entry), `${RADIX_KEY}=16;`, `${VECTOR_KEY}=`, body];
}

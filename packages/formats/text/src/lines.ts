// No-break and typographic spaces, and the invisible marks that come along with pasted text.
const ODD_SPACES = /[\u00a0\u2000-\u200b\u200e\u200f\u202f\u205f\u2060\u3000\ufeff]/g;
const DOS_END_OF_FILE = "\u001a";

/**
 * Splits text at LF, CRLF or CR. A last newline starts no further line. Odd spaces become plain
 * ones, one for one, so that columns still match the user's editor.
 */
export function splitLines(text: string): string[] {
  const start = text.startsWith("\ufeff") ? 1 : 0;
  const end = text.endsWith(DOS_END_OF_FILE) ? -1 : undefined;
  // CR CR LF is CRLF that has been converted once too often.
  const lines = text
    .slice(start, end)
    .replace(ODD_SPACES, " ")
    .split(/\r{0,2}\n|\r/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

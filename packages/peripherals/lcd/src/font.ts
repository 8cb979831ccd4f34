import { FONT_SHEET } from "./font-sheet.ts";

export const GLYPH_WIDTH = 5;
/** The font fills seven rows, and leaves the eighth to the cursor. */
export const GLYPH_HEIGHT = 8;

const MISSING = "\ufffd";

/** Where the usual character ROM, A00, is not ASCII. */
const OTHER_CODES: Readonly<Record<string, number>> = {
  "¥": 0x5c,
  "→": 0x7e,
  "←": 0x7f,
  "°": 0xdf,
  "█": 0xff,
};

function readSheet(): Map<string, readonly number[]> {
  const glyphs = new Map<string, readonly number[]>();
  for (const [characters, picture] of Object.entries(FONT_SHEET)) {
    const rows = picture.trim().split("\n");
    [...characters].forEach((character, place) => {
      const dots = rows.map((row) => row.split(" ")[place].replace(/\./g, "0").replace(/#/g, "1"));
      glyphs.set(character, [...dots.map((bits) => Number.parseInt(bits, 2)), 0]);
    });
  }
  return glyphs;
}

const GLYPHS = readSheet();
const CODES = new Map(
  [...GLYPHS.keys()]
    .filter((character) => character !== MISSING)
    .map((character) => [character, OTHER_CODES[character] ?? character.charCodeAt(0)]),
);
const CHARACTERS = new Map([...CODES].map(([character, code]) => [code, character]));

/** The character that a code shows; U+FFFD if the font has none. */
export function characterFor(code: number): string {
  return CHARACTERS.get(code) ?? MISSING;
}

/** The code that shows a character; that of `?` if there is none. */
export function codeFor(character: string): number {
  return CODES.get(character) ?? "?".charCodeAt(0);
}

/** A code's eight rows of dots, each with its leftmost dot in bit 4. */
export function glyphFor(code: number): number[] {
  return [...(GLYPHS.get(characterFor(code)) ?? [])];
}

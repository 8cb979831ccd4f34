// The body of Logisim-evolution's `v3.0 hex bytes`: a stream of digits, or lines as xxd prints them.
import { type ByteOrder, MAX_IMAGE_WORDS } from "../image.ts";
import { type ImageText, lineTokens, part, type Token, tokens } from "../image-text.ts";
import { joinBytes } from "./raw.ts";

const DIGITS_PER_WORD = 4;
const LINE_ADDRESS = /^([^\s:]*)\s*:?\s*/;
/** In an addressed line, whatever follows two spaces is a remark. */
const REMARK = /\s\s|$/;

const withoutPrefix = (token: Token): Token => part(token, /^0x/i.test(token.text) ? 2 : 0);

/** Reads `code` from the offset `body` on. Addresses count bytes; a byte that is not given is 0. */
export function readHexBytes(
  source: ImageText,
  code: string,
  body: number,
  { addressed, order }: { addressed: boolean; order: ByteOrder },
): (number | undefined)[] {
  const words: (number | undefined)[] = [];
  let position = 0;
  let last: Token | undefined;
  const readDigits = (text: Token): void => {
    for (const each of tokens(text.text, /\S+/g)) {
      last = withoutPrefix({ ...each, index: text.index + each.index });
      source.checkSize(last, (position + last.text.length) / DIGITS_PER_WORD);
      for (let index = 0; index < last.text.length; index++, position++) {
        const digit = source.number(part(last, index, index + 1), 16, "the digit", [0, 15]);
        const word = Math.floor(position / DIGITS_PER_WORD);
        const shift = 4 * (DIGITS_PER_WORD - 1 - (position % DIGITS_PER_WORD));
        words[word] = ((words[word] ?? 0) & ~(15 << shift)) | (digit << shift);
      }
    }
  };
  for (const line of lineTokens(code.slice(body))) {
    const placed = { ...line, index: body + line.index };
    if (!addressed) {
      readDigits(placed);
      continue;
    }
    const [prefix = "", digits = ""] = LINE_ADDRESS.exec(line.text) ?? [];
    const address = withoutPrefix(part(placed, 0, digits.length));
    position = 2 * source.address(address, 16, 2 * MAX_IMAGE_WORDS);
    const data = part(placed, prefix.length);
    readDigits(part(data, 0, data.text.search(REMARK)));
  }
  if (last && position % DIGITS_PER_WORD !== 0) {
    source.warn(last, "the last word is not complete, and is filled up with zeros");
  }
  return words.map((word) => word && joinBytes(word >> 8, word & 0xff, order));
}

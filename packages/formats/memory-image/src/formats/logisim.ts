// Logisim's memory images, and the word-wide ones of Logisim-evolution.
import { MAX_IMAGE_WORDS, type MemoryImage } from "../image.ts";
import { entryComment, type ImageText, lineTokens, part, tokens } from "../image-text.ts";

const HEADER = "v2.0 raw";
const KNOWN_HEADERS = /^(v2\.0 raw|v3\.0 hex words( plain| addressed)?)$/i;
/** Logisim writes `count*word` from this many equal words on. */
const SHORTEST_RUN = 4;
const ITEMS_PER_LINE = 8;

export function readLogisim(source: ImageText): MemoryImage {
  const code = source.without(/#.*/g);
  const [header = { text: "", index: 0 }] = lineTokens(code);
  if (!KNOWN_HEADERS.test(header.text.replace(/\s+/g, " "))) {
    source.fail(header, `the first line must be "${HEADER}" or "v3.0 hex words"`);
  }
  const body = header.index + header.text.length;
  const words: (number | undefined)[] = [];
  let address = 0;
  for (const token of tokens(code, /[^\s:]*:|[^\s:]+/g, body)) {
    if (token.text.endsWith(":")) {
      address = source.address(part(token, 0, -1), 16);
      continue;
    }
    const star = token.text.indexOf("*");
    const count =
      star < 0 ? 1 : source.number(part(token, 0, star), 10, "the run count", [1, MAX_IMAGE_WORDS]);
    const word = source.word(part(token, star + 1), 16);
    if (address < words.length) source.fail(token, "the addresses must rise");
    source.checkSize(token, address + count);
    for (const end = address + count; address < end; address++) words[address] = word;
  }
  return { words, entry: source.entry(body + code.slice(body).search(/\S/)) };
}

export function writeLogisim(words: readonly number[], entry: number | undefined): string[] {
  const items: string[] = [];
  for (let address = 0; address < words.length; ) {
    let count = 1;
    while (words[address + count] === words[address]) count++;
    const digits = words[address].toString(16);
    items.push(count < SHORTEST_RUN ? digits : `${count}*${digits}`);
    address += count < SHORTEST_RUN ? 1 : count;
  }
  const lines = [HEADER, ...entryComment("#", entry)];
  for (let index = 0; index < items.length; index += ITEMS_PER_LINE) {
    lines.push(items.slice(index, index + ITEMS_PER_LINE).join(" "));
  }
  return lines;
}

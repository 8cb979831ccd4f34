// Logisim's memory images, and the hex ones of Logisim-evolution.
import { MAX_IMAGE_WORDS, type MemoryImage } from "../image.ts";
import { entryComment, type ImageText, lineTokens, part, tokens } from "../image-text.ts";
import { readHexBytes } from "./logisim-bytes.ts";

const HEADER = "v2.0 raw";
const KNOWN_HEADERS = /^(v2\.0 raw|v3\.0 hex words( plain| addressed)?)$/i;
const BYTES_HEADER = /^v3\.0 hex bytes( plain| addressed)?( big-endian| little-endian)?$/i;
/** Logisim writes `count*word` from this many equal words on. */
const SHORTEST_RUN = 4;
const ITEMS_PER_LINE = 8;

export function readLogisim(source: ImageText): MemoryImage {
  const code = source.without(/#.*/g);
  const [header = { text: "", index: 0 }] = lineTokens(code);
  const title = header.text.replace(/\s+/g, " ").toLowerCase();
  const body = header.index + header.text.length;
  const entry = source.entry(body + code.slice(body).search(/\S/));
  if (BYTES_HEADER.test(title)) {
    const addressed =
      title.includes("addressed") || (!title.includes("plain") && code.includes(":"));
    const order = title.includes("little") ? "little" : "big";
    return { words: readHexBytes(source, code, body, { addressed, order }), entry };
  }
  if (!KNOWN_HEADERS.test(title)) {
    source.fail(header, `the first line must be "${HEADER}", "v3.0 hex words" or "v3.0 hex bytes"`);
  }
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
  return { words, entry };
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

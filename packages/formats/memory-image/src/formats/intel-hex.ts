// Intel HEX. The standard's addresses count bytes; those of Quartus count words, one a record.
import { type ByteOrder, ImageError, type MemoryImage, runsOf } from "../image.ts";
import { hexAddress, type ImageText } from "../image-text.ts";
import { type DataRecord, RECORD, readRecords, writeRecord } from "./hex-records.ts";
import { joinBytes, writeRaw } from "./raw.ts";

/** How many addresses a word takes: 2 where they count bytes, 1 where they count words. */
type Step = 1 | 2;

const BYTES_PER_RECORD = 16;

/** Which of the two an Intel HEX file is. Throws if it makes sense as both, and they differ. */
export function recogniseIntelHex(source: ImageText): "ihex" | "ihex-words" {
  const records = readRecords(source).data.toSorted((a, b) => a.address - b.address);
  const gapsAt = (step: Step): number[] =>
    records.slice(1).map(({ address }, index) => {
      const before = records[index];
      return address - before.address - (before.bytes.length * step) / 2;
    });
  const fitsWords =
    records.every(({ bytes }) => bytes.length % 2 === 0) && gapsAt(1).every((gap) => gap >= 0);
  const byteGaps = gapsAt(2);
  const wordARecord = records.every(({ bytes }) => bytes.length === 2);
  if (!fitsWords) return "ihex";
  if (!wordARecord) return gapsAt(1).includes(0) ? "ihex-words" : "ihex";
  if (records.some(({ address }) => address % 2 === 1)) return "ihex-words";
  const isDense = records.length > 1 ? byteGaps.every((gap) => gap === 0) : !records[0]?.address;
  if (isDense) return "ihex";
  throw new ImageError(
    "this Intel HEX file can be read two ways: its addresses may count bytes or words",
    ["ihex", "ihex-words"],
  );
}

/** The bytes of all records, by byte address. */
function gatherBytes(source: ImageText, records: readonly DataRecord[], step: Step): number[] {
  const memory: number[] = [];
  for (const { token, address, bytes } of records) {
    if (step === 1 && bytes.length % 2 !== 0) source.fail(token, "this record holds half a word");
    const first = (address * 2) / step;
    source.checkSize(token, (first + bytes.length) / 2);
    bytes.forEach((byte, offset) => {
      if (memory[first + offset] !== undefined) {
        source.fail(token, `this record overlaps an earlier one at 0x${hexAddress(address)}`);
      }
      memory[first + offset] = byte;
    });
  }
  return memory;
}

export function readIntelHex(source: ImageText, step: Step, order: ByteOrder): MemoryImage {
  const { data, start } = readRecords(source);
  const bytes = gatherBytes(source, data, step);
  const words: (number | undefined)[] = [];
  bytes.forEach((_, address) => {
    const index = address >> 1;
    const [first, second] = [bytes[2 * index], bytes[2 * index + 1]];
    if (first === undefined || second === undefined) {
      const { token } =
        data.find(
          (each) => address - each.address < each.bytes.length && address >= each.address,
        ) ?? data[0];
      source.fail(
        token,
        `the byte at 0x${hexAddress(address)} is half a word: its partner is missing`,
      );
    }
    words[index] = joinBytes(first, second, order);
  });
  return { words, addressed: true, entry: start === undefined ? start : Math.floor(start / step) };
}

export function writeIntelHex(image: MemoryImage, step: Step, order: ByteOrder): string[] {
  const wordsPerRecord = step === 1 ? 1 : BYTES_PER_RECORD / 2;
  const lines: string[] = [];
  let base = 0;
  for (const { start, words } of runsOf(image)) {
    for (let index = 0; index < words.length; ) {
      const address = (start + index) * step;
      if (address >>> 16 !== base) {
        base = address >>> 16;
        lines.push(writeRecord(RECORD.base, 0, writeRaw([base], "big")));
      }
      // Aligned records never cross from one base to the next.
      const count = wordsPerRecord - ((start + index) % wordsPerRecord);
      lines.push(
        writeRecord(RECORD.data, address, writeRaw(words.slice(index, index + count), order)),
      );
      index += count;
    }
  }
  if (image.entry !== undefined) {
    const start = image.entry * step;
    lines.push(writeRecord(RECORD.start, 0, writeRaw([start >>> 16, start], "big")));
  }
  lines.push(writeRecord(RECORD.end, 0));
  return lines;
}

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
  const { data, hasOddAddress } = readRecords(source);
  const records = data.toSorted((a, b) => a.address - b.address);
  if (records.length > 2 && records.every(({ bytes }) => bytes.length === 1)) {
    source.warn(
      records[0].token,
      "a byte a record looks like an 8-bit memory, but each two bytes are taken for a 16-bit word; give --from ihex if that is right",
    );
  }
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
  if (hasOddAddress) return "ihex-words";
  const isDense = records.length > 1 ? byteGaps.every((gap) => gap === 0) : !records[0]?.address;
  if (isDense) return "ihex";
  throw new ImageError(
    "this Intel HEX file can be read two ways: its addresses may count bytes or words",
    ["ihex", "ihex-words"],
  );
}

/** Fails if the addresses count words, as Quartus has it, but words of more than 16 bits. */
function checkWidth(source: ImageText, records: readonly DataRecord[]): void {
  const [first, ...others] = records;
  const widths = others.map(
    ({ address }, index) => (8 * records[index].bytes.length) / (address - records[index].address),
  );
  const [width] = widths;
  if (width > 16 && width % 8 === 0 && widths.every((each) => each === width)) {
    source.fail(first.token, `the words of this file have ${width} bits, but words must have 16`);
  }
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
  checkWidth(source, data);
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
  const runs = runsOf(image);
  // Lone words would fit both ways to count. An empty record at an odd address rules out bytes,
  // and a word in two records rules out words.
  const fitsBoth =
    runs.some(({ start }) => start > 0) &&
    runs.every(({ start, words }) =>
      step === 1
        ? words.length === 1 && start % 2 === 0
        : words.length === 1 || (words.length === 2 && (start + 1) % wordsPerRecord === 0),
    );
  const lines = fitsBoth && step === 1 ? [writeRecord(RECORD.data, 1)] : [];
  let splitsWord = fitsBoth && step === 2;
  let base = 0;
  for (const { start, words } of runs) {
    for (let index = 0; index < words.length; ) {
      const address = (start + index) * step;
      if (address >>> 16 !== base) {
        base = address >>> 16;
        lines.push(writeRecord(RECORD.base, 0, writeRaw([base], "big")));
      }
      // Aligned records never cross from one base to the next.
      const count = wordsPerRecord - ((start + index) % wordsPerRecord);
      const bytes = writeRaw(words.slice(index, index + count), order);
      if (splitsWord) lines.push(writeRecord(RECORD.data, address, bytes.subarray(0, 1)));
      lines.push(
        writeRecord(RECORD.data, address + Number(splitsWord), bytes.subarray(Number(splitsWord))),
      );
      splitsWord = false;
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

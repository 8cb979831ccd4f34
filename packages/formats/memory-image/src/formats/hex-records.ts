// The records of an Intel HEX file: `:LLAAAATT…CC`, whose bytes sum to 0.
import { type ImageText, lineTokens, part, type Token } from "../image-text.ts";

/** The record types, by their numbers. */
export const RECORD = {
  data: 0,
  end: 1,
  segment: 2,
  segmentStart: 3,
  base: 4,
  start: 5,
} as const;

/** A data record. Whether its address counts bytes or words, the file does not say. */
export interface DataRecord {
  readonly token: Token;
  readonly address: number;
  readonly bytes: readonly number[];
}

/** What the records of a file hold. */
export interface HexRecords {
  readonly data: readonly DataRecord[];
  readonly start: number | undefined;
  /** Whether a data record, be it an empty one, has an odd address. */
  readonly hasOddAddress: boolean;
}

/** The count, two of address, the type and the checksum. */
const FRAME_BYTES = 5;
const PAYLOAD_BYTES: readonly (number | undefined)[] = [undefined, 0, 2, 4, 2, 4];

const hexByte = (byte: number): string => byte.toString(16).padStart(2, "0").toUpperCase();
const checksumOf = (bytes: readonly number[]): number =>
  bytes.reduce((sum, byte) => sum - byte, 0) & 0xff;
const bigEndian = (bytes: readonly number[]): number =>
  bytes.reduce((value, byte) => value * 256 + byte, 0);

function decodeRecord(source: ImageText, line: Token): [number, number, number[]] {
  if (!/^:[\da-f]{10,520}$/i.test(line.text) || line.text.length % 2 === 0) {
    source.fail(line, 'an Intel HEX record is ":" and then pairs of hex digits, at least five');
  }
  const bytes: number[] = [];
  for (let index = 1; index < line.text.length; index += 2) {
    bytes.push(Number.parseInt(line.text.slice(index, index + 2), 16));
  }
  const [count, , , type] = bytes;
  const held = bytes.length - FRAME_BYTES;
  if (count !== held) source.fail(line, `the record declares ${count} bytes but holds ${held}`);
  const checksum = checksumOf(bytes.slice(0, -1));
  if (checksum !== bytes.at(-1)) {
    const message = `the checksum is wrong: the record's bytes give ${hexByte(checksum)}`;
    source.fail(part(line, line.text.length - 2), message);
  }
  if (type > RECORD.start) source.fail(part(line, 7, 9), "a record's type is 00 to 05");
  if (count !== (PAYLOAD_BYTES[type] ?? count)) {
    source.fail(line, `a record of type ${hexByte(type)} holds ${PAYLOAD_BYTES[type]} bytes`);
  }
  return [type, bigEndian(bytes.slice(1, 3)), bytes.slice(4, -1)];
}

export function readRecords(source: ImageText): HexRecords {
  const data: DataRecord[] = [];
  let base = 0;
  let start: number | undefined;
  let ended = false;
  let hasOddAddress = false;
  for (const token of lineTokens(source.without(/^[ \t]*(?:[#;]|\/\/).*/gm))) {
    if (ended) source.fail(token, "this line follows the end record");
    const [type, offset, bytes] = decodeRecord(source, token);
    hasOddAddress ||= type === RECORD.data && offset % 2 === 1;
    if (type === RECORD.end) ended = true;
    else if (type === RECORD.segment) base = bigEndian(bytes) * 16;
    else if (type === RECORD.base) base = bigEndian(bytes) * 0x10000;
    else if (type === RECORD.start) start = bigEndian(bytes);
    else if (type === RECORD.segmentStart) {
      start = bigEndian(bytes.slice(0, 2)) * 16 + bigEndian(bytes.slice(2));
    } else if (bytes.length > 0) data.push({ token, address: base + offset, bytes });
  }
  if (!ended)
    source.failAtEnd("the end record (:00000001FF) is missing: the file may be cut short");
  return { data, start, hasOddAddress };
}

export function writeRecord(type: number, offset: number, payload: Iterable<number> = []): string {
  const data = [...payload];
  const bytes = [data.length, (offset >> 8) & 0xff, offset & 0xff, type, ...data];
  return `:${[...bytes, checksumOf(bytes)].map(hexByte).join("")}`;
}

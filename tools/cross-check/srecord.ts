import { deepEqual } from "node:assert/strict";
import { readImage, writeImage } from "@scrapyard/memory-image";
import { ALL_WORDS, type Check, type Folder } from "./check.ts";

/** Made without our raw writer: high byte first. */
const ALL_BYTES = Uint8Array.from(ALL_WORDS.flatMap((word) => [word >> 8, word & 0xff]));
const GAP = { start: 0x7ff3, end: 0x8105 };

/** The bytes that srecord reads from a file, with 0xEE in any gap. */
function readInSrecord(folder: Folder, bytes: Uint8Array, input: string): Uint8Array {
  folder.write("image", bytes);
  folder.run(`srec_cat image ${input} -fill 0xEE 0 ${ALL_BYTES.length} -o bytes -binary`);
  return folder.read("bytes");
}

const OUR_FILES: Check[] = [
  {
    name: "srecord reads our Intel HEX, in either byte order",
    run(folder) {
      const write = (byteOrder: "big" | "little"): Uint8Array =>
        writeImage({ words: ALL_WORDS }, "ihex", { byteOrder });
      deepEqual(readInSrecord(folder, write("big"), "-intel"), ALL_BYTES);
      deepEqual(readInSrecord(folder, write("little"), "-intel -byte-swap 2"), ALL_BYTES);
    },
  },
  {
    name: "srecord finds the gap and the start address in our Intel HEX",
    run(folder) {
      const words = ALL_WORDS.map((word, index) =>
        index >= GAP.start && index < GAP.end ? undefined : word,
      );
      const bytes = writeImage({ words, entry: 0x9000 }, "ihex");
      deepEqual(
        readInSrecord(folder, bytes, "-intel"),
        ALL_BYTES.slice().fill(0xee, 2 * GAP.start, 2 * GAP.end),
      );
      deepEqual(/Start Address: (\w+)/.exec(folder.run("srec_info image -intel"))?.[1], "00012000");
    },
  },
  {
    name: "srecord reads our MIF",
    run(folder) {
      const bytes = writeImage({ words: ALL_WORDS, entry: 4 }, "mif");
      // srecord takes a 16-bit word's low byte first.
      deepEqual(readInSrecord(folder, bytes, "-mif -byte-swap 2"), ALL_BYTES);
    },
  },
];

// srecord 1.64 reports a false hole in a 16-bit COE file of more than a few words.
const THEIR_FILES: Check[] = Object.entries({
  "-intel": 0x10000,
  "-intel -address-length=3": 0x10000,
  "-mif 16": 0x10000,
  "-vmem 16": 0x10000,
  "-coe 16": 8,
}).map(([output, words]) => ({
  name: `we recognise and read what srecord writes with ${output}`,
  run(folder) {
    folder.write("bytes", ALL_BYTES.subarray(0, 2 * words));
    folder.run(`srec_cat bytes -binary -o image ${output}`);
    deepEqual(readImage(folder.read("image")).words, ALL_WORDS.slice(0, words));
  },
}));

export const SRECORD_CHECKS: Check[] = [...OUR_FILES, ...THEIR_FILES];

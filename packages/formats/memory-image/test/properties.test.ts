import { FileError } from "@scrapyard/text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IMAGE_FORMATS, readImage, writeImage } from "../src/index.ts";

const word = fc.oneof(fc.nat(0xffff), fc.nat(2));
const words = fc.array(word, { minLength: 1, maxLength: 60, size: "max" });
const byteOrder = fc.constantFrom("big", "little");
const SAMPLE = {
  words: [0x1234, 0xabcd, 0, 0, 0, 0, 0, 0xf00d, undefined, 7],
  addressed: true,
  entry: 1,
};
const filled = (image) => Array.from(image.words, (each) => each ?? 0);

describe.each(IMAGE_FORMATS)("%s", (format) => {
  test("round-trips any words, in either byte order", () => {
    fc.assert(
      fc.property(words, byteOrder, (list, order) => {
        const bytes = writeImage({ words: list }, format, { byteOrder: order });
        expect(readImage(bytes, { format, byteOrder: order }).words).toEqual(list);
      }),
    );
  });

  test("round-trips addresses, gaps and, where it has a place for it, the entry", () => {
    const start = fc.oneof(
      fc.nat(40),
      fc.integer({ min: 0x7fe0, max: 0x8000 }),
      fc.constant(0xfff0),
    );
    fc.assert(
      fc.property(start, words, fc.nat(9), words, (first, code, gap, data) => {
        const image = {
          words: new Array(first).concat(code, new Array(gap), data),
          addressed: true,
          entry: first + 1,
        };
        const again = readImage(writeImage(image, format), { format });
        expect(filled(again).join()).toBe(filled(image).join());
        expect(again.entry).toBe(["memh", "raw"].includes(format) ? undefined : image.entry);
      }),
      { numRuns: 12 },
    );
  });

  test("is recognised as what it is, or refused: never misread", () => {
    fc.assert(
      fc.property(words, (list) => {
        const image = attempt(() => readImage(writeImage({ words: list }, format)));
        if (image || list.length > 20) expect(image.words).toEqual(list);
      }),
    );
  });

  if (format !== "raw")
    test("is recognised again, however few and far apart its words", () => {
      const sparse = fc.array(fc.tuple(fc.nat(18), fc.constantFrom(0, 1, 0x10, 0x99, 0xadd)), {
        minLength: 1,
        maxLength: 4,
      });
      fc.assert(
        fc.property(sparse, (entries) => {
          const image = { words: [], addressed: true };
          for (const [address, value] of entries) image.words[address] = value;
          expect(filled(readImage(writeImage(image, format)))).toEqual(filled(image));
        }),
        { numRuns: 300 },
      );
    });

  test("mutated, gives an image or an error on a real line", () => {
    const pieces = ["", ..."0fx_@*:;,=[]#%-\n\0é", "..", "/*", "//", "END", "99999999999999999999"];
    const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...pieces));
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 6 }), fc.boolean(), (edits, isNamed) => {
        const bytes = [...writeImage(SAMPLE, format)];
        for (const [at, cut, piece] of edits)
          bytes.splice(at % (bytes.length + 1), cut, ...Buffer.from(piece));
        const image = attempt(() => readImage(Uint8Array.from(bytes), isNamed ? { format } : {}));
        expect(
          image?.words.find((each) => each !== undefined && each !== (each & 0xffff)),
        ).toBeUndefined();
      }),
      { numRuns: 1000 },
    );
  });

  const savings = [
    ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR and no last newline", (text) => Buffer.from(text.trimEnd().replaceAll("\n", "\r"))],
    ["tabs and blank lines", (text) => Buffer.from(`\n${text}`.replaceAll("\n", "\t\n\n\t"))],
    [
      "no-break spaces in Windows-1252",
      (text) => Buffer.from(text.replace(/ |$/gm, "\u00a0"), "latin1"),
    ],
  ];
  test.each(format === "raw" ? [] : savings)(
    "saved with %s gives the same words",
    (_name, save) => {
      const clean = writeImage(SAMPLE, format);
      const image = readImage(save(new TextDecoder().decode(clean)), { file: "a.bin" });
      expect([image.format, image.words]).toEqual([format, readImage(clean).words]);
    },
  );
});

/** The image, or undefined after a proper refusal. */
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const { column = 1, sourceLine = "" } = error.diagnostic ?? {};
    expect(column).toBeLessThanOrEqual(sourceLine.length + 1);
    return undefined;
  }
}

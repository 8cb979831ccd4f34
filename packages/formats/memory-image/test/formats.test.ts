import { describe, expect, test } from "vitest";
import { checkImageSize, MAX_IMAGE_WORDS, readImage, writeImage } from "../src/index.ts";

const read = (text, options = {}) => readImage(new TextEncoder().encode(text), options);
const write = (...call) => new TextDecoder().decode(writeImage(...call));
const GAP = undefined;
const PAIR = [0x1234, 0xabcd];
const END = ":00000001FF";
const mif = (content, head = "DEPTH=4; WIDTH=16;") => `${head} CONTENT BEGIN\n${content}\nEND;`;
const coe = (radix, vector) =>
  `memory_initialization_radix=${radix};\nmemory_initialization_vector=${vector}`;

test.each([
  ["memh", "/* a\nb */ 12_34 // c\nABCD", PAIR],
  ["memh", "@2 1234 xxxx 0000abcd @0 f", [15, GAP, 0x1234, GAP, 0xabcd]],
  ["memb", "// table\n0001_0010_0011_0100\t// ADD 12\n//.main\n1010101111001101", PAIR],
  ["memb", "@a 0000000000010000", [...new Array(10), 16]],
  ["memb", "0000\t\t0001001000110100\n0001\t\t1010101111001101", PAIR],
  ["memb", "0001 001000110100 // add\n1010 1011 110 01101\n", PAIR],
  ["memb", "@1 0001_0010 0011_0100\n1010101111001101", [GAP, ...PAIR]],
  ["memb", "0001 0010 00110100 1010101111001101", PAIR],
  ["coe", coe(2, "\n0001 001000110100,\n1010 101111001101;"), PAIR],
  ["logisim", "v3.0 hex bytes plain big-endian\n1234ab\ncd", PAIR],
  ["logisim", "v3.0 hex bytes plain little-endian\n34 12 cd ab", PAIR],
  ["logisim", "v3.0 hex bytes addressed\n06: abcd  ..\n00: 1234 # c", [0x1234, GAP, GAP, 0xabcd]],
  ["decimal", "04660\n43981\n", PAIR],
  ["coe", `; a comment; more\n${coe(16, "\n; first\n1234, ABCD; done")}`, PAIR],
  [
    "coe",
    "MEMORY_INITIALIZATION_RADIX = 10; MEMORY_INITIALIZATION_VECTOR = 1 -2 3\n;",
    [1, 65534, 3],
  ],
  ["coe", coe(2, "\n101,\n0,,\n11;"), [5, 0, 3]],
  ["coe", "1234,\nabcd,\n", PAIR],
  ["mif", `% a\nb % -- c\n${mif("0 : 1234 ABCD; -- d")}`, [...PAIR, GAP, GAP]],
  ["mif", mif("[0..3] : 1 2; 2 : f;"), [1, 2, 15, 2]],
  [
    "mif",
    mif("10:-1;", "width=16; depth=3; address_radix=bin; data_radix=dec;"),
    [GAP, GAP, 65535],
  ],
  ["ihex", `:020000001234B8\n\n:02000200ABCD84\n${END}`, PAIR],
  ["ihex", `:020000020001FB\n:040000001234ABCD3E\n${END}`, [...new Array(8), ...PAIR]],
  ["ihex", `:0100000012ED\n:0300010034ABCD50\n${END}`, PAIR],
  ["ihex-words", `:020000001234B8\n:02000100ABCD85\n${END}`, PAIR],
  ["logisim", "v2.0 raw\n1234 # c\n10*a", [0x1234, ...new Array(10).fill(10)]],
  ["logisim", "v3.0 hex words addressed\n00: 1234 abcd\n03: 1", [...PAIR, GAP, 1]],
  ["schwap", "0x1234\n  *0xABCD\n", PAIR],
  ["schwap", "#0009\n0x1234\n#0001\n0xabcd\n4 = f\n4=e", [GAP, ...PAIR, GAP, 14]],
])("%s is recognised and read: %j", (format, text, words) => {
  const image = read(text);
  expect([image.format, Array.from(image.words)]).toEqual([format, words]);
  expect(image.warnings).toEqual([]);
});

test.each([
  ["a.hex", "00000001\n00010000", [1, 16], /for binary.*--from memh/],
  ["a.txt", "0001 0010 0011 0100", [0x1234], /for binary.*--from memh/],
  ["a.hex", "0001 0010 0011 0100", [1, 0x10, 0x11, 0x100], /for hex.*--from memb/],
  ["a.txt", "@1 10000", [GAP, 16], /for binary.*--from memh/],
  ["<stdin>", "0001\n0010", [1, 0x10], /for hex.*--from memb/],
  ["a.dat", "0001\n0010", [1, 0x10], /for hex.*--from memb/],
  ["a.txt", "5\n12\n100", [5, 0x12, 0x100], /for hex.*--from decimal/],
  ["a.txt", "5, 12, 100", [5, 0x12, 0x100], /for hex.*--from decimal/],
  ["a.dat", "00012\n04660", [12, 4660], /for decimal.*--from memh/],
  ["a.hex", "12 34 ab cd", [0x12, 0x34, 0xab, 0xcd], /memory of 8 bits.*--from memh/],
  ["a.coe", coe(16, "12,34,ab,cd;"), [0x12, 0x34, 0xab, 0xcd], /of 8 bits.*--from coe/],
  ["a.coe", coe(2, `${"0".repeat(31)}1;`), [1], /of 32 bits.*--from coe/],
  ["a", "v3.0 hex words addressed\n0: 01 02 03 04", [1, 2, 3, 4], /of 8 bits.*--from logisim/],
  ["a.txt", "0 abcd\n2 1\n4 2", [0, 0xabcd, 2, 1, 4, 2], /start with an address.*--from memh/],
  ["a.hex", "0000abcd", [0xabcd], /memory of 32 bits.*--from memh/],
  [
    "a.hex",
    `:0100000011EE\n:0100010022DC\n:0100020033CA\n:0100030044B8\n${END}`,
    [0x1122, 0x3344],
    /8-bit memory.*--from ihex/,
  ],
])(
  "%s with %j is a guess, and says so unless the format is given",
  (file, text, words, message) => {
    const image = read(text, { file });
    expect(image).toMatchObject({ words, warnings: [{ message: expect.stringMatching(message) }] });
    for (const [, format] of image.warnings[0].message.matchAll(/--from (\w+) if that/g)) {
      expect(read(text, { file, format })).toMatchObject({ words, warnings: [] });
    }
  },
);

test.each(["a.memb", "a.txt", "a.coe"])("%s warns at a binary word that lacks a digit", (file) => {
  const rows = ["0001001000110100", "000100100011010", "0001001000110100"];
  const text = file === "a.coe" ? coe(2, `${rows.join()};`) : rows.join("\n");
  expect(read(text, { file }).warnings).toMatchObject([
    { length: 15, message: expect.stringContaining("15 digits") },
  ]);
});

test("a MIF's binary fields are one word, with a warning", () => {
  const head = "DEPTH=2; WIDTH=16; DATA_RADIX=BIN;";
  const image = read(mif("0: 0001 0010 0011 0100;\n1: 1010 1011 11001101;", head));
  expect(image).toMatchObject({ words: PAIR, warnings: [{ line: 2 }] });
  expect(read(mif("0: 1 10;", head))).toMatchObject({ words: [1, 2], warnings: [] });
});

test("there is room for the deepest image that is written, and for no other file so large", () => {
  const head = (format) => writeImage({ words: PAIR, entry: 1 }, format);
  checkImageSize(MAX_IMAGE_WORDS * 17 + 20, head("memb"));
  checkImageSize(MAX_IMAGE_WORDS * 16 + 400, head("ihex-words"));
  expect(() => checkImageSize(MAX_IMAGE_WORDS * 17, head("memh"))).toThrow("16 MiB");
  expect(() => checkImageSize(MAX_IMAGE_WORDS * 19, head("memb"))).toThrow("16 MiB");
});

test("a COE file without its last semicolon is read, with a warning", () => {
  expect(read(coe(16, "\n1234,\nabcd,\n"))).toMatchObject({ words: PAIR, warnings: [{ line: 4 }] });
});

test("the SCRAP assembler's comment gives the entry, wherever it stands", () => {
  const text =
    "0000_0000_0000_0100\n//PROGRAM START LINE (I.E., SET PC TO):  12 \n0000_0000_0000_0000";
  expect(read(text).entry).toBe(12);
  expect(read(text.replace("12", "?"))).toMatchObject({
    entry: undefined,
    warnings: [{ line: 2 }],
  });
});

test.each([
  ["memh", "1234\nabcd\n"],
  ["memb", "0001001000110100\n1010101111001101\n"],
  ["coe", `${coe(16, "\n1234,\nabcd;")}\n`],
  ["ihex", `:040000001234ABCD3E\n${END}\n`],
  ["ihex-words", `:020000001234B8\n:02000100ABCD85\n${END}\n`],
  ["logisim", "v2.0 raw\n1234 abcd\n"],
  ["schwap", "0x1234\n0xabcd\n"],
])("%s is written as its tools expect", (format, text) => {
  expect(write({ words: PAIR }, format)).toBe(text);
});

test("a word file keeps its breakpoints, and lies at 0x1000 if it has presets", () => {
  const image = read("0x0001\n*0x0002\nhello\n100 = beef");
  expect(image).toMatchObject({ entry: 0x1000, breakpoints: [0x1001], warnings: [{ line: 3 }] });
  expect(write(image, "schwap")).toBe("0x0001\n*0x0002\n100 = beef\n");
});

test("a listing's addresses may skip from one page to another", () => {
  const { words } = read("03ff\t\t0000000000000001\n1000\t\t0000000000000010");
  expect(words.slice(0x3ff)).toEqual([1, 2]);
});

test("unknown digits are read as 0, with a warning", () => {
  expect(read("12x4 abcd")).toMatchObject({ words: [0x1204, 0xabcd], warnings: [{ column: 1 }] });
});

test("depth and fill pad an image and its gaps", () => {
  expect(write({ words: [1, GAP, 2] }, "memh", { depth: 4, fill: 15 })).toBe(
    "0001\n000f\n0002\n000f\n",
  );
  expect(() => write({ words: PAIR }, "mif", { depth: 1 })).toThrow("needs 2 words");
  expect(() => write({ words: PAIR }, "mif", { depth: 2 ** 40 })).toThrow(`${MAX_IMAGE_WORDS}`);
});

describe("a file that can be read two ways", () => {
  test.each([
    ["0010 0101", ["memh", "memb"]],
    [`:020000001234B8\n:02000800ABCD7E\n${END}`, ["ihex", "ihex-words"]],
  ])("%j is refused with the choices", (text, candidates) => {
    expect(() => read(text, { file: "a.txt" })).toThrow(expect.objectContaining({ candidates }));
    const [one, other] = candidates.map((format) => read(text, { format }).words);
    expect(one).not.toEqual(other);
  });

  test.each([
    ["A.MEMH", 16],
    ["a.dat", 16],
    ["a.memb", 2],
    ["a.mif", 2],
  ])("is settled by the extension of %s", (file, word) => {
    expect(read("0010", { file }).words).toEqual([word]);
  });
});

describe("raw", () => {
  test.each(["Some notes\n", "hi", "1234\nabcd\n\0\n", "Größe: 12\n注释\n"])(
    "never takes the text %j",
    (text) => {
      for (const file of ["a.bin", undefined])
        expect(() => read(text, { file })).toThrow(/text file/);
    },
  );

  test("takes a few bytes that happen to decode", () => {
    expect(readImage(Uint8Array.of(0xd1, 0x41, 0xc0, 0x80), { file: "a.bin" }).words).toEqual([
      0xd141, 0xc080,
    ]);
  });

  test("refuses an odd length, and a binary file of another kind", () => {
    expect(() => readImage(Uint8Array.of(1, 2, 3))).toThrow("odd length");
    expect(() => readImage(Uint8Array.of(1, 2), { file: "a.png" })).toThrow("not a text file");
  });
});

test.each([
  ["1234\n12g4", 2, "not a hex number"],
  ["1234\n12345 abcd", 2, "0 to 65535"],
  ["1234\nabcd 0x12", 2, "no 0x prefix"],
  ["1234 @ 2", 1, "without a space"],
  ["1234\n/* abcd", 2, "never closed"],
  ["0001001000110100\n0001001000110120", 2, "not a binary number"],
  ["1234\n@ffffffff 1", 2, "limit"],
  ["0011 000000000101\n0100 00000000001\n0100 000000000001", 2, "add up to 15 bits"],
  ["11112222\n33334444", 1, "has 32 bits"],
  [`:040000001111222296\n:04000100333344440D\n${END}`, 1, "have 32 bits"],
  [coe(16, "1;\n2;"), 3, "already ended"],
  [coe(10, "–1;"), 2, "typographic dash"],
  [mif("4 : 1;"), 2, "0 to 3"],
  [mif("3 : 1 2;"), 2, "past DEPTH"],
  [mif("0 : 1;").slice(0, -4), 2, "cut short"],
  [mif("", "WIDTH=8;"), 1, "WIDTH must be 16"],
  [mif("", "DEPTH=99999999999;"), 1, "limit"],
  [mif("[0..fffff]:0;".repeat(9), `DEPTH=${MAX_IMAGE_WORDS};`), 2, "limit"],
  [`:020000001234B9\n${END}`, 1, "checksum"],
  [":020000001234B8", 1, "end record"],
  [`:040000001234ABCD3E\n:040000001234ABCD3E\n${END}`, 2, "overlaps"],
  [`:0100000012ED\n${END}`, 1, "half a word"],
  [`:02000004FFFFFC\n:040000001234ABCD3E\n${END}`, 2, "limit"],
  ["v2.0 raw\n4000000000*1", 2, "limit"],
  ["v2.0 raw\n1000000*1\n1000000*1", 3, "limit"],
  ["v3.0 hex nibbles\n12", 1, "first line"],
  ["v3.0 hex bytes plain\n1234\n12g4", 3, "not a hex number"],
  ["v3.0 hex bytes addressed\nffffffff: 12", 2, "limit"],
  ["0x0001\n4096 = 1", 2, "within the code"],
  ["0x0001\n0x12g4", 2, "not a hex number"],
])("%j is refused at line %i: %s", (text, line, cause) => {
  const diagnostic = expect.objectContaining({ line, message: expect.stringContaining(cause) });
  expect(() => read(text)).toThrow(expect.objectContaining({ diagnostic }));
});

test.each([
  ["a.dat", "41221\n4354\n49407\n"],
  ["a.hex", "4354\n-5\n"],
  ["a.txt", "41221,\n4354,\n"],
])("%s with words that can only be decimal names the flag", (file, text) => {
  expect(() => read(text, { file })).toThrow(/taken for hex; give --from decimal/);
});

test("a word out of range in a stated radix is shown in decimal", () => {
  expect(() => read(coe(16, "10000;"))).toThrow("0 to 65535, and in hex this is 65536");
});

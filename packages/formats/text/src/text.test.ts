import { expect, test } from "vitest";
import { decodeText, didYouMean, findLookalike, formatDiagnostic, splitLines } from "./index.ts";

const TEXT = "add r1 r2 // “café” – 5 €\nwait\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from("add r1 r2 // \x93caf\xe9\x94 \x96 5 \x80\nwait\n", "latin1")],
])("decodes %s", (_name, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test("binary data is refused, with the place", () => {
  expect(() => decodeText(Buffer.from("ab\ncd\x01"))).toThrow(
    "line 2 holds the control character 0x01",
  );
});

test.each(["a b\n\nc", "a b\r\n\r\nc\r\n", "a b\r\rc\r", "\ufeffa\u00a0b\r\r\n\r\r\nc\n\u001a"])(
  "splits %j",
  (text) => expect(splitLines(text)).toEqual(["a b", "", "c"]),
);

const diagnostic = {
  file: "a.asm",
  line: 3,
  column: 6,
  length: 3,
  severity: "error",
  message: "bad",
};

test("the caret lines up under tabs, and escapes do not reach the terminal", () => {
  expect(formatDiagnostic({ ...diagnostic, sourceLine: "\tadd r16 \u001b[2J" })).toBe(
    "a.asm:3:6: bad\n  \tadd r16 \ufffd[2J\n  \t    ^~~",
  );
});

test("a long line is cut around the place", () => {
  const sourceLine = `${" ".repeat(5000)}r16${" ".repeat(5000)}`;
  const [, excerpt, caret] = formatDiagnostic({ ...diagnostic, column: 5001, sourceLine }).split(
    "\n",
  );
  expect(excerpt.length).toBeLessThan(130);
  expect(caret.indexOf("^")).toBe(excerpt.indexOf("r16"));
});

test("suggests only what is close", () => {
  expect(didYouMean("laod", ["land", "load"])).toBe('; did you mean "load"?');
  expect(didYouMean("banana", ["add", "load"])).toBe("");
});

test("names pasted typography", () => {
  expect(findLookalike("addi –1 r1")).toMatchObject({
    index: 5,
    message: expect.stringContaining("dash"),
  });
  expect(findLookalike("addi -1 r1")).toBeUndefined();
});

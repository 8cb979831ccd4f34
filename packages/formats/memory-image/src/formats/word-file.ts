// The word file of the Schwap team's assembler, emulator and loader.
import { hexWord } from "@scrapyard/core-bus";
import { type MemoryImage, type Run, runsOf } from "../image.ts";
import {
  entryComment,
  hexAddress,
  type ImageText,
  lineTokens,
  part,
  type Token,
} from "../image-text.ts";

/** `0xhhhh`, with `*` before it for a breakpoint. */
export const WORD_LINE: RegExp = /^\*?[ \t]*0x/i;
/** `loc = data`: a decimal address and a hex word. */
export const PRESET_LINE: RegExp = /^\d+[ \t]*=[ \t]*/;

const LOAD_ADDRESS_LINE = /^#[\da-f]+$/i;
const COMMENT_LINE = /^(#|;|\/\/)/;
const DEFAULT_LOAD_ADDRESS = 0x1000;

/** What follows a line's prefix, up to any comment. */
function valueAfter(line: Token, prefix: RegExp): Token {
  const rest = part(line, prefix.exec(line.text)?.[0].length ?? 0);
  return { ...rest, text: rest.text.split(/#|;|\/\//, 1)[0].trimEnd() };
}

export function readWordFile(source: ImageText): MemoryImage {
  const code: Token[] = [];
  const presets: Token[] = [];
  let loadAddress: number | undefined;
  for (const line of lineTokens(source.text)) {
    if (WORD_LINE.test(line.text)) source.checkSize(line, code.push(line));
    else if (PRESET_LINE.test(line.text)) presets.push(line);
    else if (LOAD_ADDRESS_LINE.test(line.text)) loadAddress = source.address(part(line, 1), 16);
    else if (!COMMENT_LINE.test(line.text))
      source.warn(line, "this line is no word, and is ignored");
  }

  const addressed = loadAddress !== undefined || presets.length > 0;
  const start = addressed ? (loadAddress ?? DEFAULT_LOAD_ADDRESS) : 0;
  const words: (number | undefined)[] = [];
  const breakpoints: number[] = [];
  code.forEach((line, index) => {
    source.checkSize(line, start + index + 1);
    words[start + index] = source.word(valueAfter(line, WORD_LINE), 16);
    if (line.text.startsWith("*")) breakpoints.push(start + index);
  });
  for (const line of presets) {
    const address = source.address(part(line, 0, line.text.search(/\D/)), 10);
    if (address >= start && address < start + code.length) {
      source.fail(line, `the address ${address} lies within the code`);
    }
    words[address] = source.word(valueAfter(line, PRESET_LINE), 16);
  }
  const entry = source.entry(code[0]?.index ?? 0) ?? (presets.length > 0 ? start : undefined);
  return { words, addressed, entry, breakpoints };
}

/** The run that a word file holds as its code: the one with the entry, or else the first. */
function codeRun(runs: readonly Run[], entry: number | undefined): Run | undefined {
  return runs.findLast(({ start }) => start <= (entry ?? 0)) ?? runs[0];
}

export function writeWordFile(image: MemoryImage): string[] {
  const runs = runsOf(image);
  const code = codeRun(runs, image.entry) ?? { start: 0, words: [] };
  const others = runs.filter((run) => run !== code);
  const breakpoints = new Set(image.breakpoints);
  // As in the team's assembler's output, presets alone say that the code is at its usual place.
  const needsAddress =
    others.length > 0 ? code.start !== DEFAULT_LOAD_ADDRESS : image.addressed || code.start > 0;
  return [
    ...(needsAddress ? [`#${hexAddress(code.start)}`] : []),
    ...entryComment("//", image.entry === code.start ? undefined : image.entry),
    ...code.words.map(
      (word, index) => `${breakpoints.has(code.start + index) ? "*" : ""}0x${hexWord(word)}`,
    ),
    ...others.flatMap(({ start, words }) =>
      words.map((word, index) => `${start + index} = ${hexWord(word)}`),
    ),
  ];
}

import { hexWord } from "@scrapyard/core-bus";
import { type InputFormat, imageLikeness, readImage } from "@scrapyard/memory-image";
import { decodeText, splitLines } from "@scrapyard/text";
import type { System } from "../system.ts";
import { placeImage } from "./place-image.ts";
import type { OpenedProgram, OpenOptions, UserFile } from "./user-file.ts";

/** A mnemonic such as `addc` is more likely a word. */
const HEX_WORD = /^[\da-f]{4}$/i;

/** `add 1` is also two hex words, but a list of words has no line that starts with a mnemonic. */
function hasInstruction({ cpu }: System, text: string): boolean {
  return splitLines(text).some((line) => {
    const first = /^\s*(?:\w+:\s*)?([a-z]+)\b/i.exec(line)?.[1] ?? "";
    return !HEX_WORD.test(first) && cpu.instructions.forms(first).length > 0;
  });
}

/** Whether a file is a memory image, and not the system's assembly. */
export function isImage(
  system: System,
  { name, bytes }: UserFile,
  { expectSource }: OpenOptions,
): boolean {
  const likeness = imageLikeness(bytes, name);
  if (likeness !== "likely") return likeness === "certain";
  return !expectSource && !hasInstruction(system, decodeText(bytes));
}

export function openImage(
  system: System,
  { name, bytes }: UserFile,
  format: InputFormat | undefined,
  options: OpenOptions,
): OpenedProgram {
  const image = readImage(bytes, { file: name, format, byteOrder: options.byteOrder });
  const loadable = placeImage(system, image, options);
  const guess = `the image names no entry, so it starts at 0x${hexWord(loadable.entry)}, ${loadable.entryGuess}`;
  return {
    kind: "image",
    loadable,
    diagnostics: image.warnings,
    breakpoints: loadable.breakpoints,
    notes: loadable.entryGuess ? [guess] : [],
  };
}

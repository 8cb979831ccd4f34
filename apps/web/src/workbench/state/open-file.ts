import type { Loadable } from "@scrapyard/cpu";
import { buildSource } from "@scrapyard/debugger";
import {
  disassembleProgram,
  type OpenedProgram,
  type OpenOptions,
  openProgram,
  type System,
} from "@scrapyard/machines";
import { ImageError } from "@scrapyard/memory-image";
import { checkFileSize, decodeText, FileError, splitLines } from "@scrapyard/text";
import type { OwnCpu } from "../own-cpu/own-cpu.ts";
import type { Bench } from "./bench.ts";
import { dismiss, messageOf, notify } from "./notices.ts";
import { type Work, withExtension } from "./work.ts";

const MOST_TRAILING_ZEROS = 64;

/** Memory starts as zeros, so the thousands that pad an image to a depth need no lines. */
function withoutPadding(image: Loadable): Loadable {
  const words = Array.from(image.words);
  return {
    ...image,
    words: words.slice(0, words.findLastIndex(Boolean) + 1 + MOST_TRAILING_ZEROS),
  };
}

/** A source as it is, or an image as source that assembles to the same words. */
function workOf(
  system: System,
  name: string,
  opened: OpenedProgram,
): { work: Work; notes: string[] } {
  const { source = "", loadable, kind, breakpoints = [], notes = [] } = opened;
  if (kind !== "image" || !loadable) {
    return { work: { name, text: `${splitLines(source).join("\n")}\n` }, notes: [] };
  }
  const {
    source: text,
    origin,
    lostPresets,
  } = disassembleProgram(system, withoutPadding(loadable));
  const entry = loadable.entry === loadable.origin ? undefined : loadable.entry;
  const work = { name: withExtension(name, ".asm"), text, origin, entry };
  const { map } = buildSource(system, work);
  return {
    work: { ...work, breakpoints: breakpoints.flatMap((address) => map?.lineAt(address) ?? []) },
    notes: [
      "it is a memory image, shown as assembly that gives the same words",
      ...notes,
      ...opened.diagnostics.slice(0, 1).map(({ line, message }) => `line ${line}: ${message}`),
      ...(lostPresets > 0 ? [`${lostPresets} words outside the program are left out`] : []),
    ],
  };
}

/** Opens a user's file as a new CPU. */
export async function openCpuFile(own: OwnCpu, file: File): Promise<void> {
  const { name } = file;
  dismiss("file");
  try {
    checkFileSize(file.size);
    const text = decodeText(new Uint8Array(await file.arrayBuffer()));
    own.files.add({ name, text: `${splitLines(text).join("\n")}\n` });
  } catch (error) {
    notify({ topic: "file", isProblem: true, text: `Cannot open ${name}: ${messageOf(error)}.` });
  }
}

/** Opens a user's file as a new program. `openOn` does the same on another CPU. */
export async function openFile(
  bench: Bench,
  file: File,
  openOn: (isa: string) => void,
  from?: OpenOptions["from"],
): Promise<void> {
  const { name } = file;
  dismiss("file");
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    await bench.settled();
    const opened = await openProgram(bench.system, { name, bytes }, { from });
    const { work, notes } = workOf(bench.system, name, opened);
    // Whoever has chosen a board and then opens a file wants to run it there.
    bench.library.add({ ...work, board: bench.library.work.peek().board });
    const choices = (opened.likelyIsas ?? []).map((isa) => ({
      label: `Open it on ${isa}`,
      choose: () => openOn(isa),
    }));
    if (choices.length > 0) notes.push("it seems to be written for another CPU");
    if (notes.length > 0)
      notify({ topic: "file", text: `Opened ${name}: ${notes.join("; ")}.`, choices });
  } catch (error) {
    const line = error instanceof FileError && error.diagnostic?.line;
    const choices = (error instanceof ImageError ? error.candidates : []).map((format) => ({
      label: `Read it as ${format}`,
      choose: () => void openFile(bench, file, openOn, format),
    }));
    const text = `Cannot open ${name}${line ? `, line ${line}` : ""}: ${messageOf(error)}.`;
    notify({ topic: "file", isProblem: true, text, choices });
  }
}

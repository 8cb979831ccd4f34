import { hexWord } from "@scrapyard/core-bus";
import type { Loadable } from "@scrapyard/cpu";
import {
  disassembleProgram,
  type Omissions,
  type OpenedProgram,
  type OpenOptions,
  OUTPUT_EXTENSIONS,
  type OutputFormat,
  openProgram,
  type System,
  writeProgram,
} from "@scrapyard/machines";
import { buildSource } from "@scrapyard/machines/debugger";
import { ImageError } from "@scrapyard/memory-image";
import { checkFileSize, extensionOf, FileError, splitLines } from "@scrapyard/text";
import { formatCount } from "../../inspector/numbers.ts";
import type { Bench } from "./bench.ts";
import { dismiss, messageOf, notify } from "./notices.ts";
import type { Work } from "./work.ts";

const MOST_TRAILING_ZEROS = 64;
const MOST_VCD_CLOCKS = 100_000;

function withExtension(name: string, extension: string): string {
  return name.slice(0, name.length - extensionOf(name).length) + extension;
}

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
    const opened = await openProgram(bench.system, { name, bytes }, { from });
    const { work, notes } = workOf(bench.system, name, opened);
    bench.library.add(work);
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

function save(name: string, content: string | Uint8Array): void {
  const blob = new Blob([content as BlobPart], { type: "application/octet-stream" });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function describeOmissions({ origin, entry, presets }: Omissions): string[] {
  return [
    ...(origin === undefined ? [] : [`that the program lies at 0x${hexWord(origin)}`]),
    ...(entry === undefined ? [] : [`that it starts at 0x${hexWord(entry)}`]),
    ...(presets ? ["what the words outside the program hold"] : []),
  ];
}

async function downloadVcd(bench: Bench, name: string): Promise<void> {
  if (!(await bench.prepare())) return;
  const { text, clocks } = await bench.connection.remote.vcd(MOST_VCD_CLOCKS);
  save(name, text);
  const limit = clocks === MOST_VCD_CLOCKS ? ", the most that the workbench records" : "";
  notify({ topic: "file", text: `${name} holds ${formatCount(clocks)} clocks${limit}.` });
}

/** Downloads the open program's source, its words in a format, or a waveform of its run. */
export async function download(bench: Bench, what: OutputFormat | "source" | "vcd"): Promise<void> {
  const { name, text } = bench.library.work.peek();
  const { program } = bench.latestBuild();
  dismiss("file");
  if (what === "source") return save(name, text);
  if (!program) {
    const problem = "Mend the program's errors first: only its source can be downloaded as it is.";
    return notify({ topic: "file", isProblem: true, text: problem });
  }
  if (what === "vcd") return downloadVcd(bench, withExtension(name, ".vcd"));
  const file = withExtension(name, OUTPUT_EXTENSIONS[what]);
  const { bytes, omissions } = writeProgram(bench.system, program, what, { file });
  save(file, bytes);
  const unsaid = describeOmissions(omissions).join(", nor ");
  if (unsaid) notify({ topic: "file", text: `The format of ${file} cannot say ${unsaid}.` });
}

import { hexWord } from "@scrapyard/core-bus";
import {
  type Omissions,
  OUTPUT_EXTENSIONS,
  type OutputFormat,
  writeDataImage,
  writeProgram,
} from "@scrapyard/machines";
import { formatCount } from "../../shared/views/numbers.ts";
import type { Bench } from "./bench.ts";
import { dismiss, notify } from "./notices.ts";
import { withExtension } from "./work.ts";

export type Download = OutputFormat | "source" | "cpu" | "vcd";

const MOST_VCD_CLOCKS = 100_000;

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

function downloadVcd(bench: Bench, name: string): void {
  bench.recordVcd(MOST_VCD_CLOCKS, ({ text, clocks }) => {
    save(name, text);
    const limit = clocks === MOST_VCD_CLOCKS ? ", the most that the workbench records" : "";
    notify({ topic: "file", text: `${name} holds ${formatCount(clocks)} clocks${limit}.` });
  });
}

/** Downloads the open program's source, its words in a format, or a waveform of its run. */
export async function download(bench: Bench, what: Download): Promise<void> {
  const { name, text } = bench.library.work.peek();
  const { program } = bench.build.latest();
  dismiss("file");
  if (what === "source") return save(name, text);
  if (what === "cpu") {
    const file = bench.own?.files.work.peek();
    return file && save(file.name, file.text);
  }
  if (!program) {
    const problem = `Mend the ${bench.own?.hasErrors.peek() ? "CPU" : "program"}'s errors first: only its source can be downloaded as it is.`;
    return notify({ topic: "file", isProblem: true, text: problem });
  }
  if (what === "vcd") return downloadVcd(bench, withExtension(name, ".vcd"));
  const file = withExtension(name, OUTPUT_EXTENSIONS[what]);
  const { bytes, omissions } = writeProgram(bench.system, program, what, { file });
  save(file, bytes);
  const unsaid = describeOmissions(omissions).join(", nor ");
  if (unsaid) notify({ topic: "file", text: `The format of ${file} cannot say ${unsaid}.` });
  if (what !== "listing" && program.data?.size) {
    const dataFile = withExtension(name, `.data${OUTPUT_EXTENSIONS[what]}`);
    const choose = (): void => save(dataFile, writeDataImage(bench.system, program, what));
    const choices = [{ label: `Download ${dataFile}`, choose }];
    const also = unsaid && `, and cannot say ${unsaid}`;
    notify({ topic: "file", text: `${file} holds the instruction memory only${also}.`, choices });
  }
}

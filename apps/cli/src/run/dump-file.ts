import type { Machine } from "@scrapyard/cpu";
import { OUTPUT_EXTENSIONS } from "@scrapyard/machines";
import { IMAGE_FORMATS, type ImageFormat, writeImage } from "@scrapyard/memory-image";
import { extensionOf } from "@scrapyard/text";
import { openOutput } from "../io/output-file.ts";
import type { DumpRange } from "./dump.ts";
import type { RunFlags } from "./flags.ts";

function formatFor(file: string): ImageFormat {
  const extension = extensionOf(file);
  // Too many tools use these two for $readmemh to take them for anything else.
  if (extension === ".hex" || extension === ".txt") return "memh";
  if (extension === ".ihex") return "ihex";
  return IMAGE_FORMATS.find((format) => OUTPUT_EXTENSIONS[format] === extension) ?? "memh";
}

/**
 * Opens `--dump-file` before the run, so that a wrong name costs no time. The result writes the
 * words of the ranges or, without any, all memory.
 */
export function openDumpFile(
  file: string,
  { dumpFormat = formatFor(file), byteOrder }: RunFlags,
): (machine: Machine, ranges: readonly DumpRange[]) => void {
  const output = openOutput(file);
  return (machine, ranges) => {
    const chosen = ranges.flat().map((address) => machine.readData(address));
    const words =
      ranges.length > 0 ? chosen : Array.from(machine.state.data ?? machine.state.memory);
    output.write(writeImage({ words, addressed: ranges.length === 0 }, dumpFormat, { byteOrder }));
    output.commit();
  };
}

import { type ImageFormat, type InputFormat, readImage, writeImage } from "@scrapyard/memory-image";
import { FileError } from "@scrapyard/text";
import type { OutputFlags } from "../file-options.ts";
import { aboutFile, readUserFile } from "../io/input.ts";
import { say, sayDiagnostics } from "../io/output.ts";
import { writeOutput } from "../io/output-file.ts";

export function convertFile(
  path: string,
  flags: OutputFlags<ImageFormat> & { from?: InputFormat },
): void {
  const { format, byteOrder } = flags;
  const { name, bytes } = readUserFile(path);
  try {
    const image = readImage(bytes, { file: name, format: flags.from, byteOrder });
    sayDiagnostics(image.warnings);
    if (image.words.length === 0) throw new FileError("the image holds no words");
    writeOutput(flags.output, writeImage(image, format, flags));
    if (image.entry && (format === "memh" || format === "raw")) {
      say(
        `note: ${format} has no place for the entry, which is word ${image.entry}; scrapyard run takes --entry`,
      );
    }
  } catch (error) {
    throw aboutFile(name, error);
  }
}

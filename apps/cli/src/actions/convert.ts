import {
  checkImageSize,
  type ImageFormat,
  type InputFormat,
  readImage,
  writeImage,
} from "@scrapyard/memory-image";
import { FileError } from "@scrapyard/text";
import type { OutputFlags } from "../file-options.ts";
import { aboutFile, readUserFile } from "../io/input.ts";
import { say, sayDiagnostics } from "../io/output.ts";
import { writeOutput } from "../io/output-file.ts";

/** Whether a file that is being written will be read in its format without `--from`. */
function isRecognised(bytes: Uint8Array, { format, output }: OutputFlags<ImageFormat>): boolean {
  try {
    const unaided = readImage(bytes, { file: output });
    return (
      unaided.format === format ||
      String(unaided.words) === String(readImage(bytes, { format }).words)
    );
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

export function convertFile(
  path: string,
  flags: OutputFlags<ImageFormat> & { from?: InputFormat },
): void {
  const { format, byteOrder } = flags;
  const { name, bytes } = readUserFile(path, checkImageSize);
  try {
    const image = readImage(bytes, { file: name, format: flags.from, byteOrder });
    sayDiagnostics(image.warnings);
    if (image.words.length === 0) throw new FileError("the image holds no words");
    const written = writeImage(image, format, flags);
    writeOutput(flags.output, written);
    if (!isRecognised(written, flags)) {
      say(
        `note: this ${format} file could be taken for something else; read it with --from ${format}`,
      );
    }
    if (image.entry && (format === "memh" || format === "raw")) {
      say(
        `note: ${format} has no place for the entry, which is word ${image.entry}; scrapyard run takes --entry`,
      );
    }
  } catch (error) {
    throw aboutFile(name, error);
  }
}

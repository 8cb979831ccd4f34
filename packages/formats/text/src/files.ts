import type { Diagnostic } from "./diagnostic.ts";

const MEBIBYTE = 1 << 20;

/** The size of the largest file that is read, whatever it holds. */
export const MAX_FILE_BYTES: number = 16 * MEBIBYTE;

/** A user's file cannot be used. The message names the cause, but not the file. */
export class FileError extends Error {
  /** The same message with its place, where the cause lies on one line. */
  readonly diagnostic: Diagnostic | undefined;

  constructor(cause: string | Diagnostic) {
    super(typeof cause === "string" ? cause : cause.message);
    this.name = "FileError";
    this.diagnostic = typeof cause === "string" ? undefined : cause;
  }
}

/** Throws a {@link FileError} for a size over {@link MAX_FILE_BYTES}. Call it before reading. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new FileError(`the file is too large: the limit is ${MAX_FILE_BYTES / MEBIBYTE} MiB`);
  }
}

/** A file name's extension, with its dot and in lower case; empty if it has none. */
export function extensionOf(file: string | undefined): string {
  return /\.[^./\\]*$/.exec(file ?? "")?.[0].toLowerCase() ?? "";
}

import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import type { UserFile } from "@scrapyard/machines";
import { checkFileSize, decodeText, FileError, formatDiagnostic } from "@scrapyard/text";
import { UserError } from "../errors.ts";
import { explaining, whenReady } from "./system-errors.ts";

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 1 << 16;

/** Each chunk is valid only until the next is asked for. */
function* readChunks(descriptor: number): Generator<Uint8Array> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    const count = whenReady(() => readSync(descriptor, chunk));
    if (count === 0) return;
    yield chunk.subarray(0, count);
  }
}

/** Throws if a file that starts with `head` may not be this large. */
type SizeCheck = (size: number, head: Uint8Array) => void;

/** A pipe or a device has no size to go by, so the limit is also checked while reading. */
function readAll(descriptor: number, checkSize: SizeCheck): Uint8Array {
  const statedSize = fstatSync(descriptor).size;
  const chunks: Buffer[] = [];
  let size = 0;
  for (const chunk of readChunks(descriptor)) {
    size += chunk.length;
    chunks.push(Buffer.from(chunk));
    checkSize(Math.max(size, statedSize), chunks[0]);
  }
  return Buffer.concat(chunks);
}

/** What messages call a file. */
export function nameOf(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

/** Opens a file, or standard input for `-`, for as long as `use` takes. Throws a `UserError`. */
function withInput<Result>(path: string, use: (descriptor: number) => Result): Result {
  const read = (): Result => {
    if (path === "-") return use(STANDARD_INPUT);
    const descriptor = openSync(path, "r");
    try {
      return use(descriptor);
    } finally {
      closeSync(descriptor);
    }
  };
  try {
    return explaining(`${nameOf(path)}: cannot be read`, read);
  } catch (error) {
    throw aboutFile(nameOf(path), error);
  }
}

/** A `FileError` as the message for a user, with the file's name. Anything else stays as it is. */
export function aboutFile(name: string, error: unknown): unknown {
  if (!(error instanceof FileError)) return error;
  const flags = ((error as { candidates?: string[] }).candidates ?? []).map(
    (format) => `--from ${format}`,
  );
  const advice =
    flags.length > 1
      ? `; say which with ${flags.join(" or ")}`
      : flags.map((flag) => `; to read it all the same, give ${flag}`).join("");
  return new UserError(
    error.diagnostic ? formatDiagnostic(error.diagnostic) : `${name}: ${error.message}${advice}`,
  );
}

/** Reads a file, or standard input for `-`, within the size limit. Throws a `UserError`. */
export function readUserFile(path: string, checkSize: SizeCheck = checkFileSize): UserFile {
  return {
    name: nameOf(path),
    bytes: withInput(path, (descriptor) => readAll(descriptor, checkSize)),
  };
}

/** Hands a file of any size to `use`, a chunk at a time. Throws a `UserError`. */
export function streamUserFile<Result>(
  path: string,
  use: (chunks: Iterable<Uint8Array>) => Result,
): Result {
  return withInput(path, (descriptor) => use(readChunks(descriptor)));
}

/** Reads a text file in any encoding. Throws a `UserError`. */
export function readTextFile(path: string): { file: string; text: string } {
  const { name, bytes } = readUserFile(path);
  try {
    return { file: name, text: decodeText(bytes) };
  } catch (error) {
    throw aboutFile(name, error);
  }
}

/** For `AssembleOptions.include`: reads a file that lies beside the one that names it. */
export function includeFile(
  name: string,
  from: string | undefined,
): { file: string; text: string } {
  const file = isAbsolute(name) ? name : join(dirname(from ?? "."), name);
  return readTextFile(file === "-" ? "./-" : file);
}

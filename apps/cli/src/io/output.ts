import { writeSync } from "node:fs";
import { type Diagnostic, formatDiagnostic } from "@scrapyard/text";
import { errorCode, explaining, whenReady } from "./system-errors.ts";

const BUFFER_BYTES = 1 << 16;
const MOST_BYTES_PER_CHARACTER = 3;

/** Whoever was reading the output has gone, as `head` does. There is nothing to report. */
export class ClosedPipe extends Error {}

/** Buffered writing to a descriptor. It waits for a slow reader, so memory stays constant. */
export class Output {
  protected readonly descriptor: number;
  protected readonly name: string;
  // Text is copied here at once. Strings that waited would make the garbage collector grow the heap.
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private used = 0;

  constructor(descriptor: number, name: string) {
    this.descriptor = descriptor;
    this.name = name;
  }

  write(data: string | Uint8Array): void {
    const mostBytes = data.length * MOST_BYTES_PER_CHARACTER;
    const isBuffered = typeof data === "string" && mostBytes <= BUFFER_BYTES;
    if (!isBuffered || this.used + mostBytes > BUFFER_BYTES) this.flush();
    if (isBuffered) this.used += this.buffer.write(data, this.used);
    else this.send(typeof data === "string" ? Buffer.from(data) : data);
  }

  flush(): void {
    const bytes = this.buffer.subarray(0, this.used);
    this.used = 0;
    this.send(bytes);
  }

  /** Completes the output. */
  commit(): void {
    this.flush();
  }

  private send(bytes: Uint8Array): void {
    explaining(`${this.name}: cannot be written`, () => {
      try {
        for (let sent = 0; sent < bytes.length; ) {
          sent += whenReady(() => writeSync(this.descriptor, bytes, sent));
        }
      } catch (error) {
        throw ["EPIPE", "ECONNRESET"].includes(errorCode(error) ?? "") ? new ClosedPipe() : error;
      }
    });
  }
}

/** Where results go. `main` flushes it when a command ends. */
export const standardOutput: Output = new Output(1, "standard output");

/** Prints one line of results. */
export function print(line: string): void {
  standardOutput.write(`${line}\n`);
}

/** Prints a message on standard error, after the results so far. */
export function say(message: string): void {
  try {
    standardOutput.flush();
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  }
  console.error("%s", message);
}

export function sayDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) say(diagnostics.map(formatDiagnostic).join("\n"));
}

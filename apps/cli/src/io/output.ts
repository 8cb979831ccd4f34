import { writeSync } from "node:fs";
import { type Diagnostic, formatDiagnostic } from "@scrapyard/text";
import { errorCode, explaining, whenReady } from "./system-errors.ts";

const BUFFERED_CHARACTERS = 1 << 16;

/** Whoever was reading the output has gone, as `head` does. There is nothing to report. */
export class ClosedPipe extends Error {}

/** Buffered writing to a descriptor. It waits for a slow reader, so memory stays constant. */
export class Output {
  protected readonly descriptor: number;
  protected readonly name: string;
  private pending = "";

  constructor(descriptor: number, name: string) {
    this.descriptor = descriptor;
    this.name = name;
  }

  write(data: string | Uint8Array): void {
    if (typeof data === "string") {
      this.pending += data;
      if (this.pending.length >= BUFFERED_CHARACTERS) this.flush();
    } else {
      this.flush();
      this.send(data);
    }
  }

  flush(): void {
    const bytes = Buffer.from(this.pending);
    this.pending = "";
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

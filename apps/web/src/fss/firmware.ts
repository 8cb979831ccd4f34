import { signal } from "@preact/signals";
import { assembleOrThrow } from "@scrapyard/asm";
import { openProgram } from "@scrapyard/machines";
import { FSS_FIRMWARE, FSS_SYSTEM } from "@scrapyard/machines/fss";
import { checkFileSize, type Diagnostic, FileError } from "@scrapyard/text";
import { listenForDrops } from "../shared/input/file-drop.ts";
import type { Firmware, Instrument } from "./instrument.ts";

const MOST_ERRORS = 5;

export const OWN_FIRMWARE: Firmware = {
  name: FSS_FIRMWARE.file,
  source: FSS_FIRMWARE.source,
  loadable: assembleOrThrow(FSS_SYSTEM.assembler, FSS_FIRMWARE.source),
};

/** What there is to say about the last file, a line each. */
export const fileReport = signal<{ isProblem: boolean; lines: readonly string[] } | undefined>(
  undefined,
);

function describe({ line, message }: Diagnostic): string {
  return `Line ${line}: ${message}`;
}

function refuse({ name }: File, causes: readonly string[]): void {
  const more = causes.length - MOST_ERRORS;
  fileReport.value = {
    isProblem: true,
    lines: [
      `${name} cannot be run, so the firmware is unchanged.`,
      ...causes.slice(0, MOST_ERRORS),
      ...(more > 0 ? [`And ${more} more.`] : []),
    ],
  };
}

function causeOf(error: unknown): string {
  if (error instanceof FileError && error.diagnostic) return describe(error.diagnostic);
  const message = error instanceof Error ? error.message : String(error);
  return `The cause: ${message}.`;
}

/** Runs a user's source or memory image in place of the present firmware, or says why not. */
export async function runFile(instrument: Instrument, file: File): Promise<void> {
  const { name } = file;
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const opened = await openProgram(FSS_SYSTEM, { name, bytes });
    const { loadable, source, diagnostics, notes = [], likelyIsas = [] } = opened;
    if (!loadable) {
      return refuse(file, [
        ...likelyIsas.slice(0, 1).map((isa) => `It seems to be written for ${isa}, not for CR16.`),
        ...diagnostics.filter(({ severity }) => severity === "error").map(describe),
      ]);
    }
    if (loadable.words.length === 0) return refuse(file, ["It holds no instruction."]);
    await instrument.powerOn({ name, loadable, source });
    fileReport.value = { isProblem: false, lines: notes.map((note) => `Note: ${note}.`) };
  } catch (error) {
    refuse(file, [causeOf(error)]);
  }
}

/** Lets a file be dropped anywhere on the page. */
export function acceptDrops(instrument: Instrument): void {
  listenForDrops(([file, ...others]) => {
    if (others.length > 0) refuse(file, ["It came with other files. Drop one at a time."]);
    else void runFile(instrument, file);
  });
}

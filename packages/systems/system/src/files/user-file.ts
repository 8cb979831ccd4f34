import type { AssembleOptions, Program } from "@scrapyard/asm";
import type { Loadable } from "@scrapyard/cpu";
import type { ByteOrder, InputFormat } from "@scrapyard/memory-image";
import type { Diagnostic } from "@scrapyard/text";

/** Where a user wants a program, in the CPU's own addresses. */
export interface Placement {
  /** The address of the file's first word. */
  readonly origin?: number | undefined;
  readonly entry?: number | undefined;
}

/** A file as a user hands it over. */
export interface UserFile {
  /** For its extension and for messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Options of {@link openProgram}. */
export interface OpenOptions extends Placement, Pick<AssembleOptions, "include"> {
  /** What the file is. `compiled` is the language of the system's compiler. Recognised if left out. */
  readonly from?: InputFormat | "assembly" | "compiled" | undefined;
  /** Takes text for source unless its extension says otherwise, even if it is only numbers. */
  readonly expectSource?: boolean | undefined;
  readonly byteOrder?: ByteOrder | undefined;
}

/** What a user's file turned out to be. */
export interface OpenedProgram {
  readonly kind: "assembly" | "compiled" | "image";
  /** What to load. It is there exactly when no diagnostic is an error. */
  readonly loadable: Loadable | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** The file's text, unless it is an image. */
  readonly source?: string;
  /** The source if it is assembly, or what the compiler made of it. */
  readonly assembly?: string | undefined;
  readonly program?: Program | undefined;
  /** The addresses that an image marks as breakpoints. */
  readonly breakpoints?: readonly number[];
  /** What was guessed about an image, to tell the user. */
  readonly notes?: readonly string[];
  /** After errors: the ids of other CPUs that the source seems to be written for. */
  readonly likelyIsas?: readonly string[];
}

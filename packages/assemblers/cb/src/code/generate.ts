import { schwapAssembler } from "@scrapyard/asm-schwap";
import { FatalError } from "../errors.ts";
import { MAIN } from "../lowering/methods.ts";
import type { Routine } from "../lowering/steps.ts";
import { CAPACITY, tooBig } from "./capacity.ts";
import { type DebugInfo, describeRoutines } from "./debug-info.ts";
import { Frame } from "./frame.ts";
import { Listing } from "./listing.ts";
import { RoutineWriter } from "./routine-writer.ts";

/** A method's label is its name. Labels ignore case, so later namesakes get a number. */
function nameLabels(routines: readonly Routine[]): Map<string, string> {
  const counts = new Map<string, number>();
  const labels = new Map<string, string>();
  for (const { name } of routines) {
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    labels.set(name, count === 1 ? name : `${name}.${count}`);
  }
  return labels;
}

/** The number of words of code. Throws at the place where memory runs out, if it does. */
function measure(listing: Listing): number {
  const { program, diagnostics } = schwapAssembler.assemble(listing.text);
  if (program) return program.words.length;
  // A label beyond memory can upset an earlier line, but the last error is the lack of room.
  const { line, message } = diagnostics[diagnostics.length - 1];
  const { place } = listing.lines[line - 1];
  if (place && message.includes(String(CAPACITY))) throw tooBig(place);
  throw new Error(`the Cb compiler wrote wrong assembly on line ${line}: ${message}`);
}

/** The assembly of a checked program. Throws a {@link FatalError} if it does not fit memory. */
export function generate(
  routines: readonly Routine[],
  source: readonly string[],
): { listing: Listing; debugInfo: DebugInfo } {
  const listing = new Listing(source);
  const labels = nameLabels(routines);
  const labelOf = (method: string): string => labels.get(method) ?? method;

  listing.heading("# Compiled from Cb. Arguments are in group 8, and return values in group 9.");
  listing.instruction(`jal ${labelOf(MAIN)}`);
  listing.instruction("sudo 0");
  const written = routines.map((routine) => {
    const frame = new Frame(routine);
    return {
      routine,
      frame,
      lines: new RoutineWriter(routine, frame, { listing, labelOf }).write(),
    };
  });
  const frames = written.map(({ frame }) => frame);

  // The stack starts below the last word of memory.
  const stackRoom = CAPACITY - 1 - measure(listing);
  const cramped = frames.findIndex(({ size }) => size > 0 && size > stackRoom);
  if (cramped >= 0) {
    const { name, place } = routines[cramped];
    const need = `"${name}" needs ${frames[cramped].size} words of stack`;
    const room = `the code leaves ${Math.max(0, stackRoom)}`;
    throw new FatalError(place, `the program is too big: ${need}, and ${room}`);
  }
  return { listing, debugInfo: describeRoutines(written, listing) };
}

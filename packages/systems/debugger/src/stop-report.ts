import { dataMemoryOf, disassembleAt, ILLEGAL_INSTRUCTION, type Machine } from "@scrapyard/cpu";
import type { Conventions } from "@scrapyard/system";
import { namesIn } from "./call-sites.ts";
import { complete } from "./journey.ts";
import { isSameLocation, type Location, readerOf } from "./locations.ts";
import { searchBack } from "./search-back.ts";
import type { Timeline } from "./timeline.ts";

/** One run of an instruction. */
export interface Execution {
  readonly address: number;
  /** The position at which it began. */
  readonly position: number;
  readonly text: string;
}

/** A register or word that bears on a stop, as it was when it was used. */
export interface Suspect {
  readonly location: Location;
  readonly value: number;
  /**
   * The instruction that last wrote the word or changed the register; `edit` for a change from
   * outside, `none` if there has been none, and `unknown` if it lies too far back.
   */
  readonly writer: Execution | "edit" | "none" | "unknown";
}

/** How a run came to where it is. */
export interface StopReport {
  /** The last instructions that completed, oldest first. */
  readonly trail: readonly Execution[];
  /** What the first return that went astray took its target from. */
  readonly strayCause: Suspect | undefined;
  /** What led to the fault, or out of the program. */
  readonly suspects: readonly Suspect[];
}

const TRAIL_CLOCKS = 512;
/** How far back a writer is looked for, and how far from either end of the run its reader may be. */
const WRITER_CLOCKS = 1 << 18;
const READER_CLOCKS = 1 << 22;

function lastExecution({ stepper: { machine, progress } }: Timeline): Execution {
  const { instructionAddress: address, instructionStart: position, instructionWord } = progress;
  // The instruction may have written over itself.
  const readMemory = (at: number): number =>
    at === address ? instructionWord : machine.readMemory(at);
  return { address, position, text: disassembleAt({ cpu: machine.cpu, readMemory }, address).text };
}

function trailOf(timeline: Timeline): Execution[] {
  const { position } = timeline;
  const { state } = timeline.stepper.machine;
  const trail: Execution[] = [];
  timeline.seek(position - TRAIL_CLOCKS);
  while (timeline.position < position) {
    const { instructions } = state;
    timeline.clock();
    if (state.instructions !== instructions) trail.push(lastExecution(timeline));
  }
  return trail;
}

/** Tells whether a location has been written since it was last asked. A store counts even if it changes nothing. */
function writeDetector(machine: Machine, location: Location, read: () => number): () => boolean {
  const { cpu, state } = machine;
  const { length } = state.memory;
  const index =
    location.space === "data"
      ? length + dataMemoryOf(cpu).indexOf(location.address)
      : location.space === "memory" && cpu.memory.indexOf(location.address) % length;
  let value = read();
  let { writes } = state;
  return () => {
    const isWritten = read() !== value || (state.writes !== writes && state.lastWrite === index);
    value = read();
    writes = state.writes;
    return isWritten;
  };
}

function suspectAt(
  timeline: Timeline,
  { windows }: Conventions,
  location: Location,
  position: number,
): Suspect {
  const { history, stepper } = timeline;
  const read = readerOf(stepper.machine, location, windows);
  timeline.seek(position);
  const value = read();
  const isEdited = (): boolean =>
    history
      .actionsAt(timeline.position)
      .some((action) => "location" in action && isSameLocation(action.location, location));
  const begin = () => {
    const isWritten = writeDetector(stepper.machine, location, read);
    return () => (isWritten() ? (isEdited() ? "edit" : "program") : undefined);
  };
  const after = position - WRITER_CLOCKS;
  const write = complete(searchBack(timeline, { begin, after, upTo: position }));
  timeline.seek(write?.position ?? after);
  if (write) {
    return { location, value, writer: write.found === "edit" ? "edit" : lastExecution(timeline) };
  }
  if (timeline.position > 0) return { location, value, writer: "unknown" };
  return { location, value, writer: isEdited() ? "edit" : "none" };
}

function registersIn({ cpu }: Machine, { windows = [] }: Conventions, text: string): string[] {
  const named = namesIn(text);
  return [...cpu.registers.filter(({ role }) => role !== "pc" && role !== "flag"), ...windows]
    .map(({ name }) => name)
    .filter((name) => named.includes(name.toLowerCase()));
}

/** The register that the last instruction jumped through, and then what the faulting one used. */
function suspectsOf(timeline: Timeline, conventions: Conventions, last?: Execution): Suspect[] {
  const { position } = timeline;
  const { machine, calls } = timeline.stepper;
  const { pc } = machine;
  const { fault } = machine.state;
  const { text } = disassembleAt(machine, pc);
  const inRegisters = (names: readonly string[], at: number): Suspect[] =>
    [...new Set(names)].map((name) =>
      suspectAt(timeline, conventions, { space: "register", name }, at),
    );

  const wasStray = last?.position === calls.state.firstStray?.position;
  const after = ({ address }: Execution): number =>
    machine.cpu.memory.advance(address, disassembleAt(machine, address).words.length);
  const jumpedThrough =
    last && !wasStray && after(last) !== pc
      ? inRegisters(registersIn(machine, conventions, last.text), last.position).filter(
          ({ value }) => value === pc,
        )
      : [];
  if (fault === undefined || jumpedThrough.length > 0) return jumpedThrough;
  if (fault === ILLEGAL_INSTRUCTION) {
    const word = suspectAt(timeline, conventions, { space: "memory", address: pc }, position);
    return word.writer === "none" ? [] : [word];
  }
  const declared = conventions.faults?.[fault]?.registers ?? [];
  const named = wasStray && last ? [] : registersIn(machine, conventions, text);
  return inRegisters([...named, ...declared], position);
}

/** Replays the past to explain the present, which it leaves as it was. */
export function reportStop(
  timeline: Timeline,
  conventions: Conventions,
  hasFailed: boolean,
): StopReport {
  const stray = timeline.stepper.calls.state.firstStray;
  const trail = timeline.lookBack(() => trailOf(timeline));
  const isInReach = (position: number): boolean =>
    Math.min(position, timeline.position - position) <= READER_CLOCKS;
  const source = stray && isInReach(stray.position) && stray.source;
  return {
    trail,
    strayCause: source
      ? timeline.lookBack(() => suspectAt(timeline, conventions, source, stray.position))
      : undefined,
    suspects: hasFailed
      ? timeline.lookBack(() => suspectsOf(timeline, conventions, trail.at(-1)))
      : [],
  };
}

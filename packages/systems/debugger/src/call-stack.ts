import { toSigned } from "@scrapyard/core-bus";
import { dataMemoryOf, type Machine } from "@scrapyard/cpu";
import type { Conventions } from "@scrapyard/system";
import { CallSites, ROLE } from "./call-sites.ts";
import { dataSpaceOf, type Location, readerOf } from "./locations.ts";
import { stackIndex } from "./stack.ts";

/** A call that has not returned yet. */
export interface Call {
  /** The address of the instruction that called, and the position at which that began. */
  readonly site: number;
  readonly position: number;
  /** The address that it went to. */
  readonly entry: number;
  readonly returnTo: number;
  /** The stack pointer before the call; 0 if the CPU declares none. */
  readonly stackPointer: number;
}

/** A return that did not land after a call. */
export interface StrayReturn {
  /** Its address, and the position at which it began. */
  readonly site: number;
  readonly position: number;
  readonly target: number;
  /** Where it should have gone; undefined if no call was under way. */
  readonly expected: number | undefined;
  /** Where it took its target from, if the CPU declares that. */
  readonly source: Location | undefined;
}

interface Chain {
  readonly call: Call;
  readonly caller: Chain | undefined;
  readonly length: number;
}

interface Jump extends Pick<Call, "site" | "position" | "stackPointer"> {
  readonly roles: number;
}

/** Nothing in it is changed in place, so a checkpoint shares it. */
export interface CallState {
  readonly chain: Chain | undefined;
  /** It exceeds the chain's length once the outermost calls have been forgotten. */
  readonly depth: number;
  /** The position up to which calls went unseen, if any did. `depth` then only rises and falls truly. */
  readonly unseenUntil: number | undefined;
  /** The jump whose delay slot is next. */
  readonly delayed: Jump | undefined;
  readonly firstStray: StrayReturn | undefined;
  readonly strays: number;
}

/** At least this many calls are remembered, so that endless recursion cannot fill the heap. */
export const CALLS_KEPT = 4096;

/** Stands for a depth that is not known: more than a run could ever return from. */
const UNKNOWN_DEPTH = 2 ** 29;

const NO_CALLS = { chain: undefined, depth: 0, delayed: undefined, unseenUntil: undefined };

function callsOf(chain: Chain | undefined, most: number): Call[] {
  const calls: Call[] = [];
  for (let link = chain; link && calls.length < most; link = link.caller) calls.push(link.call);
  return calls;
}

function extend(caller: Chain | undefined, call: Call): Chain {
  return { call, caller, length: (caller?.length ?? 0) + 1 };
}

/** Follows calls and returns as they run, so it holds even where the program has ruined its stack. */
export class CallStack {
  state: CallState = { ...NO_CALLS, firstStray: undefined, strays: 0 };
  readonly sites: CallSites;
  private readonly machine: Machine;
  private readonly conventions: Conventions;
  private readonly readLink: () => number;
  private readonly readPointer: () => number;

  /** Throws a RangeError if the conventions name a register that the CPU lacks. */
  constructor(machine: Machine, conventions: Conventions) {
    const reader = (name: string | undefined): (() => number) =>
      name === undefined ? () => 0 : readerOf(machine, { space: "register", name });
    this.machine = machine;
    this.conventions = conventions;
    this.sites = new CallSites(machine, conventions.calling ?? {});
    this.readLink = reader(conventions.calling?.link);
    this.readPointer = reader(conventions.stack?.pointer);
  }

  /** Whether the next instruction is the delay slot of a call. */
  get isCalling(): boolean {
    return ((this.state.delayed?.roles ?? 0) & ROLE.CALL) !== 0;
  }

  /** The calls under way, innermost first. */
  innermost(most: number): Call[] {
    return callsOf(this.state.chain, most);
  }

  /** Call it before an instruction, and give {@link after} what it returns. */
  before(site: number, word: number, position: number): Jump | undefined {
    const roles = this.sites.rolesAt(site, word);
    return roles === 0 ? undefined : { roles, site, position, stackPointer: this.readPointer() };
  }

  /** Call it when the instruction at `address`, which started with `word`, has completed. */
  after(address: number, word: number, jump: Jump | undefined): void {
    const { delayed } = this.state;
    if (!jump && !delayed) return;
    const { cpu, state } = this.machine;
    if (state.halted) return;
    const isDelayed = this.conventions.calling?.delaySlot;
    if (isDelayed) this.state = { ...this.state, delayed: jump };
    const landed = isDelayed ? delayed : jump;
    const next = cpu.memory.advance(address, this.sites.sizeOf(word)) & 0xffff;
    if (landed && !this.isSame(this.machine.pc, next)) this.land(landed, next);
  }

  /** Forgets the calls under way, as the CPU has been started anew. */
  restart(): void {
    this.state = { ...this.state, ...NO_CALLS };
  }

  /** Forgets the calls under way, as the run has come to this position without their being followed. */
  loseTrack(position: number): void {
    this.state = { ...this.state, ...NO_CALLS, depth: UNKNOWN_DEPTH, unseenUntil: position };
  }

  private land(jump: Jump, next: number): void {
    const { roles, site, position, stackPointer } = jump;
    const entry = this.machine.pc;
    const call = this.state.chain?.call;
    const landsAfterCall = call !== undefined && this.isSame(entry, call.returnTo);
    if (roles & ROLE.RETURN) {
      this.returnFrom(jump);
    } else if (landsAfterCall && (roles & ROLE.RESUME || this.hasUnwound(roles, call))) {
      this.pop(1);
    } else {
      const returnTo = roles & ROLE.CALL ? next : this.linkedReturn(roles, next);
      if (returnTo !== undefined) this.push({ site, position, entry, returnTo, stackPointer });
    }
  }

  private hasUnwound(roles: number, call: Call): boolean {
    const rise = toSigned(this.readPointer() - call.stackPointer);
    return (roles & ROLE.MAY_RETURN) !== 0 && (this.conventions.stack?.growsUp ? -rise : rise) >= 0;
  }

  /** The link, if it points after this jump, or after the second of a pair. */
  private linkedReturn(roles: number, next: number): number | undefined {
    if (!(roles & ROLE.LINKED_JUMP)) return undefined;
    const link = this.readLink();
    const afterPair = this.sites.isJump(next) ? this.machine.cpu.memory.advance(next, 1) : next;
    return this.isSame(link, next) || this.isSame(link, afterPair) ? link : undefined;
  }

  /** A return may skip routines whose return addresses were dropped. */
  private returnFrom(jump: Jump): void {
    const { chain, depth, firstStray, strays } = this.state;
    const target = this.machine.pc;
    let count = 1;
    let link = chain;
    for (; link && !this.isSame(target, link.call.returnTo); link = link.caller) count++;
    const isForgotten = !chain && depth > 0;
    if (!link && !isForgotten) {
      const { site, position } = jump;
      const expected = chain?.call.returnTo;
      const stray = firstStray ?? { site, position, target, expected, source: this.sourceOf(jump) };
      this.state = { ...this.state, firstStray: stray, strays: strays + 1 };
    }
    this.pop(link ? count : 1);
  }

  private sourceOf({ stackPointer }: Jump): Location | undefined {
    const { calling, stack } = this.conventions;
    if (calling?.link) return { space: "register", name: calling.link };
    const { cpu } = this.machine;
    const memory = dataMemoryOf(cpu);
    const index = stack && (stackIndex(memory, stack, stackPointer) + memory.words) % memory.words;
    return index === undefined
      ? undefined
      : { space: dataSpaceOf(cpu), address: memory.addressOf(index) };
  }

  private push(call: Call): void {
    const { chain, depth } = this.state;
    const kept =
      chain && chain.length >= 2 * CALLS_KEPT
        ? callsOf(chain, CALLS_KEPT).reduceRight(extend, undefined)
        : chain;
    this.state = { ...this.state, chain: extend(kept, call), depth: depth + 1 };
  }

  private pop(count: number): void {
    let { chain } = this.state;
    for (let popped = 0; popped < count; popped++) chain = chain?.caller;
    this.state = { ...this.state, chain, depth: Math.max(0, this.state.depth - count) };
  }

  private isSame(a: number, b: number): boolean {
    const { memory } = this.machine.cpu;
    return memory.indexOf(a & 0xffff) === memory.indexOf(b & 0xffff);
  }
}

import { disassembleAt, type Machine } from "@scrapyard/cpu";
import type { CallConvention } from "@scrapyard/system";

/** What an instruction may be to a call stack. It can be several of these. */
export const ROLE = {
  CALL: 1,
  LINKED_JUMP: 2,
  RETURN: 4,
  MAY_RETURN: 8,
  RESUME: 16,
} as const;
const NAMES_LINK = 32;
const HAS_TWO_WORDS = 64;
const IS_KNOWN = 128;
const ANY_ROLE = NAMES_LINK - 1;

const WORDS = 0x10000;
/** How many words before a plain jump the link may be set. */
const LINK_REACH = 12;

function normalise(text: string): string {
  return text.replace(/[\s,]+/g, " ").trim();
}

function matcherOf(patterns: readonly string[] = []): (text: string) => boolean {
  const expressions = patterns.map((pattern) => {
    const escaped = normalise(pattern).replace(/[^\w ]/g, (sign) =>
      sign === "*" ? ".*" : `\\${sign}`,
    );
    return new RegExp(`^${escaped}$`, "i");
  });
  return (text) => expressions.some((each) => each.test(normalise(text)));
}

/** The names in an instruction's operands, without a dialect's signs, in lower case. */
export function namesIn(text: string): string[] {
  return (text.toLowerCase().match(/\w+/g) ?? []).slice(1);
}

/** Tells which instructions in a machine's memory may call or return. */
export class CallSites {
  private readonly machine: Machine;
  private readonly tests: readonly (readonly [number, (text: string) => boolean])[];
  private readonly traitsByWord = new Uint8Array(WORDS);

  constructor(machine: Machine, convention: CallConvention) {
    const link = convention.link?.toLowerCase() ?? "";
    this.machine = machine;
    this.tests = [
      [ROLE.CALL, matcherOf(convention.calls)],
      [ROLE.LINKED_JUMP, matcherOf(convention.linkedJumps)],
      [ROLE.RETURN, matcherOf(convention.returns)],
      [ROLE.MAY_RETURN, matcherOf(convention.mayReturn)],
      [ROLE.RESUME, matcherOf(convention.resumes)],
      [NAMES_LINK, (text) => namesIn(text).includes(link)],
    ];
  }

  /** The {@link ROLE}s of the instruction at an address, which starts with `word`; 0 for most. */
  rolesAt(address: number, word: number): number {
    const roles = this.traitsOf(word) & ANY_ROLE;
    const isPlainJump = roles & ROLE.LINKED_JUMP && !this.followsLinking(address);
    return isPlainJump ? roles & ~ROLE.LINKED_JUMP : roles;
  }

  /** Whether the word at an address is a plain jump. An unconditional one may take two of those. */
  isJump(address: number): boolean {
    return (this.traitsOf(this.machine.readMemory(address)) & ROLE.LINKED_JUMP) !== 0;
  }

  /** How many words the instruction that starts with this one has. */
  sizeOf(word: number): number {
    return this.traitsOf(word) & HAS_TWO_WORDS ? 2 : 1;
  }

  /** Leaves out the jumps of loops, at each of which a fast run would otherwise have to stop. */
  private followsLinking(address: number): boolean {
    const { machine } = this;
    for (let back = 1; back <= LINK_REACH; back++) {
      const traits = this.traitsOf(machine.readMemory(address - back * machine.cpu.memory.step));
      if (traits & ROLE.RETURN || (traits & ROLE.LINKED_JUMP && back > 1)) return false;
      if (traits & NAMES_LINK) return true;
    }
    return false;
  }

  private traitsOf(word: number): number {
    this.traitsByWord[word] ||= this.classify(word);
    return this.traitsByWord[word];
  }

  private classify(word: number): number {
    const { cpu } = this.machine;
    const { text, words } = disassembleAt({ cpu, readMemory: () => word }, cpu.memory.origin);
    const known = IS_KNOWN | (words.length > 1 ? HAS_TWO_WORDS : 0);
    return this.tests.reduce((all, [trait, test]) => (test(text) ? all | trait : all), known);
  }
}

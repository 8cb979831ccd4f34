import {
  type Assembly,
  type Fragment,
  type Range,
  SourceError,
  type Statement,
  sliceToken,
  type Token,
} from "@scrapyard/asm";
import { cr16 } from "@scrapyard/cpu-cr16";

const { instructions } = cr16;

/** `MOVIL`, `MOVIU`, then the jump or call. */
const LONG_FORM_WORDS = 3;
const BRANCH_REACH: Range = { min: -128, max: 127 };
const CALL_REACH: Range = { min: -2048, max: 2047 };

/** The instruction that does the work of a jump or a call if the label is near. */
export const SHORT_FORMS: Readonly<Record<string, string>> = Object.fromEntries([
  ["CALL", "CALLD"],
  ...instructions.rows
    .filter(({ mnemonic }) => mnemonic.startsWith("J"))
    .map(({ mnemonic }) => [mnemonic, mnemonic.replace("J", "B")]),
]);

/** `.name` or `.name$reg`. */
interface Reference {
  readonly label: Token;
  readonly loadingRegister: number | undefined;
}

/** A jump or a call to a label. */
interface Jump {
  readonly fragment: Fragment;
  readonly label: Token;
  readonly reach: Range;
}

function loadAddress(d: number, address: number): number[] {
  return [
    ...instructions.encode("MOVIL", { d, i: address }),
    ...instructions.encode("MOVIU", { d, i: address >> 8 }),
  ];
}

/** The uses of labels in one source, and the choice between their short and long forms. */
export class References {
  private readonly assembly: Assembly;
  private readonly used = new Set<string>();
  /** In source order. */
  private readonly jumps: Jump[] = [];

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  isUsed(label: Token): boolean {
    return this.used.has(label.text);
  }

  /** `MOV rdest .name`. */
  move({ mnemonic, operands }: Statement): void {
    const { assembly } = this;
    const { label } = this.read(operands[1]);
    const d = assembly.register(operands[0]);
    assembly.emit(mnemonic, 2, () => loadAddress(d, assembly.symbols.addressOf(label)));
  }

  /** `J<k> .name$reg` or `CALL .name$reg`. It is long until {@link shorten} has seen it. */
  jump({ mnemonic, operands }: Statement): void {
    const { assembly } = this;
    const { label, loadingRegister } = this.read(operands[0]);
    const isCall = mnemonic.text === "CALL";
    const shortForm = SHORT_FORMS[mnemonic.text];
    const reach = isCall ? CALL_REACH : BRANCH_REACH;
    const fragment: Fragment = assembly.emit(mnemonic, LONG_FORM_WORDS, (address) => {
      const target = assembly.symbols.addressOf(label);
      if (fragment.size === 1) return instructions.encode(shortForm, { i: target - (address + 1) });
      if (loadingRegister === undefined) {
        throw new SourceError(
          label,
          `"${label.text}" is out of range for ${shortForm}: its distance must be ${reach.min} to ${reach.max}, counting this and each later jump as 3 words; name a register to load its address into, as in ${label.text}$r0`,
        );
      }
      return [
        ...loadAddress(loadingRegister, target),
        ...instructions.encode(mnemonic.text, { s: loadingRegister }),
      ];
    });
    this.jumps.push({ fragment, label, reach });
  }

  /**
   * The original's one pass: in source order, each jump is judged with the earlier ones settled
   * and the rest still long, and is never looked at again. One layout is enough for that, because
   * all that the pass has not reached has moved up by the same number of words.
   */
  shorten(): void {
    const { assembly } = this;
    assembly.layOut();
    let saved = 0;
    let seen = 0;
    for (const fragment of assembly.fragments) {
      const jump = this.jumps[seen]?.fragment === fragment ? this.jumps[seen++] : undefined;
      if (jump && this.reaches(jump.label, fragment, saved, jump.reach)) fragment.size = 1;
      fragment.address -= saved;
      if (jump) saved += LONG_FORM_WORDS - fragment.size;
    }
  }

  /** Labels above the jump have their final addresses; it and those below are yet to move up. */
  private reaches(label: Token, jump: Fragment, saved: number, { min, max }: Range): boolean {
    const place = this.assembly.symbols.find(label.text);
    // An undefined label is reported later, and must not push other jumps out of reach.
    if (!place || !("address" in place)) return true;
    const from = place.address > jump.address ? jump.address : jump.address - saved;
    const distance = place.address - (from + LONG_FORM_WORDS);
    return distance >= min && distance <= max;
  }

  private read(token: Token): Reference {
    const dollar = token.text.lastIndexOf("$");
    const label = dollar < 0 ? token : sliceToken(token, 0, dollar);
    this.used.add(label.text);
    if (dollar < 0) return { label, loadingRegister: undefined };
    return { label, loadingRegister: this.assembly.register(sliceToken(token, dollar + 1)) };
  }
}

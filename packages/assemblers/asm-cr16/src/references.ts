import {
  type Assembly,
  type Fragment,
  type Range,
  SourceError,
  type Statement,
  type SymbolValue,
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
  /** The label's place, once all lines are read. A long source's time goes into such searches. */
  target: SymbolValue | undefined;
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
  /** In source order. */
  private readonly jumps: Jump[] = [];

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  /** `MOV rdest .name`. */
  move({ mnemonic, operands }: Statement): void {
    const { assembly } = this;
    const { label } = this.read(operands[1]);
    const d = assembly.register(operands[0]);
    const target = assembly.numberOrLabel(label);
    assembly.emit(mnemonic, 2, (address) => loadAddress(d, target(address)));
  }

  /** `J<k> .name$reg` or `CALL .name$reg`. It is long until {@link shorten} has seen it. */
  jump({ mnemonic, operands }: Statement): void {
    const { assembly } = this;
    const { label, loadingRegister } = this.read(operands[0]);
    if (!assembly.isLabel(label))
      throw new SourceError(label, `expected a label, not "${label.text}"`);
    const isCall = mnemonic.text === "CALL";
    const shortForm = SHORT_FORMS[mnemonic.text];
    const reach = isCall ? CALL_REACH : BRANCH_REACH;
    const fragment: Fragment = assembly.emit(mnemonic, LONG_FORM_WORDS, (address) => {
      const place = jump.target;
      const target =
        place && "address" in place ? place.address : assembly.symbols.addressOf(label);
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
    const jump: Jump = { fragment, label, reach, target: undefined };
    this.jumps.push(jump);
  }

  /** The places that some line names. Call it after {@link shorten}. */
  usedPlaces(): ReadonlySet<SymbolValue | undefined> {
    const { symbols, labelUses } = this.assembly;
    const used = new Set(this.jumps.map(({ target }) => target));
    for (const { text } of labelUses) used.add(symbols.find(text));
    return used;
  }

  /**
   * The original's one pass: in source order, each jump is judged with the earlier ones settled
   * and the rest still long, and is never looked at again. One layout is enough for that, because
   * all that the pass has not reached has moved up by the same number of words, as far as the next
   * `.org`. What lies beyond that stays where it is.
   */
  shorten(): void {
    const { assembly } = this;
    for (const jump of this.jumps) jump.target = assembly.symbols.find(jump.label.text);
    const stretches = this.layOutStretches();
    let saved = 0;
    let seen = 0;
    for (const fragment of assembly.fragments) {
      if (fragment.movesTo !== undefined) saved = 0;
      const jump = this.jumps[seen]?.fragment === fragment ? this.jumps[seen++] : undefined;
      if (jump && this.reaches(jump, saved, stretches)) fragment.size = 1;
      fragment.address -= saved;
      if (jump) saved += LONG_FORM_WORDS - fragment.size;
    }
  }

  /**
   * Lays out with every jump long, and each `.org` obeyed even if the long forms run past it.
   * Returns how many `.org` lines precede each fragment, where there are any.
   */
  private layOutStretches(): ReadonlyMap<object, number> {
    const stretches = new Map<object, number>();
    let stretch = 0;
    let address = this.assembly.origin;
    for (const fragment of this.assembly.fragments) {
      if (fragment.movesTo !== undefined) [address, stretch] = [fragment.movesTo, stretch + 1];
      if (stretch > 0) stretches.set(fragment, stretch);
      fragment.address = address;
      address += fragment.size;
    }
    return stretches;
  }

  /** Labels above the jump have their final addresses; it and those below are yet to move up. */
  private reaches(
    { target: place, fragment, reach }: Jump,
    saved: number,
    stretches: ReadonlyMap<object, number>,
  ): boolean {
    // An undefined label is reported later, and must not push other jumps out of reach.
    if (!place || !("address" in place)) return true;
    const orgsAhead = (stretches.get(place) ?? 0) - (stretches.get(fragment) ?? 0);
    const movesAlong = orgsAhead === 0 && place.address > fragment.address;
    const from = movesAlong ? fragment.address : fragment.address - saved;
    const distance = place.address - (from + (orgsAhead > 0 ? 1 : LONG_FORM_WORDS));
    return distance >= reach.min && distance <= reach.max;
  }

  private read(token: Token): Reference {
    const dollar = token.text.lastIndexOf("$");
    const label = dollar < 0 ? token : sliceToken(token, 0, dollar);
    if (dollar < 0) return { label, loadingRegister: undefined };
    return { label, loadingRegister: this.assembly.register(sliceToken(token, dollar + 1)) };
  }
}

import type { Instruction, NumberOperand, Operand } from "@scrapyard/cpu";
import type { Dice } from "./dice.ts";
import type { Draft, Encoded } from "./draft.ts";

/** Words at which carries, signs and byte halves go wrong. */
export const EDGE_WORDS: readonly number[] = [
  0xffff, 0xfffe, 0x8000, 0x8001, 0x7fff, 0x00ff, 0xff00, 0x0100, 0x0080, 0x0010, 0x000f, 0x0001,
];

/** How many instructions back an operand may be borrowed from. */
const MEMORY_SPAN = 12;
const NEARBY_WORDS = 10;

/** Chooses operands. Most are at their edges, or were used just before, so that instructions interact. */
export class Operands {
  private readonly draft: Draft;
  private readonly dice: Dice;

  constructor(draft: Draft, dice: Dice) {
    this.draft = draft;
    this.dice = dice;
  }

  /** A use of a row for where `pc` is. With `target`, its numbers try to lead to that word of the program. */
  encode(row: Instruction, target?: number): Encoded {
    const fields = { ...row.implied };
    const model = this.dice.chance(0.4) ? this.recentFields(MEMORY_SPAN) : [];
    for (const [letter, operand] of Object.entries(row.operands)) {
      const aimed = operand.kind === "number" && target !== undefined;
      const borrowed = this.borrow(operand, this.dice.chance(0.4) ? this.recentFields(2) : model);
      fields[letter] =
        (aimed ? this.aim(row, operand, target) : borrowed) ??
        this.invent(operand, row.bits.width(letter));
    }
    return { row, words: row.bits.encode(fields) };
  }

  /** A free word: mostly near by or at the start of a gap, which wastes the least room. */
  freeTarget(): number {
    const { draft, dice } = this;
    if (dice.chance(0.6)) return draft.offset + dice.below(2 * NEARBY_WORDS) - NEARBY_WORDS / 2;
    let target = dice.below(draft.size);
    if (dice.chance(0.8)) while (draft.isFree(target - 2)) target--;
    return target;
  }

  /** An instruction that ran a little while ago, to loop back to. */
  loopTarget(): number {
    const { placed } = this.draft;
    return placed.at(-1 - this.dice.below(Math.min(placed.length, MEMORY_SPAN)))?.offset ?? 0;
  }

  private recentFields(span: number): [Operand, number][] {
    const earlier = this.draft.placed.at(-1 - this.dice.below(span));
    if (!earlier) return [];
    const fields = earlier.row.bits.decode(earlier.words);
    return Object.entries(earlier.row.operands).map(([letter, each]) => [each, fields[letter]]);
  }

  private borrow(operand: Operand, fields: readonly [Operand, number][]): number | undefined {
    const alike = fields.filter(([{ kind }]) => kind === operand.kind && kind !== "choice");
    return alike.length > 0 ? this.dice.pick(alike)[1] : undefined;
  }

  /** A table need not say how a number leads to an address, so this tries the usual ways. */
  private aim(row: Instruction, operand: NumberOperand, offset: number): number | undefined {
    const { draft, dice } = this;
    const { pc, cpu } = draft;
    const target = draft.addressOf(Math.max(0, offset));
    const next = cpu.memory.advance(pc, row.bits.size);
    const guesses =
      operand.fromLabel && dice.chance(0.7)
        ? [operand.fromLabel(target, pc) - (operand.base?.(pc) ?? 0)]
        : [target, target - pc, target - next].flatMap((each) => [each, each / cpu.memory.step]);
    const fitting = guesses.filter(
      (each) => Number.isInteger(each) && each >= operand.min && each <= operand.max,
    );
    return fitting.length > 0 ? dice.pick(fitting) : undefined;
  }

  private invent(operand: Operand, width: number): number {
    const { dice } = this;
    // The names of a choice may have holes.
    if (operand.kind !== "number") return Number(dice.pick(Object.keys(operand.names)));
    const { min, max } = operand;
    const signBit = 2 ** (width - 1);
    const edges = dice.chance(0.6)
      ? [min, max, 0, -1, 1]
      : [min + 1, max - 1, signBit, signBit - 1, 15, 16, 2 ** dice.below(width)];
    const fitting = edges.filter((each) => each >= min && each <= max);
    return fitting.length > 0 && dice.chance(0.6)
      ? dice.pick(fitting)
      : min + dice.below(max - min + 1);
  }
}

import type { Instruction } from "@scrapyard/cpu";
import type { System } from "@scrapyard/system";
import type { Dice } from "./dice.ts";
import { Draft, type Encoded, type Mark, type Placed } from "./draft.ts";
import { EDGE_WORDS, Operands } from "./operands.ts";
import { assemblesAsMeant } from "./source.ts";

/** How many instructions a program is to run. */
const WANTED_INSTRUCTIONS = 320;

/** How often one move is tried. In the first so many, it must also get its wish. */
const TRIES = 120;
const CHOOSY_TRIES = 70;
/** From this try on, other instructions may go first, to set up an address or a flag. */
const PLAIN_TRIES = 12;
/** With fewer free words ahead than this, the next move is a jump to somewhere roomier. */
const ENOUGH_ROOM = 5;
/** For so many moves, a setting of the flags counts as new. */
const NEW_FLAGS = 3;
/** Bounds the work on a CPU that has few ways on. */
const MOST_FAILED_MOVES = 100;

/** What a move has done with its last instruction. */
interface Effect {
  readonly encoded: Encoded;
  readonly jumped: boolean;
  readonly looped: boolean;
  /** The new values of the registers that it changed, flags and `pc` aside. */
  readonly results: readonly number[];
}

/** One instruction to add, with whatever it needs before it. */
interface Move {
  readonly rows: readonly Instruction[];
  /** The word of the program that its numbers should lead to, if any. */
  target?(): number | undefined;
  wish?(effect: Effect): boolean;
  /** The move is no use without its wish. */
  readonly insists?: boolean;
  /** It is for what the registers hold just now, so nothing may go before it. */
  readonly isPlain?: boolean;
}

/** A jump's row and condition, and which way it went. */
function outcomeOf({ encoded: { row, words }, jumped }: Effect): string {
  const fields = row.bits.decode(words);
  const choices = Object.entries(row.operands).filter(([, { kind }]) => kind === "choice");
  return [row.pattern, ...choices.map(([letter]) => fields[letter]), jumped].join();
}

/**
 * Writes a program by trial: it tries operands on the emulator until an instruction does no harm and
 * leaves `pc` on a free word. So it needs to know nothing of a CPU but its table.
 */
export class Composer {
  readonly draft: Draft;
  private readonly system: System;
  private readonly dice: Dice;
  private readonly operands: Operands;
  private readonly rows: readonly Instruction[];
  /** Without meanings, any row may jump or halt. */
  private readonly jumps: readonly Instruction[];
  private readonly straight: readonly Instruction[];
  private readonly halts: readonly Instruction[];
  private readonly wordSlots: readonly number[];
  /** Where each move began. */
  private readonly marks: Mark[] = [];
  private readonly flagSlots: readonly number[];
  private readonly flagCounts = new Map<string, number>();
  private readonly outcomes = new Set<string>();
  /** The rows that are dealt in turn, and those still to come in this round. */
  private readonly pack: Set<Instruction>;
  private deck: Instruction[] = [];

  constructor(system: System, rows: readonly Instruction[], dice: Dice) {
    const { instructions, registers } = system.cpu;
    this.system = system;
    this.rows = rows;
    this.pack = new Set(rows);
    this.dice = dice;
    this.draft = new Draft(system.cpu);
    this.operands = new Operands(this.draft, dice);
    // With fields of 1, a row that jumps only by naming pc as its destination counts as straight.
    const typical = (row: Instruction): number[] =>
      row.bits.encode({
        ...row.implied,
        ...Object.fromEntries(Object.keys(row.operands).map((letter) => [letter, 1])),
      });
    const summaries = new Map(rows.map((row) => [row, instructions.summarize(row, typical(row))]));
    this.jumps = rows.filter((row) => summaries.get(row)?.jumps ?? true);
    this.straight = rows.filter((row) => !summaries.get(row)?.jumps);
    this.halts = rows.filter((row) => instructions.summarize(row)?.halts ?? true);
    this.flagSlots = registers.filter(({ role }) => role === "flag").map(({ slot }) => slot);
    this.wordSlots = registers
      .filter(({ role, bits = 16 }) => role !== "pc" && bits >= 8)
      .map(({ slot }) => slot);
  }

  /** Whether it came to a halt. The program may be shorter than wanted, where room has run out. */
  compose(): boolean {
    const { draft, marks } = this;
    let failures = 0;
    let inARow = 0;
    while (draft.state.instructions < WANTED_INSTRUCTIONS && failures < MOST_FAILED_MOVES) {
      const move = this.nextMove();
      if (this.make(move)) {
        inARow = 0;
        continue;
      }
      if (move.insists) continue;
      this.dropIfHalting(move);
      failures++;
      if (++inARow > 3 || this.room < ENOUGH_ROOM) this.takeBack(1 + this.dice.below(4));
    }
    // A halt may need room, a register or a flag that only an earlier moment has.
    for (let tries = 0; tries < 20; tries++) {
      if (this.halt()) return true;
      if (marks.length === 0) break;
      this.takeBack(1);
    }
    return false;
  }

  private get room(): number {
    return this.draft.roomAt(this.draft.offset, ENOUGH_ROOM + 1);
  }

  /** A row that halts would fail again in every round, at the cost of all its tries. */
  private dropIfHalting({ rows }: Move): void {
    const halts = rows.length === 1 && this.system.cpu.instructions.summarize(rows[0])?.halts;
    if (halts && this.pack.size > 1) this.pack.delete(rows[0]);
  }

  /** Whether the flags have seldom stood like this before a move. */
  private areFlagsNew(): boolean {
    const flags = this.flagSlots.map((slot) => this.draft.state.registers[slot]).join();
    const count = this.flagCounts.get(flags) ?? 0;
    this.flagCounts.set(flags, count + 1);
    return flags !== "" && count < NEW_FLAGS;
  }

  private takeBack(moves: number): void {
    const [mark] = this.marks.splice(-moves);
    if (mark) this.draft.goBackTo(mark);
  }

  private nextMove(): Move {
    const { dice, draft, jumps, operands } = this;
    const target = (): number | undefined => (dice.chance(0.7) ? operands.freeTarget() : undefined);
    if (this.room < ENOUGH_ROOM && jumps.length > 0) {
      return { rows: jumps, target, wish: ({ jumped }) => jumped };
    }
    // A small memory can run long enough only by running some words again.
    const isCramped =
      (draft.size - draft.placed.length) / 2 < WANTED_INSTRUCTIONS - draft.state.instructions;
    if (jumps.length > 0 && dice.chance(isCramped ? 0.3 : 0.02)) {
      const wish = ({ looped }: Effect): boolean => looped;
      return { rows: jumps, target: () => operands.loopTarget(), wish, insists: true };
    }
    // A flag such as overflow is seldom set, so a branch on it has to seize the moment.
    if (jumps.length > 0 && (this.areFlagsNew() || dice.chance(0.1))) {
      const wish = (effect: Effect): boolean => !this.outcomes.has(outcomeOf(effect));
      return { rows: jumps, target, wish, insists: true, isPlain: true };
    }
    if (this.straight.length > 0 && dice.chance(0.15)) {
      const edges = dice.shuffled(EDGE_WORDS).slice(0, 4);
      const wish = ({ results }: Effect): boolean => results.some((each) => edges.includes(each));
      return { rows: this.straight, wish };
    }
    if (this.deck.length === 0) this.deck = dice.shuffled([...this.pack]);
    const rows = this.deck.splice(-1);
    if (jumps.includes(rows[0]) && dice.chance(0.55)) {
      return { rows, target, wish: ({ jumped }) => jumped };
    }
    // Left to itself, arithmetic wears all registers down to 0.
    const wish = ({ jumped, results }: Effect): boolean =>
      !jumped && (results.some(Boolean) || dice.chance(0.3));
    return { rows, wish };
  }

  private make(move: Move): boolean {
    const { draft, dice } = this;
    const mark = draft.mark();
    for (let tries = 0; tries < (move.isPlain ? PLAIN_TRIES : TRIES); tries++) {
      const isChoosy = tries < CHOOSY_TRIES;
      if (!isChoosy && move.insists) break;
      draft.isLenient = !isChoosy;
      const isReady = tries < PLAIN_TRIES || this.prepare(() => this.operands.freeTarget());
      const effect =
        isReady && this.run(this.operands.encode(dice.pick(move.rows), move.target?.()));
      const isGood =
        effect &&
        (!effect.jumped || this.room >= (isChoosy ? ENOUGH_ROOM : 2)) &&
        (!isChoosy || (move.wish?.(effect) ?? true));
      if (isGood && this.isWritable(mark)) {
        this.marks.push(mark);
        this.outcomes.add(outcomeOf(effect));
        return true;
      }
      draft.goBackTo(mark);
    }
    return false;
  }

  /** Adds up to two instructions of any kind, which may leave an address in a register. */
  private prepare(target: () => number): boolean {
    const { dice, operands } = this;
    for (let count = dice.below(3); count > 0; count--) {
      const aim = dice.chance(0.5) ? target() : undefined;
      if (!this.run(operands.encode(dice.pick(this.rows), aim))) return false;
    }
    return true;
  }

  private run(encoded: Encoded): Effect | undefined {
    const { draft, dice, straight } = this;
    const { registers } = draft.state;
    const before = registers.slice();
    let next = draft.offset + encoded.words.length;
    if (!draft.add(encoded)) return undefined;
    const results = this.wordSlots
      .filter((slot) => registers[slot] !== before[slot])
      .map((slot) => registers[slot]);
    // If jumps are delayed, only the instruction in the slot shows where this one leads.
    if (this.mayBeDelayed(encoded.row) && draft.offset === next) {
      const slot = this.operands.encode(dice.pick(straight));
      next += slot.words.length;
      if (!draft.add(slot)) return undefined;
    }
    const jumped = draft.offset !== next;
    const { instructions } = draft.state;
    if (!draft.runToFreeWord()) return undefined;
    return { encoded, jumped, looped: draft.state.instructions > instructions + 1, results };
  }

  private mayBeDelayed(row: Instruction): boolean {
    const { context } = this.system.cpu.instructions;
    return Boolean(context?.after) && this.straight.length > 0 && this.jumps.includes(row);
  }

  private isWritable({ placed }: Mark): boolean {
    const { draft, system } = this;
    const isMeant = (each: Placed): boolean =>
      assemblesAsMeant(system, each, draft.addressOf(each.offset));
    return draft.placed.slice(placed).every(isMeant);
  }

  /** A row that halts, or else the CPU's usual lines for that, or else any jump to itself. */
  private halt(): boolean {
    const { draft, dice, operands } = this;
    const mark = draft.mark();
    const attempt = (add: () => boolean): boolean => {
      if (add() && draft.state.halted && this.isWritable(mark)) return true;
      draft.goBackTo(mark);
      return false;
    };
    const tryRows = (rows: readonly Instruction[], tries: number, isPrepared: boolean): boolean =>
      Array.from({ length: rows.length > 0 ? tries : 0 }).some(() =>
        attempt(
          () =>
            (!isPrepared || this.prepare(() => draft.offset + 1)) &&
            draft.add(
              operands.encode(dice.pick(rows), dice.chance(0.7) ? draft.offset : undefined),
            ),
        ),
      );
    return (
      tryRows(this.halts, TRIES, false) ||
      attempt(() => this.usualHalt().every((each) => draft.add(each))) ||
      tryRows(this.jumps, TRIES, false) ||
      tryRows(this.jumps, 10 * TRIES, true)
    );
  }

  private usualHalt(): Encoded[] {
    const { assembler, cpu, halt = "" } = this.system;
    const words = [...(assembler.assemble(halt, { origin: this.draft.pc }).program?.words ?? [])];
    const lines: Encoded[] = [];
    while (words.length > 0) {
      const row = cpu.instructions.decode(words[0]);
      if (!row || !this.rows.includes(row)) return [];
      lines.push({ row, words: words.splice(0, row.bits.size) });
    }
    return lines;
  }
}

import { by, constant, isConstant } from "../expression.ts";
import type { Program } from "../program.ts";
import { cellUseOf } from "./cell-use.ts";
import { type Forked, fork } from "./forks.ts";
import type { Step } from "./step.ts";
import { type Transfer, transferOf } from "./transfer.ts";

export interface Tree {
  readonly head: number;
  readonly root: Step;
  /** How many instructions it has, and how large their meanings are. */
  readonly instructions: number;
  readonly size: number;
}

/** What is known of a program that has run. */
export interface Profile {
  readonly memory: Uint16Array;
  /** What the cells hold now, which is likely to be in the hottest code. */
  readonly cells: Int32Array;
  /** For each address: how often it has run. */
  readonly runs: Uint32Array;
  /** Addresses that are often jumped to. */
  readonly heads: ReadonlySet<number>;
  /** Whether the instruction at an address may be translated. */
  isFit(pc: number): boolean;
}

/** The trees of one translation, with all that they take for granted. */
export interface Forest {
  readonly trees: Tree[];
  /** The addresses of their instructions, and the indices of those instructions' words. */
  readonly addresses: Set<number>;
  readonly words: Set<number>;
  /** False if there was more hot code than one translation may have. */
  readonly isComplete: boolean;
}

const MOST_INSTRUCTIONS_IN_TREE = 96;
/** A hot tree goes on through other trees' heads until it has this many, which spares their tests. */
const MOST_WITH_COPIES = 48;
/** A tree is hot if it has run at least this share of the times of the hottest. */
const HOT_SHARE = 1 / 32;
const MOST_FORKS_IN_INSTRUCTION = 3;
/** In the units of a row's size. It bounds the pause that translating makes. */
const LARGEST_FOREST = 1_000_000;

type Known = ReadonlyMap<number, number>;

function knownAfter({ writes }: Transfer, before: Known): Known {
  const known = new Map(before);
  for (const { guard, place, index, value } of writes) {
    if (place !== "cell") continue;
    for (let cell = index.min; cell <= index.max; cell++) known.delete(cell);
    if (guard.length === 0 && isConstant(index) && isConstant(value)) {
      known.set(index.value, value.value);
    }
  }
  return known;
}

/** Where a transfer leads, if that is known and it does not always decline. */
function destinationOf({ next, declines }: Transfer): number | undefined {
  return isConstant(next) && declines.every((guard) => guard.length > 0) ? next.value : undefined;
}

/** Unfolds one tree. */
class Grower {
  instructions = 0;
  size = 0;
  /** Where it stopped only because it was full. */
  readonly cuts: number[] = [];
  readonly addresses: number[] = [];
  readonly words: number[] = [];
  private readonly program: Program;
  private readonly profile: Profile;
  private readonly mostWithCopies: number;
  /** The count of instructions when the present form was begun. */
  private start = 0;
  private readonly path = new Set<number>();

  constructor(program: Program, profile: Profile, isHot: boolean) {
    this.program = program;
    this.profile = profile;
    this.mostWithCopies = isHot ? MOST_WITH_COPIES : 0;
  }

  /** Where a bank register chooses the registers, a hot tree has a second form for its present value. */
  tree(head: number): Step {
    const general = this.instruction(head, new Map());
    const [selector] = this.mostWithCopies > 0 ? cellUseOf([general]).selectors : [];
    if (selector === undefined) return general;
    const value = this.profile.cells[selector];
    const condition = by(this.program.storage.readCell(constant(selector)), "==", value);
    this.start = this.instructions;
    const special = this.instruction(head, new Map([[selector, value]]));
    return { kind: "fork", condition, yes: special, no: general };
  }

  private instruction(pc: number, known: Known): Step {
    const { program, profile } = this;
    const indices = program.wordsAt(profile.memory, pc);
    const words = indices.map((index) => profile.memory[index]);
    const code = program.code(program.rowOf(words[0]));
    this.addresses.push(pc);
    this.words.push(...indices);
    this.path.add(pc);
    const givens = { pc: constant(pc), words: words.map(constant), cells: known };
    const forked = fork((decide) => {
      this.size += code.size;
      return transferOf(program.storage, code, { ...givens, decide });
    }, MOST_FORKS_IN_INSTRUCTION);
    const step = this.unfold(forked, pc, known);
    this.path.delete(pc);
    return step;
  }

  private unfold(forked: Forked, pc: number, known: Known): Step {
    if ("condition" in forked) {
      const { condition, yes, no } = forked;
      // The hotter arm has the first claim on the room that is left.
      const early = this.heatOf(no) > this.heatOf(yes) ? this.unfold(no, pc, known) : undefined;
      return {
        kind: "fork",
        condition,
        yes: this.unfold(yes, pc, known),
        no: early ?? this.unfold(no, pc, known),
      };
    }
    const next = destinationOf(forked);
    this.instructions++;
    if (next === undefined) return { kind: "run", pc, transfer: forked };
    return {
      kind: "run",
      pc,
      transfer: forked,
      rest: this.follow(next, knownAfter(forked, known)),
    };
  }

  private heatOf(forked: Forked): number {
    if ("condition" in forked) return Math.max(this.heatOf(forked.yes), this.heatOf(forked.no));
    const next = destinationOf(forked);
    return next === undefined ? 0 : this.profile.runs[next];
  }

  private follow(pc: number, known: Known): Step {
    const { profile } = this;
    if (this.path.has(pc) || profile.runs[pc] === 0 || !profile.isFit(pc)) {
      return { kind: "leave", pc };
    }
    const room = profile.heads.has(pc) ? this.mostWithCopies : MOST_INSTRUCTIONS_IN_TREE;
    if (this.instructions - this.start < room) return this.instruction(pc, known);
    this.cuts.push(pc);
    return { kind: "leave", pc };
  }
}

/** Unfolds a tree from each head, the hottest first, and from each place where one was cut off. */
export function growForest(program: Program, profile: Profile): Forest {
  const { runs } = profile;
  const heads = new Set([...profile.heads].sort((a, b) => runs[b] - runs[a]));
  const [hottest] = heads;
  const forest = { trees: [] as Tree[], addresses: new Set<number>(), words: new Set<number>() };
  let forestSize = 0;
  for (const head of heads) {
    if (forestSize > LARGEST_FOREST) return { ...forest, isComplete: false };
    const isHot = runs[head] >= runs[hottest] * HOT_SHARE;
    const grower = new Grower(program, { ...profile, heads }, isHot);
    const root = grower.tree(head);
    const { instructions, size } = grower;
    forest.trees.push({ head, root, instructions, size });
    for (const pc of grower.addresses) forest.addresses.add(pc);
    for (const index of grower.words) forest.words.add(index);
    for (const pc of grower.cuts) heads.add(pc);
    forestSize += size;
  }
  return { ...forest, isComplete: true };
}

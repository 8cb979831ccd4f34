import { AREA, CONTROL, OUTCOME } from "./layout.ts";
import { Translation } from "./translation.ts";
import { growForest } from "./trees.ts";
import type { Workspace } from "./workspace.ts";

/** An address that has been jumped to so often gets a tree. */
const ARRIVALS_OF_HEAD = 8;
/** Instructions to interpret before translating: some, and more for each that the last time took. */
const WAIT = { least: 100_000, perInstruction: 1000 };
/** A word that has changed under so many translations is left to the interpreter. */
const MOST_CHANGES = 2;
/** More changed words than this are another program, of which nothing is known yet. */
const MOST_EDITED_WORDS = 16;
/** Translating at every chance stays quick only if old heads are forgotten. */
const MOST_EAGER_HEADS = 12;
/** Rows with larger meanings are left to the interpreter. */
const LARGEST_ROW = 1500;

/** Runs one state in a workspace of its own, and translates the code that it spends its time in. */
export class Translator {
  readonly workspace: Workspace;
  /** Translate all that has run, at every chance. */
  private readonly eager: boolean;
  private readonly entries: Uint16Array;
  private readonly runs: Uint32Array;
  private readonly arrivals: Uint32Array;
  private readonly changes = new Map<number, number>();
  private translation: Translation | undefined = undefined;
  /** The breakpoints that the translation is known to heed. */
  private breakpoints: Uint8Array | undefined = undefined;
  private interpreted = 0;
  private wait = WAIT.least;

  constructor(workspace: Workspace, eager: boolean) {
    this.workspace = workspace;
    this.eager = eager;
    this.entries = workspace.view(Uint16Array, AREA.entries);
    this.runs = workspace.view(Uint32Array, AREA.runs);
    this.arrivals = workspace.view(Uint32Array, AREA.arrivals);
  }

  /** Runs the state that is in the workspace. Returns true if it has declined an instruction. */
  run(): boolean {
    const { workspace, entries, arrivals } = this;
    const { control } = workspace;
    this.dropIfStale();
    if (this.eager) arrivals[control[CONTROL.pc]]++;
    if (this.eager || this.interpreted >= this.wait) this.translate();
    let mustInterpret = false;
    do {
      const tree = entries[control[CONTROL.pc]];
      if (tree !== 0 && !mustInterpret && this.translation) {
        mustInterpret = this.translation.functions[tree - 1](tree) === OUTCOME.declined;
        if (!mustInterpret && entries[control[CONTROL.pc]] === 0) arrivals[control[CONTROL.pc]]++;
      } else {
        const before = control[CONTROL.instructions];
        const declined = workspace.interpret();
        this.interpreted += before - control[CONTROL.instructions];
        if (declined) return true;
        mustInterpret = false;
      }
    } while (workspace.mayGoOn);
    return false;
  }

  /** Whoever has written memory since the last run, and however, a changed word is found here. */
  private dropIfStale(): void {
    const { translation, changes } = this;
    const { breakpoints } = this.workspace;
    const changed = translation?.changedWords();
    const haveMoved = breakpoints !== this.breakpoints;
    this.breakpoints = breakpoints;
    if (!changed && !(haveMoved && translation?.passesBreakpoint())) {
      if (haveMoved) translation?.install();
      return;
    }
    this.uninstall();
    this.interpreted = 0;
    if (changed && changed.length > MOST_EDITED_WORDS) {
      changes.clear();
      this.runs.fill(0);
      this.arrivals.fill(0);
    } else for (const index of changed ?? []) changes.set(index, (changes.get(index) ?? 0) + 1);
  }

  private uninstall(): void {
    this.translation?.uninstall();
    this.translation = undefined;
  }

  /** Translates all hot code anew, if any of it is not translated yet. */
  private translate(): void {
    const { workspace, arrivals, runs } = this;
    const least = this.eager ? 1 : ARRIVALS_OF_HEAD;
    const heads = new Set<number>();
    this.interpreted = 0;
    for (let pc = 0; pc < arrivals.length; pc++)
      if (arrivals[pc] >= least && this.isFit(pc)) heads.add(pc);
    if ([...heads].every((head) => this.entries[head] !== 0)) return;

    const isFit = (pc: number): boolean => this.isFit(pc);
    const forest = growForest(workspace.program, {
      memory: workspace.memory,
      cells: workspace.cells,
      runs,
      heads,
      isFit,
    });
    const instructions = forest.trees.reduce((sum, tree) => sum + tree.instructions, 0);
    const worth = WAIT.least + WAIT.perInstruction * instructions;
    this.wait = forest.isComplete ? worth : Math.max(worth, 4 * this.wait);
    this.uninstall();
    this.translation = new Translation(workspace, forest);
    if (this.eager && heads.size > MOST_EAGER_HEADS) arrivals.fill(0);
  }

  private isFit(pc: number): boolean {
    const { program, memory, breakpoints } = this.workspace;
    const indices = program.wordsAt(memory, pc);
    return (
      breakpoints[pc] === 0 &&
      indices.length > 0 &&
      indices.every((index) => (this.changes.get(index) ?? 0) < MOST_CHANGES) &&
      program.code(program.rowOf(memory[indices[0]])).size <= LARGEST_ROW
    );
  }
}

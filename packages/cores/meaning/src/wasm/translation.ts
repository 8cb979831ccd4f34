import { compile, type Exported, instantiate } from "./encoding.ts";
import { AREA, MEMORY_PAGES } from "./layout.ts";
import { writeRegion } from "./region.ts";
import type { Forest, Tree } from "./trees.ts";
import type { Workspace } from "./workspace.ts";

/** Larger functions take disproportionately long to optimise; smaller ones are left more often. */
const MOST_INSTRUCTIONS_IN_REGION = 1500;
const LARGEST_REGION = 300_000;

/** Groups trees by address, as neighbours mostly lead to each other. */
function regionsOf(trees: readonly Tree[]): Tree[][] {
  const regions: Tree[][] = [];
  let [instructions, size] = [Infinity, Infinity];
  for (const tree of trees.toSorted((a, b) => a.head - b.head)) {
    instructions += tree.instructions;
    size += tree.size;
    if (instructions > MOST_INSTRUCTIONS_IN_REGION || size > LARGEST_REGION) {
      regions.push([]);
      ({ instructions, size } = tree);
    }
    regions[regions.length - 1].push(tree);
  }
  return regions;
}

/** A forest, compiled and installed in a workspace. */
export class Translation {
  /** For each tree: the function that has it. */
  readonly functions: Exported[];
  private readonly workspace: Workspace;
  private readonly heads: number[];
  private readonly addresses: number[];
  /** The words that it was made from, and where they are. */
  private readonly indices: Uint16Array;
  private readonly words: Uint16Array;

  constructor(workspace: Workspace, forest: Forest) {
    const regions = regionsOf(forest.trees);
    let number = 1;
    const written = regions.map((trees) => {
      number += trees.length;
      return writeRegion(workspace.program.storage, trees, number - trees.length);
    });
    const compiled = instantiate(compile(written, MEMORY_PAGES), workspace.host);
    this.functions = regions.flatMap((trees, n) => trees.map(() => compiled[n]));
    this.workspace = workspace;
    this.heads = regions.flat().map(({ head }) => head);
    this.addresses = [...forest.addresses];
    this.indices = Uint16Array.from(forest.words);
    this.words = this.indices.map((index) => workspace.memory[index]);
    this.install();
  }

  /** The indices of its words that memory no longer holds; undefined if there are none. */
  changedWords(): number[] | undefined {
    const { indices, words } = this;
    const { memory } = this.workspace;
    let differences = 0;
    for (let at = 0; at < indices.length; at++) differences |= memory[indices[at]] ^ words[at];
    if (differences === 0) return undefined;
    return [...indices].filter((index, at) => memory[index] !== words[at]);
  }

  /** Whether it would run through a breakpoint. */
  passesBreakpoint(): boolean {
    return this.addresses.some((pc) => this.workspace.breakpoints[pc] !== 0);
  }

  /** Makes the interpreter stop at its trees, as it must be told again when breakpoints change. */
  install(): void {
    this.mark(true);
  }

  uninstall(): void {
    this.mark(false);
  }

  private mark(isInstalled: boolean): void {
    const { workspace } = this;
    const { stops, breakpoints } = workspace;
    const entries = workspace.view(Uint16Array, AREA.entries);
    const translated = workspace.view(Uint8Array, AREA.translated);
    for (const index of this.indices) translated[index] = Number(isInstalled);
    this.heads.forEach((head, index) => {
      entries[head] = isInstalled ? index + 1 : 0;
      stops[head] = isInstalled ? 1 : breakpoints[head];
    });
  }
}

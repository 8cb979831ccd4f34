import { constant, isConstant } from "../expression.ts";
import type { Storage } from "../storage.ts";
import { cellUseOf } from "./cell-use.ts";
import { Emitter } from "./emitter.ts";
import { type FunctionWriter, type Label, OP } from "./encoding.ts";
import { AREA, OUTCOME } from "./layout.ts";
import type { Step } from "./step.ts";
import type { Tree } from "./trees.ts";

/** Instructions and cycles since a tree's head. */
interface Counts {
  readonly instructions: number;
  readonly cycles: number;
}

const NOTHING: Counts = { instructions: 0, cycles: 0 };
/** The function's argument: the number of the tree to go to. */
const TREE = 0;

/** The most that any path from a step can take. */
function longest(step: Step | undefined): Counts {
  if (!step || step.kind === "leave") return NOTHING;
  if (step.kind === "run") {
    const { instructions, cycles } = longest(step.rest);
    return { instructions: instructions + 1, cycles: cycles + step.transfer.cycles.max };
  }
  const [yes, no] = [longest(step.yes), longest(step.no)];
  return {
    instructions: Math.max(yes.instructions, no.instructions),
    cycles: Math.max(yes.cycles, no.cycles),
  };
}

/** Writes some trees as one function, in which they pass registers to each other in variables. */
class RegionWriter {
  private readonly emitter: Emitter;
  private readonly out: FunctionWriter;
  private readonly firstNumber: number;
  private readonly outcome: number;
  private readonly finish: Label;
  private readonly declined: Label;
  private readonly dispatch: Label;
  /** The number of the tree at each head. */
  private readonly numbers: ReadonlyMap<number, number>;
  /** The heads that a branch can reach directly: the present tree's, and later ones. */
  private readonly labels = new Map<number, Label>();
  private present: Tree | undefined = undefined;

  constructor(emitter: Emitter, trees: readonly Tree[], firstNumber: number) {
    const { out } = emitter;
    this.emitter = emitter;
    this.out = out;
    this.firstNumber = firstNumber;
    this.numbers = new Map(trees.map(({ head }, index) => [head, firstNumber + index]));
    this.outcome = out.newLocal();
    this.finish = out.open("block");
    this.declined = out.open("block");
    this.dispatch = out.open("loop");
  }

  write(trees: readonly Tree[], written: Iterable<number>): FunctionWriter {
    const { out, labels, emitter } = this;
    for (const { head } of trees.toReversed()) labels.set(head, out.open("block"));
    out.get(TREE).constant(this.firstNumber).op(OP.sub);
    out.branchTable([...[...labels.values()].reverse(), this.finish]);
    for (const tree of trees) {
      out.close();
      this.present = tree;
      this.testCounts(tree);
      labels.set(tree.head, out.open("loop"));
      this.step(tree.root, NOTHING);
      labels.delete(tree.head);
      out.close();
    }
    out.close().close().constant(OUTCOME.declined).set(this.outcome).close();
    emitter.storeVariables(written);
    return out.get(this.outcome);
  }

  /** A tree is entered only if even its longest path fits. The interpreter runs a slice's end. */
  private testCounts({ head, root }: Tree): void {
    const { out } = this;
    const { control } = this.emitter;
    const { instructions, cycles } = longest(root);
    out.get(control.instructions).constant(instructions).op(OP.sub);
    out.get(control.cycles).constant(cycles).op(OP.sub);
    out.op(OP.or).constant(0).op(OP.lt).open("if");
    this.decline(head, NOTHING);
    out.close();
  }

  private step(step: Step, counts: Counts): void {
    const { out, emitter } = this;
    if (step.kind === "leave") this.leave(step.pc, counts);
    else if (step.kind === "fork") {
      emitter.pushAlone(step.condition).open("if");
      this.step(step.yes, counts);
      out.close();
      this.step(step.no, counts);
    } else {
      const { pc, transfer, rest } = step;
      const { cycles, next } = transfer;
      emitter.transfer(transfer, { pc: constant(pc), ...counts }, () => this.decline(pc, counts));
      if (!isConstant(cycles)) emitter.spendCycles(cycles);
      const after = {
        instructions: counts.instructions + 1,
        cycles: counts.cycles + (isConstant(cycles) ? cycles.value : 0),
      };
      emitter.ifLast(transfer, () => {
        this.spend(after);
        emitter.push(next).set(emitter.control.pc).branch(this.finish);
      });
      if (rest) this.step(rest, after);
      else {
        this.spend(after);
        emitter.push(next).set(emitter.control.pc);
        emitter.push(next).element(AREA.entries).load(AREA.entries).set(TREE).branch(this.dispatch);
      }
    }
  }

  private leave(pc: number, counts: Counts): void {
    const { out } = this;
    const [label, number] = [this.labels.get(pc), this.numbers.get(pc)];
    this.spend(counts);
    // Testing here and not atop the loop lets V8 drop the flags that the next round overwrites.
    if (pc === this.present?.head) this.testCounts(this.present);
    if (label) out.branch(label);
    else if (number) out.constant(number).set(TREE).branch(this.dispatch);
    else out.constant(pc).set(this.emitter.control.pc).branch(this.finish);
  }

  private decline(pc: number, counts: Counts): void {
    this.spend(counts);
    this.out.constant(pc).set(this.emitter.control.pc).branch(this.declined);
  }

  private spend({ instructions, cycles }: Counts): void {
    const { control } = this.emitter;
    this.out.increase(control.instructions, -instructions).increase(control.cycles, -cycles);
  }
}

/** A function that starts in the tree whose number it is given. They are numbered from `firstNumber`. */
export function writeRegion(
  storage: Storage,
  trees: readonly Tree[],
  firstNumber: number,
): FunctionWriter {
  const { kept, written } = cellUseOf(trees.map(({ root }) => root));
  return new RegionWriter(new Emitter(storage, kept), trees, firstNumber).write(trees, written);
}

import { flatten } from "../code.ts";
import { type Expr, local } from "../expression.ts";
import { WORD } from "../operators.ts";
import type { Program } from "../program.ts";
import { Emitter } from "./emitter.ts";
import { type Area, compile, type FunctionWriter, OP } from "./encoding.ts";
import { type Forked, fork } from "./forks.ts";
import { AREA, MEMORY_PAGES, OUTCOME } from "./layout.ts";
import { transferOf, transferWithoutBus } from "./transfer.ts";

/** A program that only reads its input and writes its result does not pay for more code. */
const DECLINES_BEFORE_BUS_STEP = 32;

/** Each doubles a case at worst, and spares it from merging what its arms have done. */
const MOST_FORKS = 2;

/** Adds 1 to an address's count in an area. */
function count(out: FunctionWriter, area: Area, address: number): void {
  out.get(address).element(area).get(address).element(area).load(area);
  out.constant(1).op(OP.add).store(area);
}

/**
 * - `plain` runs until a count is used up or `AREA.stops` says so, and declines any use of the bus.
 * - `counting` also counts where it goes, for the translator, which costs about a sixth.
 * - `bus` runs one instruction, which may reach a device. Being apart, it keeps the others small.
 * - `inPlace` is `plain`, but calls the host for each word of memory, so that none need be copied.
 */
export type Variant = "plain" | "counting" | "bus" | "inPlace";

/** Generates a case for each of some rows. It declines the others. */
function compileInterpreter(
  program: Program,
  rows: readonly number[],
  variant: Variant,
): WebAssembly.Module {
  const usesBus = variant === "bus";
  const counts = usesBus || variant === "counting";
  const { storage, design } = program;
  const emitter = new Emitter(storage, [], variant === "inPlace");
  const { out, control } = emitter;
  const [word, target, outcome] = [out.newLocal(), out.newLocal(), out.newLocal()];
  const pc = local(control.pc, WORD);
  const index = storage.code.indexOf(pc);
  const words: Expr[] = [local(word, WORD), storage.readWord(storage.indexAfter(index))];

  const finish = out.open("block");
  const declined = out.open("block");
  const loop = out.open("loop");
  const cases = new Map(rows.toReversed().map((row) => [row, out.open("block")]));
  if (counts) count(out, AREA.runs, control.pc);
  emitter.pushAlone(storage.readWord(index)).set(word);
  out.get(word).element(AREA.rows).load(AREA.rows);
  out.branchTable([declined, ...design.rows.map((_, row) => cases.get(row) ?? declined)]);

  const perform = (transfer: Forked, size: number): void => {
    if ("condition" in transfer) {
      emitter.pushAlone(transfer.condition).open("if");
      perform(transfer.yes, size);
      out.close();
      perform(transfer.no, size);
      return;
    }
    emitter.transfer(transfer, { pc, instructions: 0, cycles: 0 }, () => out.branch(declined));
    emitter.spendCycles(transfer.cycles);
    if (counts && transfer.mayJump) {
      emitter.push(transfer.next).set(target);
      out.get(control.pc).constant(size * storage.code.step);
      out.op(OP.add).get(target).op(OP.ne).open("if");
      count(out, AREA.arrivals, target);
      out.close();
    }
    emitter.push(transfer.next).set(control.pc).increase(control.instructions, -1);
    // Each case has its own tests, which saves a jump.
    out.get(control.instructions).op(OP.eqz).branchIf(finish);
    out.get(control.cycles).constant(0).op(OP.le).branchIf(finish);
    if (!usesBus) out.get(control.pc).load(AREA.stops).op(OP.eqz).branchIf(loop);
    out.branch(finish);
  };
  const trace = usesBus ? transferOf : transferWithoutBus;
  for (const row of rows) {
    const forked = fork(
      (decide) => trace(storage, program.code(row), { pc, words, decide }),
      MOST_FORKS,
    );
    out.close();
    perform(forked, design.rows[row].size);
  }
  out.close().close();
  out.constant(OUTCOME.declined).set(outcome).close();
  emitter.storeVariables();
  out.get(outcome);
  return compile([out], MEMORY_PAGES);
}

/** An interpreter of some rows. Each variant is generated when it is first needed. */
export class Interpreter {
  readonly rows: readonly number[];
  private readonly program: Program;
  private readonly busRows: readonly number[];
  private readonly modules: Partial<Record<Variant, WebAssembly.Module>> = {};
  private busDeclines = 0;

  constructor(program: Program, rows: readonly number[]) {
    this.program = program;
    this.rows = rows;
    this.busRows = rows.filter((row) =>
      flatten(program.code(row).body).some(({ kind }) => kind === "input" || kind === "output"),
    );
  }

  moduleOf(variant: Variant): WebAssembly.Module {
    const rows = variant === "bus" ? this.busRows : this.rows;
    this.modules[variant] ??= compileInterpreter(this.program, rows, variant);
    return this.modules[variant];
  }

  /** Whether to try the `bus` variant on a row that another has declined. */
  isForBus(row: number): boolean {
    return this.busRows.includes(row) && ++this.busDeclines > DECLINES_BEFORE_BUS_STEP;
  }
}

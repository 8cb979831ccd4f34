import { type Expr, local } from "../expression.ts";
import { WORD } from "../operators.ts";
import type { Program } from "../program.ts";
import { Emitter } from "./emitter.ts";
import { type Area, compile, type FunctionWriter, OP } from "./encoding.ts";
import { AREA, OUTCOME } from "./layout.ts";
import { transferOf } from "./transfer.ts";

/** Adds to an address's count in an area. */
function count(out: FunctionWriter, area: Area, address: number, pushAmount: () => void): void {
  out.get(address).element(area).get(address).element(area).load(area);
  pushAmount();
  out.op(OP.add).store(area);
}

/**
 * Generates a CPU's interpreter: a loop with a case for each row. It runs one instruction, and more
 * until a count is used up or `AREA.stops` says so. It counts where it goes, for the translator.
 */
export function compileInterpreter(program: Program): WebAssembly.Module {
  const { storage, design } = program;
  const emitter = new Emitter(storage);
  const { out, control } = emitter;
  const [word, outcome] = [out.newLocal(), out.newLocal()];
  const pc = local(control.pc, WORD);
  const index = storage.code.indexOf(pc);
  const words: Expr[] = [local(word, WORD), storage.readWord(storage.indexAfter(index))];

  const finish = out.open("block");
  const declined = out.open("block");
  const loop = out.open("loop");
  const done = out.open("block");
  const cases = design.rows.map(() => out.open("block")).reverse();
  count(out, AREA.runs, control.pc, () => out.constant(1));
  emitter.pushAlone(storage.readWord(index)).set(word);
  out.get(word).element(AREA.rows).load(AREA.rows);
  out.branchTable([declined, ...cases]);

  for (const [row, { size }] of design.rows.entries()) {
    out.close();
    const code = program.code(row);
    const transfer = transferOf(storage, code, { pc, words });
    emitter.transfer(transfer, { pc, instructions: 0, cycles: 0 }, () => out.branch(declined));
    emitter.spendCycles(transfer.cycles);
    if (code.jumps || transfer.next.op === "?") {
      emitter.push(transfer.next).set(word);
      count(out, AREA.arrivals, word, () => {
        out.get(control.pc).constant(size * storage.code.step);
        out.op(OP.add).get(word).op(OP.ne);
      });
    }
    emitter.push(transfer.next).set(control.pc);
    emitter.ifLast(transfer, () => out.increase(control.instructions, -1).branch(finish));
    out.branch(done);
  }
  out.close().increase(control.instructions, -1);
  out.get(control.instructions).op(OP.eqz).branchIf(finish);
  out.get(control.cycles).constant(0).op(OP.le).branchIf(finish);
  out.get(control.pc).load(AREA.stops).branchIf(finish);
  out.branch(loop).close().close();
  out.constant(OUTCOME.declined).set(outcome).close();
  emitter.storeVariables();
  out.get(outcome);
  return compile([out]);
}

/** Fills `AREA.rows`. Later rows go first, so that an earlier one wins where they overlap. */
export function fillRowTable({ design }: Program, table: Uint16Array): void {
  for (let row = design.rows.length - 1; row >= 0; row--) {
    const { mask, match } = design.rows[row];
    const free = ~mask & 0xffff;
    for (let bits = free; bits > 0; bits = (bits - 1) & free) table[match | bits] = row + 1;
    table[match] = row + 1;
  }
}

import { type Cpu, Machine, type NumberOperand } from "@scrapyard/cpu";
import type { Row } from "./rows.ts";

/** What the registers hold in each trial, by slot. In one of them, most branches are taken. */
const FILLS: readonly ((slot: number) => number)[] = [() => 0, () => 0xffff, (slot) => slot + 1];
/** How many settings of a row's other fields are tried. */
const VARIANTS = 3;
/** The step between two trials' fields, and their addresses. It is even, to suit byte addresses. */
const APART = 2;

/** Where a meaning jumps to: `base + scale * field`, counted from `pc` if it is relative. */
interface Jump {
  readonly isRelative: boolean;
  readonly base: number;
  readonly scale: number;
}

/** Runs a row at an address with one value of the field, and tells where it went. */
type Trial = (address: number, field: number) => number;

function trialsOf(machine: Machine, { spec, bits }: Row, letter: string): Trial[] {
  const { cpu, state } = machine;
  const others = (variant: number): [string, number][] =>
    Object.entries(spec.operands ?? {}).map(([name, operand], place) => {
      if (operand.kind === "number") return [name, 0];
      const choices = Object.keys(operand.names);
      return [name, Number(choices[(variant * (place + 1)) % choices.length])];
    });
  return FILLS.flatMap((fill) =>
    Array.from({ length: VARIANTS }, (_, variant): Trial => {
      const fields = Object.fromEntries(others(variant));
      return (address, field) => {
        Object.assign(state, { halted: false, fault: undefined });
        for (const { slot, constant, bits: width = 16 } of cpu.registers) {
          state.registers[slot] = constant ?? fill(slot) % 2 ** width;
        }
        const words = bits.encode({ ...fields, [letter]: field });
        machine.load({ origin: address, words, entry: address });
        machine.stepInstruction();
        return machine.pc;
      };
    }),
  );
}

/** Undefined unless some trial goes further as the field grows. */
function measureJump(trials: readonly Trial[]): Jump | undefined {
  for (const trial of trials) {
    const base = trial(0, 0);
    const scale = (trial(0, APART) - base) / APART;
    if (Number.isInteger(scale) && scale > 0)
      return { isRelative: trial(APART, 0) === base + APART, base, scale };
  }
  return undefined;
}

function reachesLabels({ fromLabel }: NumberOperand, { isRelative, base, scale }: Jump): boolean {
  // A call through a table, such as pc = 0x10 + 4 * n, is not meant for labels.
  if (!isRelative && base !== 0) return true;
  return fromLabel?.((isRelative ? APART : 0) + base + scale * APART, APART) === APART;
}

function typeFor({ isRelative, base, scale }: Jump, toNext: number): string {
  const from = base === toNext ? "next" : `pc${base === 0 ? "" : ` + ${base}`}`;
  const type = isRelative ? `relative, from: ${from}` : "unsigned";
  return `{ type: ${type}${scale === 1 ? "" : `, scale: ${scale}`} }`;
}

/**
 * Warns of each jump that would miss its label. An operand's type tells the assembler what to put in
 * the field, and the meaning tells the CPU what to do with it; only running the row shows if they agree.
 */
export function checkJumps(cpu: Cpu, rows: readonly Row[]): void {
  const machine = new Machine(cpu, { tuning: { tier: "evaluator" } });
  for (const [index, row] of rows.entries()) {
    const { spec, bits, meaning } = row;
    if (!cpu.instructions.summarize(cpu.instructions.rows[index])?.jumps) continue;
    for (const [letter, operand] of Object.entries(spec.operands ?? {})) {
      if (operand.kind !== "number" || !operand.fromLabel || operand.max < APART) continue;
      const jump = measureJump(trialsOf(machine, row, letter));
      if (!jump || reachesLabels(operand, jump)) continue;
      const type = typeFor(jump, bits.size * cpu.memory.step);
      meaning?.report.warn(
        meaning,
        `"${spec.mnemonic}" would miss its label: this meaning needs ${letter}: ${type}. Change the meaning or the operand`,
      );
    }
  }
}

import type { Cpu } from "./cpu.ts";
import type { CpuSpec, InstructionSpec, MeaningRow, MeaningSpec } from "./cpu-spec.ts";
import { effectEngine } from "./effect-engine.ts";
import { generatedEngine } from "./generated-engine.ts";
import { InstructionTable } from "./instruction-table.ts";
import { linearMemory, type MemoryMap } from "./memory-map.ts";
import type { Register } from "./registers.ts";
import type { MeaningContext } from "./table-meanings.ts";

const ADDRESSES = 0x10000;

function check(holds: unknown, message: string): void {
  if (!holds) throw new TypeError(message);
}

/** The first row says which kind of spec it is. */
function hasMeanings(spec: CpuSpec | MeaningSpec): spec is MeaningSpec {
  const [first]: readonly Partial<InstructionSpec & MeaningRow>[] = spec.instructions;
  return first.meaning !== undefined && first.effect === undefined;
}

/** A spec often comes from plain JavaScript, where nothing else checks it. */
function checkShape(spec: CpuSpec | MeaningSpec): void {
  const { id, registers, operands, instructions } = spec;
  check(typeof id === "string" && id !== "", 'a CPU needs an "id", such as "tiny"');
  check(Array.isArray(registers), '"registers" must be a list of names');
  check(
    !registers.some((each) => (typeof each === "string" ? each : each.name) === "pc"),
    '"registers" must leave out pc, which is added',
  );
  check(
    typeof operands === "object" && operands,
    '"operands" must say what each letter of the patterns is',
  );
  for (const [letter, operand] of Object.entries(operands)) {
    const complete =
      operand.kind === "number" ? operand.min <= operand.max : Array.isArray(operand.names);
    check(
      complete && operand.label,
      `operand "${letter}" needs a "kind", a "label", and "names" or else "min" and "max"`,
    );
  }
  check(
    Array.isArray(instructions) && instructions.length > 0,
    '"instructions" must list at least one',
  );
  instructions.forEach((row: Partial<InstructionSpec & MeaningRow>, index) => {
    const { mnemonic, pattern, effect, meaning, cycles = 1 } = row;
    check(typeof mnemonic === "string", `instruction ${index + 1} needs a "mnemonic"`);
    check(typeof pattern === "string", `"${mnemonic}" needs a "pattern"`);
    if (hasMeanings(spec)) {
      check(typeof meaning === "string", `"${mnemonic}" needs a "meaning", as the first row has`);
    } else {
      const orMeaning = index === 0 ? ', or a "meaning"' : ", as the first row has";
      check(typeof effect === "function", `"${mnemonic}" needs an "effect" function${orMeaning}`);
    }
    check(
      Number.isInteger(cycles) && cycles > 0,
      `"${mnemonic}" must take a whole number of cycles, from 1`,
    );
  });
}

/** Mistakes in a new table that would otherwise assemble to the wrong words without a sign. */
function checkTable({ rows }: InstructionTable): void {
  for (const [index, { mnemonic, bits, operands }] of rows.entries()) {
    const [word] = bits.encode({});
    const twin = rows
      .slice(0, index)
      .find((other) => other.bits.mask === bits.mask && other.bits.matches(word));
    check(
      !twin,
      `"${mnemonic}" has the same fixed bits as "${twin?.mnemonic}", so it could never run`,
    );
    for (const [letter, operand] of Object.entries(operands)) {
      const values = 2 ** bits.width(letter);
      const fits =
        operand.kind === "number"
          ? operand.min >= -values / 2 && operand.max < values
          : operand.names.length <= values;
      check(
        fits,
        `"${mnemonic}": ${operand.label} does not fit the ${bits.width(letter)} bits of "${letter}"`,
      );
    }
  }
}

function checkSize(what: string, { words, step }: { words: number; step: number }): void {
  check(
    step === 1 || step === 2,
    `${what}'s "step" must be 1 (word addresses) or 2 (byte addresses)`,
  );
  check(
    Number.isInteger(words) && words > 0 && words * step <= ADDRESSES,
    `${what} must have 1 to ${ADDRESSES / step} words`,
  );
}

/** What an effect does cannot be known beforehand. */
function mayUseIo(spec: CpuSpec | MeaningSpec): boolean {
  if (!hasMeanings(spec)) return true;
  const { definitions, before, after, instructions } = spec;
  const texts = [definitions, before, after, ...instructions.map(({ meaning }) => meaning)];
  return texts.some((text = "") => /\bIO\s*\[/.test(text));
}

function memoryOf(spec: CpuSpec | MeaningSpec): MemoryMap {
  const { memory = {} }: Pick<MeaningSpec, "memory"> = spec;
  const { step = 1, words = ADDRESSES / step, origin = 0, bigEndian, data } = memory;
  checkSize("memory", { words, step });
  if (data) checkSize("data memory", data);
  return {
    ...linearMemory({ words, step, origin }),
    bigEndian,
    data: data && { ...linearMemory(data), bigEndian: data.bigEndian },
    externalWords: memory.externalWords ?? (mayUseIo(spec) ? ADDRESSES : undefined),
  };
}

function contextOf(spec: MeaningSpec, registers: Register[], memory: MemoryMap): MeaningContext {
  const { files, definitions, before, after, selfJump } = spec;
  const pcSpan = memory.words * memory.step;
  return { registers, memory, pcSpan, files, definitions, before, after, selfJump };
}

/**
 * Makes a CPU from an instruction table with each instruction's meaning, or else its effect. That
 * is enough to assemble, disassemble, run and test. Throws an error that names what is wrong with
 * the spec: for meanings, an AggregateError of a `MeaningError` for each mistake.
 */
export function defineCpu(spec: CpuSpec | MeaningSpec): Cpu {
  checkShape(spec);
  const { id, name = id, summary = "", credit = "", comment = "#", clockHertz, hardware } = spec;
  const memory = memoryOf(spec);

  const declared = [...spec.registers, { name: "pc", role: "pc", reset: memory.origin } as const];
  const registers = declared.map(
    (each, slot): Register => (typeof each === "string" ? { name: each, slot } : { ...each, slot }),
  );
  const rows = spec.instructions.map((row) => ({ help: "", cycles: 1, ...row }));
  const context = hasMeanings(spec) ? contextOf(spec, registers, memory) : undefined;
  const instructions = new InstructionTable({ operands: spec.operands, rows, context });
  checkTable(instructions);
  const mistakes = instructions.meanings?.check() ?? [];
  if (mistakes.length > 0) {
    throw new AggregateError(mistakes, mistakes.map(({ message }) => message).join("\n"));
  }

  const runFast = hasMeanings(spec)
    ? generatedEngine(instructions)
    : effectEngine(instructions, spec.instructions, memory, registers);
  return {
    id,
    name,
    summary,
    credit,
    clockHertz,
    memory,
    registers,
    instructions,
    notation: { comment, data: ".word" },
    runFast,
    hardware,
  };
}

import type { Cpu } from "./cpu.ts";
import type { CpuSpec } from "./cpu-spec.ts";
import { effectEngine } from "./effect-engine.ts";
import { InstructionTable } from "./instruction-table.ts";
import { linearMemory } from "./memory-map.ts";
import type { Register } from "./registers.ts";

const ADDRESSES = 0x10000;

function check(holds: unknown, message: string): void {
  if (!holds) throw new TypeError(message);
}

/** A spec often comes from plain JavaScript, where nothing else checks it. */
function checkShape({ id, registers, operands, instructions }: CpuSpec): void {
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
  instructions.forEach(({ mnemonic, pattern, effect, cycles = 1 }, index) => {
    check(typeof mnemonic === "string", `instruction ${index + 1} needs a "mnemonic"`);
    check(typeof pattern === "string", `"${mnemonic}" needs a "pattern"`);
    check(typeof effect === "function", `"${mnemonic}" needs an "effect" function`);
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

/**
 * Makes a CPU from an instruction table with each instruction's effect. That is enough to
 * assemble, disassemble, run and test. Throws an error that names what is wrong with the spec.
 */
export function defineCpu(spec: CpuSpec): Cpu {
  checkShape(spec);
  const { id, name = id, summary = "", credit = "", comment = "#", clockHertz, hardware } = spec;
  const { step = 1, words = ADDRESSES / step, origin = 0 } = spec.memory ?? {};
  check(
    step === 1 || step === 2,
    'memory\'s "step" must be 1 (word addresses) or 2 (byte addresses)',
  );
  check(
    Number.isInteger(words) && words > 0 && words * step <= ADDRESSES,
    `memory must have 1 to ${ADDRESSES / step} words`,
  );
  const memory = linearMemory({ words, step, origin });

  const declared = [...spec.registers, { name: "pc", role: "pc", reset: origin } as const];
  const registers = declared.map(
    (each, slot): Register => (typeof each === "string" ? { name: each, slot } : { ...each, slot }),
  );
  const rows = spec.instructions.map((row) => ({ help: "", cycles: 1, ...row }));
  const instructions = new InstructionTable({ operands: spec.operands, rows });
  checkTable(instructions);

  const runFast = effectEngine(instructions, spec.instructions, memory, registers.length - 1);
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

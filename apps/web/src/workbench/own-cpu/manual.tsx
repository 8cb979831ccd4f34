import { hexWord } from "@scrapyard/core-bus";
import type { Cpu, MemoryMap, Operand, Register } from "@scrapyard/cpu";
import { howToHalt, type System } from "@scrapyard/machines";
import { formatCount } from "../../shared/views/numbers.ts";
import { InstructionSet } from "../panes/instruction-set.tsx";

type Fact = readonly [name: string, text: string];

const sentence = (...parts: unknown[]): string => parts.filter(Boolean).join("; ");

const countBits = (bits: number): string => (bits === 1 ? "1 bit" : `${bits} bits`);

function describeMemory({ words, step, origin, bigEndian }: MemoryMap, content: string): string {
  return sentence(
    `${formatCount(words)} words, addressed by ${step === 2 ? "byte" : "word"}`,
    step === 2 && `the ${bigEndian ? "high" : "low"} byte comes first`,
    `${content} at 0x${hexWord(origin)}`,
  );
}

function generalFacts(system: System): Fact[] {
  const { memory, notation } = system.cpu;
  const { calling, stack, faults = {} } = system.conventions ?? {};
  const { calls = [], linkedJumps = [], returns = [], link } = calling ?? {};
  const facts: (Fact | undefined)[] = [
    [memory.data ? "Instruction memory" : "Memory", describeMemory(memory, "a program starts")],
    memory.data && ["Data memory", describeMemory(memory.data, ".data starts")],
    ["Comments", `They start with ${notation.comment}`],
    ["Halting", howToHalt(system)],
    calling && [
      "Calls",
      sentence(
        [...calls, ...linkedJumps].join(" or "),
        `the return address goes ${link ? `into ${link}` : "onto the stack"}`,
        returns.length > 0 && `${returns.join(" or ")} returns`,
      ),
    ],
    stack && [
      "Stack",
      `It grows ${stack.growsUp ? "up" : "down"}, and ${stack.pointer} points at its ${stack.pointsAtFree ? "next free" : "newest"} word`,
    ],
    ...Object.entries(faults).map(([name, { help }]): Fact => [`Fault: ${name}`, help]),
  ];
  return facts.filter((fact) => fact !== undefined);
}

function describeRegister({ bits = 16, role, constant, reset, help }: Register): string {
  return sentence(
    countBits(bits),
    role,
    constant !== undefined && `always ${constant}`,
    reset && `starts as 0x${hexWord(reset)}`,
    help,
  );
}

/** Registers that are alike share a row. */
function registerFacts({ registers }: Cpu): Fact[] {
  const names = new Map<string, string[]>();
  for (const register of registers.filter(({ role }) => role !== "pc")) {
    const text = describeRegister(register);
    names.set(text, [...(names.get(text) ?? []), register.name]);
  }
  return Array.from(names, ([text, alike]) => [alike.join(" "), text]);
}

function describeOperand(operand: Operand, width: number): string {
  if (operand.kind === "number") {
    const { min, max, scale = 1, fromLabel } = operand;
    const steps = scale > 1 ? ` in steps of ${scale}` : "";
    return `${min * scale} to ${max * scale}${steps}${fromLabel ? ", or a label" : ""}`;
  }
  const aliases = Object.entries(operand.aliases ?? {});
  const choices = Object.entries(operand.names).map(([field, name]) => {
    const others = aliases.filter(([, value]) => value === Number(field)).map(([alias]) => alias);
    const spellings = [name, ...others].map((each) => each || "(nothing)").join(" or ");
    return `${Number(field).toString(2).padStart(width, "0")}\u00a0${spellings}`;
  });
  return choices.join(", ");
}

function operandFacts({ instructions }: Cpu): Fact[] {
  const described = new Map<Operand, Fact>();
  for (const { operands, bits } of instructions.rows) {
    for (const [letter, operand] of Object.entries(operands)) {
      if (described.has(operand)) continue;
      const width = bits.width(letter);
      described.set(operand, [
        `${operand.label} (${operand.label === letter ? "" : `${letter}, `}${countBits(width)})`,
        describeOperand(operand, width),
      ]);
    }
  }
  return [...new Map([...described.values()].map((fact) => [fact.join(), fact])).values()];
}

function constantFacts({ assembler }: System): Fact[] {
  const constants = assembler.assemble("").program?.constants ?? [];
  return Array.from(constants, ([name, value]) => [
    name,
    `${value} (0x${hexWord(value & 0xffff)})`,
  ]);
}

function Facts({ title, facts }: { title?: string; facts: readonly Fact[] }) {
  if (facts.length === 0) return null;
  return (
    <>
      {title && <h3>{title}</h3>}
      <dl>
        {facts.flatMap(([name, text], index) => [
          <dt key={`name ${index}`}>{name}</dt>,
          <dd key={`text ${index}`}>{text}</dd>,
        ])}
      </dl>
    </>
  );
}

/** All that a CPU's file says, laid out for those who program it. */
export function Manual({ system }: { system: System }) {
  const { cpu, assembler } = system;
  return (
    <article class="manual">
      <h2>{cpu.name}</h2>
      {cpu.summary && <p>{cpu.summary}</p>}
      {cpu.credit && <p class="muted">Designed by {cpu.credit}</p>}
      <Facts facts={generalFacts(system)} />
      <Facts title="Registers" facts={registerFacts(cpu)} />
      <Facts title="Operands" facts={operandFacts(cpu)} />
      <Facts title="Constants" facts={constantFacts(system)} />
      <h3>Instructions</h3>
      <InstructionSet assembler={assembler} />
    </article>
  );
}

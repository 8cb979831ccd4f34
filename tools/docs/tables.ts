import { assembleOrThrow, COMMON_KEYWORDS } from "@scrapyard/asm";
import { Machine, type Register } from "@scrapyard/cpu";
import {
  type ControlDeclaration,
  DONE,
  describeCondition,
  type Outputs,
  RESTART,
  type Rule,
  type StateDeclaration,
} from "@scrapyard/fsm-control";
import type { Example, System } from "@scrapyard/machines";

const code = (text: string): string => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const count = (value: number): string => value.toLocaleString("en-US");

function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

function registers({ cpu }: System): string {
  const reset = new Machine(cpu).registers();
  const cellsOf = ({ name, bits = 16, help, role }: Register): string[] => [
    String(bits),
    String(reset[name]),
    help ?? (role === "pc" ? "Address of the next instruction" : "General"),
  ];
  // Neighbours that differ only in name share a row.
  const groups: { names: string[]; cells: string[] }[] = [];
  for (const register of cpu.registers) {
    const cells = cellsOf(register);
    const last = groups.at(-1);
    if (last?.cells.join() === cells.join()) last.names.push(code(register.name));
    else groups.push({ names: [code(register.name)], cells });
  }
  return table(
    ["Name", "Bits", "Reset", "Meaning"],
    groups.map(({ names, cells }) => [names.join(" "), ...cells]),
  );
}

function instructions({ cpu }: System): string {
  const rows = cpu.instructions.rows.map(({ usage, pattern, help, meaning, cycles }) => [
    code(usage),
    code(pattern),
    help,
    meaning ? code(meaning) : "",
    cycles,
  ]);
  const shared = cpu.instructions.sharedMeaning;
  const notation =
    "The meanings are in [the notation](../meanings.md) from which the fast engine is generated.";
  return [
    table(["Assembly", "Bits", "Effect", "Meaning", "Cycles"], rows),
    shared ? `${notation} They share:\n\n\`\`\`text\n${shared}\n\`\`\`` : notation,
  ].join("\n\n");
}

function controlOf({ cpu }: System): ControlDeclaration {
  if (!cpu.hardware) throw new Error(`${cpu.id} has no control unit`);
  return cpu.hardware.control.declaration;
}

function describeOutputs({ signals }: ControlDeclaration, outputs: Outputs = {}): string {
  return Object.entries(outputs)
    .map(([name, value]) => {
      if (typeof value === "object") return `${code(name)} = ${value.input}`;
      return value === 1 && (signals[name].bits ?? 1) === 1
        ? code(name)
        : `${code(name)} = ${value}`;
    })
    .join(", ");
}

function describeNext({ next, trap }: Pick<Rule, "next" | "trap">): string {
  if (trap) return `fault ${code(trap)}`;
  return next === DONE || next === RESTART ? "next instruction" : (next ?? "");
}

/** What a state always does, with a line before or after it for each rule that adds to it. */
function ruleLines(
  state: StateDeclaration,
  describe: (rule: Omit<Rule, "when">) => string,
): string[] {
  return (state.rules ?? [])
    .filter(describe)
    .map((rule) => `*${describeCondition(rule.when)}:* ${describe(rule)}`);
}

function states(system: System): string {
  const control = controlOf(system);
  const signalsOf = ({ raise }: Pick<Rule, "raise">): string => describeOutputs(control, raise);
  const rows = Object.entries(control.states).map(([name, state]) => [
    name,
    state.help,
    [signalsOf(state), ...ruleLines(state, signalsOf)].filter(Boolean).join("<br>"),
    [...ruleLines(state, describeNext), describeNext(state)].join("<br>"),
  ]);
  const preempts = (control.preempt ?? []).map(
    ({ when, start }) => `, or in ${start} on *${describeCondition(when)}*`,
  );
  return `An instruction begins in ${control.start}${preempts.join("")}.\n\n${table(["State", "Does", "Signals", "Next"], rows)}`;
}

function signals(system: System): string {
  const rows = Object.entries(controlOf(system).signals).map(
    ([name, { bits = 1, help, values = {} }]) => {
      const choices = Object.entries(values).map(([value, meaning]) => `${value} ${meaning}`);
      return [code(name), bits, choices.length > 0 ? `${help}: ${choices.join(", ")}` : help];
    },
  );
  return table(["Signal", "Bits", "Meaning"], rows);
}

function keywords({ assembler }: System): string {
  return table(
    ["Statement", "Meaning"],
    assembler.keywords
      .filter((keyword) => !COMMON_KEYWORDS.includes(keyword))
      .map(({ usage, help }) => [code(usage), help]),
  );
}

function measureExample(
  { cpu, assembler, compiler, kernel }: System,
  { file, source, needsKernel }: Example,
): string[] {
  const compiled =
    compiler && file.endsWith(compiler.extension) ? compiler.compile(source).assembly : source;
  const program = assembleOrThrow(assembler, compiled ?? "");
  const machine = new Machine(cpu);
  machine.load(program);
  if (needsKernel) kernel?.boot(machine, program);
  machine.run({ instructions: 1e7 });
  return [program.words.length, machine.state.instructions, machine.state.cycles].map(count);
}

function examples(system: System): string {
  const rows = system.examples.map((example) => [
    `[${example.file}](../../packages/systems/machines/programs/${system.cpu.id}/${example.file})`,
    example.help,
    ...measureExample(system, example),
  ]);
  return table(["Example", "Shows", "Words", "Instructions", "Cycles"], rows);
}

/** The tables that a CPU's page can ask for, by the name in its marker. */
export const TABLES: Readonly<Record<string, (system: System) => string>> = {
  registers,
  instructions,
  states,
  signals,
  keywords,
  examples,
};

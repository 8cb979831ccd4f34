import type { Cpu, Register } from "@scrapyard/cpu";
import type { Field } from "./log-line.ts";

/** What a name in a log stands for. */
export type Named = Register | "memory" | "io" | undefined;

const MEMORY = /^(?:d?mem|m|d?ram|memory|data)$/;
/** What test benches print beside the state. A log with nothing else does mean to give only `pc`. */
const INCIDENTAL =
  /^(?:t|time|cyc|cycles?|clk|clock|step|ir|inst|instr|insn|instruction|op|opcode)$/;
/** Keeps memory constant on a log of ever new names. */
const MOST_UNKNOWN = 32;

const plain = (name: string): string => name.replace(/^[$%]/, "").toLowerCase();

/** Knows a CPU's registers by all the names that its assembly has for them, in any case. */
export class LogNames {
  /** The names met so far that stand for nothing, as written. */
  readonly unknown = new Set<string>();
  private readonly registers = new Map<string, Register>();
  private readonly ignored: ReadonlySet<string>;

  constructor(cpu: Cpu, ignored: readonly string[]) {
    this.ignored = new Set(ignored.map(plain));
    const add = (name: string, register: Register | undefined): void => {
      if (register && !this.registers.has(name)) this.registers.set(name, register);
    };
    for (const register of cpu.registers) add(register.name, register);
    for (const register of cpu.registers) add(plain(register.name), register);
    for (const { names, aliases = {} } of cpu.instructions.registerOperands) {
      for (const [alias, number] of Object.entries(aliases)) {
        add(plain(alias), this.registers.get(plain(names[number] ?? "")));
      }
    }
    for (const [file, names] of Object.entries(cpu.instructions.context?.files ?? {})) {
      for (const [number, name] of names.entries()) {
        add(`${plain(file)}[${number}]`, this.registers.get(name));
      }
    }
  }

  find({ name, index }: Field): Named {
    const lower = name.toLowerCase();
    if (this.ignored.has(lower)) return undefined;
    const found =
      index === undefined
        ? (this.registers.get(name) ?? this.registers.get(lower))
        : this.findIndexed(lower, index);
    if (!found && !INCIDENTAL.test(lower) && this.unknown.size < MOST_UNKNOWN) {
      this.unknown.add(index === undefined ? name : `${name}[]`);
    }
    return found;
  }

  private findIndexed(name: string, index: string): Named {
    if (MEMORY.test(name)) return "memory";
    return name === "io" ? "io" : this.registers.get(`${name}[${Number(index)}]`);
  }
}

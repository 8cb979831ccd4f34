import { type Code, steers } from "../code.ts";
import type { RowDesign } from "../design.ts";
import {
  binary,
  by,
  constant,
  type Expr,
  isConstant,
  node,
  not,
  ONE,
  signed,
  ZERO,
} from "../expression.ts";
import { LIMITS } from "../limits.ts";
import { type Operator, WORD } from "../operators.ts";
import { fail } from "../problem.ts";
import type { Storage } from "../storage.ts";
import { Builder } from "./builder.ts";
import type { Block, Definition, Sentence, Term } from "./syntax.ts";
import { bitsOf, fieldValue, PC, readOnly, type Target, Targets } from "./targets.ts";
import type { Token } from "./tokens.ts";

/** The parsed texts that all rows share. */
export interface Shared {
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly before: Block;
  readonly after: Block;
}

export interface CheckOptions {
  /** The instruction's words, as far as they are known. Their fields are then constants. */
  readonly known?: readonly number[];
  /** Look for mistakes even in what can never run. */
  readonly isThorough?: boolean;
}

type Scope = Map<string, Target>;
type Kind<Name, Of = Term> = Extract<Of, { kind: Name }>;

export const BUILT_IN_NAMES: readonly string[] = ["pc", "next", "cycles", "signed", "unsigned"];
const MEMORY = /^(M|CODE)(\.byte)?$/;
/** What other notations call things, in small letters. */
const FOREIGN_NAMES: ReadonlyMap<string, string> = new Map([
  ["mem", "M"],
  ["memory", "M"],
  ["sext", "signed"],
  ["signext", "signed"],
  ["zext", "unsigned"],
  ["zeroext", "unsigned"],
]);

/** Resolves the names of one row and writes out its definitions. It throws at the first mistake. */
class Checker {
  private readonly storage: Storage;
  private readonly shared: Shared;
  private readonly row: RowDesign;
  private readonly words: Expr[];
  private readonly builder: Builder;
  private readonly targets: Targets;
  /** The variables of `before`, which definitions see too. */
  private readonly outermost: Scope = new Map();
  private scope: Scope = this.outermost;
  private readonly declared = new Set<string>();
  private readonly calling = new Set<Definition>();

  constructor(
    storage: Storage,
    shared: Shared,
    row: RowDesign,
    { known = [], isThorough = false }: CheckOptions,
  ) {
    this.builder = new Builder(isThorough);
    this.storage = storage;
    this.shared = shared;
    this.row = row;
    this.words = [0, 1].map((n) => (n in known ? constant(known[n]) : node("word", WORD, [], n)));
    this.targets = new Targets(storage, this.builder);
  }

  check(meaning: Block): Code {
    const { builder, row, shared } = this;
    this.targets.counter("next").write(by(PC, "+", row.size * this.storage.code.step));
    for (const sentence of shared.before) this.sentence(sentence);
    const [start, sharedLocals] = [builder.statements.length, builder.locals];
    this.block(meaning);
    const jumps = builder.statements.slice(start).some((each) => steers(each, sharedLocals));
    this.block(shared.after);
    const { statements: body, locals, size } = builder;
    return { body, cycles: row.cycles, locals, sharedLocals, jumps, size };
  }

  private inScope<Result>(parent: Scope, work: () => Result): Result {
    const outer = this.scope;
    this.scope = new Map(parent);
    const result = work();
    this.scope = outer;
    return result;
  }

  private block(block: Block): void {
    this.inScope(this.scope, () => {
      for (const sentence of block) this.sentence(sentence);
    });
  }

  private sentence(sentence: Sentence): void {
    const { builder } = this;
    builder.within(sentence.at, () => {
      switch (sentence.kind) {
        case "assign":
          return this.assign(sentence);
        case "let":
          return this.declare(sentence.at, this.value(sentence.value));
        case "do":
          // Reading the result does any I/O that it stands for.
          return void this.call(sentence.at, sentence.args)?.read();
        case "if":
          return builder.branch(
            this.value(sentence.condition),
            () => this.block(sentence.yes),
            () => this.block(sentence.no),
          );
        case "halt": {
          const address = sentence.address ? this.storage.wrap(this.value(sentence.address)) : PC;
          return builder.add({ kind: "halt", address });
        }
        case "fault":
          return builder.add({ kind: "fault", name: sentence.name });
        case "return":
          return fail(sentence.at, '"return" can only be the last statement of a definition');
      }
    });
  }

  private declare(at: Token, value: Expr): void {
    const { text } = at;
    if (this.scope.has(text) || BUILT_IN_NAMES.includes(text) || this.storage.cellsByName.has(text))
      fail(at, `the name "${text}" is taken`);
    const variable = this.targets.variable();
    variable.write(value);
    this.scope.set(text, variable);
    this.declared.add(text);
  }

  private assign({ at, target: term, value }: Kind<"assign", Sentence>): void {
    const { builder } = this;
    if (term.kind === "name" && term.at.text === "cycles") {
      if (at.text !== "+=") fail(at, 'cycles can only be added to, as in "cycles += 1"');
      const more = this.value(value);
      if (builder.isThorough && (more.max < 0 || more.min > LIMITS.cycles))
        fail(value.at, `add 0 to ${LIMITS.cycles} cycles`);
      builder.add({ kind: "cycles", value: by(more, "&", LIMITS.cycles) });
      return;
    }
    const target = this.target(term);
    if (!target.write) fail(term.at, `"${term.at.text}" cannot be assigned to`);
    if (at.text === "=") target.write(this.value(value));
    else target.write(this.operate(at.text.slice(0, -1), target.read(), value));
  }

  private value(term: Term): Expr {
    return this.target(term).read();
  }

  private knownValue(term: Term, what: string, min: number, max: number): number {
    const known = this.value(term);
    if (isConstant(known) && known.value >= min && known.value <= max) return known.value;
    return fail(term.at, `${what} must be a fixed number from ${min} to ${max}`);
  }

  private target(term: Term): Target {
    const { at } = term;
    return this.builder.within(at, (): Target => {
      switch (term.kind) {
        case "number":
          return readOnly(constant(term.value));
        case "name":
          return this.named(at);
        case "call":
          return this.call(at, term.args) ?? fail(at, `"${at.text}" gives no value`);
        case "unary": {
          const operand = this.value(term.operand);
          if (at.text === "!") return readOnly(not(operand));
          return readOnly(at.text === "-" ? binary("-", ZERO, operand) : by(operand, "^", -1));
        }
        case "binary":
          return readOnly(this.operate(at.text, this.value(term.left), term.right));
        case "choice": {
          const [yes, no] = [term.yes, term.no].map((arm) => () => this.value(arm));
          return readOnly(this.builder.choice(this.value(term.condition), yes, no));
        }
        case "list":
          return fail(at, "a list needs an index, as in [1, 2, 4][k]");
        case "index":
          return this.indexed(term);
        case "slice": {
          const base = this.settledTarget(term.base);
          const high = this.knownValue(term.high, "the high bit", 0, 31);
          const low = this.knownValue(
            term.low,
            "the high bit comes first, so the low bit",
            0,
            high,
          );
          return bitsOf(base, constant(low), 2 ** (high - low + 1) - 1);
        }
      }
    });
  }

  /** A target that can be read again later, with the same cost and no other effects. */
  private settledTarget(term: Term): Target {
    const target = this.target(term);
    return target.write ? target : readOnly(this.builder.keep(target.read()));
  }

  private operate(operator: string, left: Expr, right: Term): Expr {
    const { builder } = this;
    const holds = (): Expr => by(this.value(right), "!=", 0);
    if (operator === "&&") return builder.choice(left, holds, () => ZERO);
    if (operator === "||") return builder.choice(left, () => ONE, holds);
    const [a, b] = builder.inOrder(left, () => this.value(right));
    if (operator === ">") return binary("<", b, a);
    return operator === ">=" ? binary("<=", b, a) : binary(operator as Operator, a, b);
  }

  private named(at: Token): Target {
    const { text } = at;
    const { storage, row, shared } = this;
    const variable = this.scope.get(text);
    if (variable) return variable;
    if (text === "pc" || text === "next") return this.targets.counter(text);
    const cell = storage.cellsByName.get(text);
    const isDefined = shared.definitions.has(text);
    if (Object.hasOwn(row.fields, text)) {
      if (cell === undefined && !isDefined)
        return readOnly(fieldValue(row.fields[text], this.words));
      const other = isDefined ? "a definition" : "a register";
      fail(at, `"${text}" is both a field and ${other}; give the field another letter`);
    }
    if (cell !== undefined) return this.targets.register(cell);
    if (isDefined) return this.call(at, []) ?? fail(at, `"${text}" gives no value`);
    if (text === "cycles") fail(at, 'cycles can only be added to, as in "cycles += 1"');
    if (storage.files.has(text) || MEMORY.test(text) || text === "IO")
      fail(at, `"${text}" needs an index, as in ${text}[0]`);
    if (this.declared.has(text))
      fail(at, `"${text}" is no variable here; one lasts only until the end of its block`);
    return this.unknown(at, /^[a-z]$/.test(text) ? "field of this pattern" : "register");
  }

  private unknown(at: Token, kind: string): never {
    const { storage, shared } = this;
    const names = [this.scope, storage.cellsByName, storage.files, shared.definitions]
      .flatMap((each) => [...each.keys()])
      .concat(BUILT_IN_NAMES, "M", "IO", Object.keys(this.row.fields));
    const small = at.text.toLowerCase();
    const near =
      names.find((name) => name !== at.text && name.toLowerCase() === small) ??
      FOREIGN_NAMES.get(small);
    return fail(at, `"${at.text}" is no ${kind}${near ? `; did you mean "${near}"?` : ""}`);
  }

  private indexed({ at, base, index, clock }: Kind<"index">): Target {
    const { storage, targets, builder } = this;
    const name = base.kind === "name" && !this.scope.has(at.text) ? at.text : "";
    if (name === "IO") {
      const address = this.value(index);
      return targets.port(address, clock && this.knownValue(clock, "the clock", 0, LIMITS.cycles));
    }
    if (clock) fail(clock.at, "only IO takes a second index");
    const file = storage.files.get(name);
    if (file) {
      if (index.kind === "number")
        this.knownValue(index, `an index of ${name}`, 0, file.cells.length - 1);
      return targets.fileEntry(file, this.value(index));
    }
    const [, memory, byte] = MEMORY.exec(name) ?? [];
    if (memory) {
      const space = memory === "M" ? storage.data : storage.code;
      if (byte && space.step !== 2)
        fail(at, `"${name}" needs a memory whose addresses count bytes`);
      const address = this.value(index);
      return byte ? targets.byte(space, address) : targets.word(space, address);
    }
    if (base.kind === "list")
      return readOnly(this.pick(base.items, builder.keep(this.value(index))));
    const whole = this.settledTarget(base);
    return bitsOf(whole, builder.keep(this.value(index)), 1);
  }

  /** The item of a list that an index chooses, or 0 if there is none, found by halving. */
  private pick(items: readonly Term[], index: Expr, first = -1, last = items.length): Expr {
    if (first === last) return first in items ? this.value(items[first]) : ZERO;
    const middle = (first + last) >> 1;
    return this.builder.choice(
      by(index, "<=", middle),
      () => this.pick(items, index, first, middle),
      () => this.pick(items, index, middle + 1, last),
    );
  }

  private call(at: Token, args: readonly Term[]): Target | undefined {
    const { text } = at;
    if (text === "signed" || text === "unsigned") return readOnly(this.extend(at, args));
    const definition = this.shared.definitions.get(text) ?? this.unknown(at, "definition");
    const { parameters, body, value } = definition;
    if (args.length !== parameters.length) {
      const count = `${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
      fail(at, `"${text}" takes ${count}, not ${args.length}`);
    }
    const values = args.map((arg) => this.builder.keep(this.value(arg)));
    if (this.calling.has(definition)) fail(at, `"${text}" uses itself, which is not allowed`);
    this.calling.add(definition);
    const result = this.inScope(this.outermost, () => {
      for (const [n, { text }] of parameters.entries()) this.scope.set(text, readOnly(values[n]));
      for (const sentence of body) this.sentence(sentence);
      return value && this.target(value);
    });
    this.calling.delete(definition);
    return result;
  }

  private extend(at: Token, args: readonly Term[]): Expr {
    if (args.length < 1 || args.length > 2) {
      fail(at, `write ${at.text}(value), or ${at.text}(value, bits)`);
    }
    const value = this.value(args[0]);
    const bits = args[1] ? this.knownValue(args[1], "the count of bits", 1, 31) : 16;
    return at.text === "signed" ? signed(value, bits) : by(value, "&", 2 ** bits - 1);
  }
}

export function checkRow(
  storage: Storage,
  shared: Shared,
  row: RowDesign,
  meaning: Block,
  options: CheckOptions,
): Code {
  return new Checker(storage, shared, row, options).check(meaning);
}

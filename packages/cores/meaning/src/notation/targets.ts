import { type Access, NEXT } from "../code.ts";
import type { FieldDesign } from "../design.ts";
import {
  binary,
  by,
  choose,
  constant,
  type Expr,
  isConstant,
  local,
  node,
  signed,
  ZERO,
} from "../expression.ts";
import { ANY, onesUpTo, WORD } from "../operators.ts";
import { type Entry, PC_ENTRY, type RegisterFile, type Space, type Storage } from "../storage.ts";
import type { Builder } from "./builder.ts";

/** What a term names: a value, which some allow to be assigned. */
export interface Target {
  read(): Expr;
  write?(value: Expr): void;
}

export const PC: Expr = node("pc", WORD);

export function readOnly(value: Expr): Target {
  return { read: () => value };
}

/** A field's value, gathered from each run of neighbouring bits. */
export function fieldValue({ places, signed: isSigned }: FieldDesign, words: Expr[]): Expr {
  let value = ZERO;
  for (let start = 0, end = 1; start < places.length; start = end++) {
    while (places[end] === places[end - 1] + 1 && places[end] % 16 !== 0) end++;
    const last = places[end - 1];
    const run = by(by(words[last >> 4], ">>", 15 - (last & 15)), "&", 2 ** (end - start) - 1);
    value = binary("|", by(value, "<<", end - start), run);
  }
  return isSigned ? signed(value, places.length) : value;
}

/** The bits of a target under `mask`, once it is shifted right. */
export function bitsOf(whole: Target, shift: Expr, mask: number): Target {
  const read = (): Expr => by(binary(">>", whole.read(), shift), "&", mask);
  if (!whole.write) return { read };
  const others = by(binary("<<", constant(mask), shift), "^", -1);
  return {
    read,
    write: (value) =>
      whole.write?.(
        binary("|", binary("&", whole.read(), others), binary("<<", by(value, "&", mask), shift)),
      ),
  };
}

/** Makes the targets of one row: its variables, and the CPU's registers, memories and bus. */
export class Targets {
  private readonly storage: Storage;
  private readonly builder: Builder;

  constructor(storage: Storage, builder: Builder) {
    this.storage = storage;
    this.builder = builder;
  }

  /** Either of `pc` and `next` can be assigned, which sets `next`. */
  counter(name: "pc" | "next"): Required<Target> {
    return {
      read: () => (name === "pc" ? PC : local(NEXT, WORD)),
      write: (to) => this.builder.add({ kind: "set", local: NEXT, value: this.storage.wrap(to) }),
    };
  }

  variable(): Required<Target> {
    const index = this.builder.locals++;
    return {
      read: () => local(index, ANY),
      write: (value) => this.builder.add({ kind: "set", local: index, value }),
    };
  }

  register(cell: number): Required<Target> {
    if (cell === PC_ENTRY) return this.counter("pc");
    const { mask, writable } = this.storage.cells[cell];
    const target = this.cell(constant(cell), mask);
    return writable ? target : { ...target, write: () => {} };
  }

  /** A register of a file. A number past the last reads 0 and takes no write. */
  fileEntry({ cells, first, mask, misplaced, unlike }: RegisterFile, chosen: Expr): Target {
    const { builder } = this;
    if (isConstant(chosen)) {
      const cell = cells[chosen.value];
      return cell === undefined ? { read: () => ZERO, write: () => {} } : this.register(cell);
    }
    const number = builder.keep(chosen);
    const exists = binary("&", binary("<=", ZERO, number), by(number, "<", cells.length));
    // The mask keeps the access harmless even where its result is not wanted.
    const usual = this.cell(by(by(number, "&", onesUpTo(cells.length - 1)), "+", first), mask);
    const is = (entry: Entry): Expr => {
      builder.spend(3);
      return by(number, "==", entry.number);
    };
    const write = (value: Expr, [odd, ...others]: readonly Entry[]): void => {
      if (!odd) builder.branch(exists, () => usual.write(value));
      else {
        builder.branch(
          is(odd),
          () => this.register(odd.cell).write(value),
          () => write(value, others),
        );
      }
    };
    return {
      read: () =>
        misplaced.reduce(
          (rest, entry) => choose(is(entry), this.register(entry.cell).read(), rest),
          choose(exists, usual.read(), ZERO),
        ),
      write: (value) => write(unlike.length > 0 ? builder.keep(value) : value, unlike),
    };
  }

  word(space: Space, address: Expr): Target {
    const index = this.builder.keep(space.indexOf(address));
    return {
      read: () => this.storage.readWord(index),
      write: (value) =>
        this.builder.add({ kind: "write", place: "memory", index, value: by(value, "&", 0xffff) }),
    };
  }

  byte(space: Space, chosen: Expr): Target {
    const address = this.builder.keep(chosen);
    const half = by(by(address, "&", 1), "^", space.bigEndian ? 1 : 0);
    return bitsOf(this.word(space, address), this.builder.keep(by(half, "<<", 3)), 0xff);
  }

  port(address: Expr, clock: number | undefined): Target {
    const { builder } = this;
    const access: Access = { address: builder.keep(address), clock };
    let answer: Expr | undefined;
    return {
      read: () => {
        if (answer) return answer;
        const [index, value] = builder.temporary(WORD);
        builder.add({ kind: "input", local: index, ...access });
        answer = value;
        return value;
      },
      write: (value) => builder.add({ kind: "output", value: by(value, "&", 0xffff), ...access }),
    };
  }

  private cell(index: Expr, mask: number): Required<Target> {
    return {
      read: () => this.storage.readCell(index),
      write: (value) =>
        this.builder.add({ kind: "write", place: "cell", index, value: by(value, "&", mask) }),
    };
  }
}

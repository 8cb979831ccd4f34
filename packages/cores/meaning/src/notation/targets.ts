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
import { PC_ENTRY, type Space, type Storage } from "../storage.ts";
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

  /**
   * A register of a file. Most are alike and lie in order, so one indexed access serves them; the
   * odd ones are tested for. A number past the last reads 0 and takes no write.
   */
  fileEntry(file: readonly number[], chosen: Expr): Target {
    const { builder, storage } = this;
    if (isConstant(chosen)) {
      const cell = file[chosen.value];
      return cell === undefined ? { read: () => ZERO, write: () => {} } : this.register(cell);
    }
    const number = builder.keep(chosen);
    const model = file.findLastIndex((cell) => cell > PC_ENTRY && storage.cells[cell].writable);
    const first = model < 0 ? 0 : Math.max(0, file[model] - model);
    const mask = storage.cells[file[model]]?.mask;
    const entries = file.map((cell, index) => ({ cell, index }));
    const misplaced = entries.filter(({ cell, index }) => cell !== first + index);
    const unlike = entries.filter(({ cell, index }) => {
      const { writable, mask: own } = storage.cells[cell] ?? {};
      return cell !== first + index || !writable || own !== mask;
    });
    const exists = binary("&", binary("<=", ZERO, number), by(number, "<", file.length));
    // The mask keeps the access harmless even where its result is not wanted.
    const usual = this.cell(by(by(number, "&", onesUpTo(file.length - 1)), "+", first), mask ?? 0);
    const isEntry = (index: number): Expr => {
      builder.spend(3);
      return by(number, "==", index);
    };
    const write = (value: Expr, odd: typeof entries): void => {
      if (odd.length === 0) builder.branch(exists, () => usual.write(value));
      else {
        builder.branch(
          isEntry(odd[0].index),
          () => this.register(odd[0].cell).write(value),
          () => write(value, odd.slice(1)),
        );
      }
    };
    return {
      read: () =>
        misplaced.reduce(
          (rest, { cell, index }) => choose(isEntry(index), this.register(cell).read(), rest),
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

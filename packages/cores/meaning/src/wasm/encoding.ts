// The small part of WebAssembly's binary format that the engines use: functions on 32-bit
// integers, with one imported memory and one imported function. See https://webassembly.github.io/spec/core/binary/.

const I32 = 0x7f;
const NO_RESULT = 0x40;

export const OP = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  call: 0x10,
  select: 0x1b,
  localGet: 0x20,
  localSet: 0x21,
  const: 0x41,
  eqz: 0x45,
  eq: 0x46,
  ne: 0x47,
  lt: 0x48,
  ltUnsigned: 0x49,
  le: 0x4c,
  add: 0x6a,
  sub: 0x6b,
  mul: 0x6c,
  div: 0x6d,
  rem: 0x6f,
  and: 0x71,
  or: 0x72,
  xor: 0x73,
  shl: 0x74,
  shr: 0x75,
  extend8: 0xc0,
  extend16: 0xc1,
} as const;

/** An array of unsigned numbers in the memory. */
export interface Area {
  /** In bytes. */
  readonly offset: number;
  /** An element has 2 to this power of bytes. */
  readonly scale: 0 | 1 | 2;
  readonly length: number;
}

/** By an area's scale. */
const LOADS = [0x2d, 0x2f, 0x28];
const STORES = [0x3a, 0x3b, 0x36];

/** What a branch can name: the end of a block, or the start of a loop. */
export type Label = object;

function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

const sized = (bytes: readonly number[]): number[] => unsigned(bytes.length).concat(bytes);
const vector = (items: readonly number[][]): number[] => unsigned(items.length).concat(...items);
const name = (text: string): number[] => sized([...text].map((letter) => letter.charCodeAt(0)));

/** The body of a function that takes one integer, which is variable 0, and gives one. */
export class FunctionWriter {
  private readonly bytes: number[] = [];
  private readonly labels: Label[] = [];
  private locals = 0;

  newLocal(): number {
    return ++this.locals;
  }

  op(code: number, immediate?: number): this {
    this.bytes.push(code);
    if (immediate !== undefined) this.number(immediate);
    return this;
  }

  constant(value: number): this {
    let rest = value;
    this.bytes.push(OP.const);
    for (; rest < -0x40 || rest >= 0x40; rest >>= 7) this.bytes.push((rest & 0x7f) | 0x80);
    this.bytes.push(rest & 0x7f);
    return this;
  }

  get(local: number): this {
    return this.op(OP.localGet, local);
  }

  set(local: number): this {
    return this.op(OP.localSet, local);
  }

  /** Adds a number to a variable. */
  increase(local: number, amount: number): this {
    return amount === 0 ? this : this.get(local).constant(amount).op(OP.add).set(local);
  }

  /** Turns the index on the stack into what a load or a store of that area takes. */
  element({ scale }: Area): this {
    return scale === 0 ? this : this.constant(scale).op(OP.shl);
  }

  load({ offset, scale }: Area): this {
    return this.op(LOADS[scale], scale).number(offset);
  }

  store({ offset, scale }: Area): this {
    return this.op(STORES[scale], scale).number(offset);
  }

  /** Starts a block, a loop, or an `if` on the value on the stack. */
  open(kind: "block" | "loop" | "if", givesValue = false): Label {
    const label = {};
    this.labels.push(label);
    this.bytes.push(OP[kind], givesValue ? I32 : NO_RESULT);
    return label;
  }

  close(): this {
    this.labels.pop();
    return this.op(OP.end);
  }

  branch(label: Label): this {
    return this.op(OP.br, this.depthOf(label));
  }

  branchIf(label: Label): this {
    return this.op(OP.brIf, this.depthOf(label));
  }

  /** Branches by the number on the stack; to the last label if it is past the end. */
  branchTable(labels: readonly Label[]): this {
    this.op(OP.brTable, labels.length - 1);
    for (const label of labels) this.number(this.depthOf(label));
    return this;
  }

  encode(): number[] {
    return sized(vector([[...unsigned(this.locals), I32]]).concat(this.bytes, OP.end));
  }

  private depthOf(label: Label): number {
    return this.labels.length - 1 - this.labels.lastIndexOf(label);
  }

  private number(value: number): this {
    if (value < 0x80) this.bytes.push(value);
    else this.bytes.push(...unsigned(value));
    return this;
  }
}

/** What a module imports. */
export interface Host {
  readonly memory: WebAssembly.Memory;
  access(address: number, value: number, pc: number, instructions: number, cycles: number): number;
  load(index: number): number;
  store(index: number, value: number): void;
}

/** The index of each imported function, which is also that of its signature. */
export const IMPORT = { load: 0, store: 1, access: 2 } as const;

export type Exported = (argument: number) => number;

/** Compiles a module for a memory of a fixed size, which spares checks of addresses. Throws where WebAssembly is missing or forbidden. */
export function compile(functions: readonly FunctionWriter[], pages: number): WebAssembly.Module {
  const section = (id: number, items: number[][]): number[] => [id].concat(sized(vector(items)));
  const magicAndVersion = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const signature = (takes: number, gives: number): number[] =>
    [0x60].concat(sized(Array(takes).fill(I32)), sized(Array(gives).fill(I32)));
  const signatures = [signature(1, 1), signature(2, 0), signature(5, 1)];
  const imports = Object.entries(IMPORT).map(([key, index]) =>
    name("host").concat(name(key), 0x00, index),
  );
  const memoryImport = [
    ...name("host"),
    ...name("memory"),
    0x02,
    0x01,
    ...unsigned(pages),
    ...unsigned(pages),
  ];
  const types = functions.map(() => [0]);
  const exports = functions.map((_, index) => [
    ...name(`${index}`),
    0x00,
    ...unsigned(imports.length + index),
  ]);
  const bodies = functions.map((each) => each.encode());
  const bytes = magicAndVersion.concat(
    section(1, signatures),
    section(2, [...imports, memoryImport]),
    section(3, types),
    section(7, exports),
    section(10, bodies),
  );
  return new WebAssembly.Module(new Uint8Array(bytes));
}

/** A module's functions, in order, working on this memory. */
export function instantiate(module: WebAssembly.Module, host: Host): Exported[] {
  return Object.values(
    new WebAssembly.Instance(module, { host: { ...host } }).exports,
  ) as Exported[];
}

/** False where there is no WebAssembly, or a content security policy forbids it. */
export function canGenerateCode(): boolean {
  try {
    compile([], 1);
    return true;
  } catch {
    return false;
  }
}

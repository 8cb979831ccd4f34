/** The unit of a dump's times. */
export type Timescale = `${1 | 10 | 100}${"s" | "ms" | "us" | "ns" | "ps" | "fs"}`;

/** One signal of a dump. */
export interface VcdVariable {
  /** Anything but letters, digits and `_` becomes `_`, here and in `scope`. */
  readonly name: string;
  /** The width, 1 to 32; 1 if left out. */
  readonly bits?: number | undefined;
  /** The modules that it lies in, outermost first; `["top"]` if left out. */
  readonly scope?: readonly string[] | undefined;
}

/** What a dump holds. */
export interface VcdOptions {
  /** `VcdWriter.set` takes an index into this list. */
  readonly variables: readonly VcdVariable[];
  /** `1ns` if left out. */
  readonly timescale?: Timescale | undefined;
  readonly comment?: string | undefined;
}

const FIRST_CODE = "!".charCodeAt(0);
const CODES = "~".charCodeAt(0) - FIRST_CODE + 1;
const WIDEST = 32;

/** The short code that stands for a variable in value changes: printable ASCII, in base 94. */
export function identifierOf(index: number): string {
  const last = String.fromCharCode(FIRST_CODE + (index % CODES));
  return index < CODES ? last : identifierOf(Math.floor(index / CODES) - 1) + last;
}

const plainName = (name: string): string => name.replace(/\W/g, "_") || "_";

function declare({ name, bits = 1 }: VcdVariable, index: number): string {
  if (!Number.isInteger(bits) || bits < 1 || bits > WIDEST) {
    throw new RangeError(`${name} must have 1 to ${WIDEST} bits, not ${bits}`);
  }
  const range = bits > 1 ? ` [${bits - 1}:0]` : "";
  return `$var wire ${bits} ${identifierOf(index)} ${plainName(name)}${range} $end`;
}

/** The declarations that start a dump. It has no date, so that equal runs give equal files. */
export function formatHeader({ variables, timescale = "1ns", comment }: VcdOptions): string {
  const lines = comment ? [`$comment ${comment.replaceAll("$", "")} $end`] : [];
  lines.push(`$timescale ${timescale} $end`);
  const open: string[] = [];
  const enter = (scope: readonly string[]): void => {
    while (open.some((name, depth) => name !== scope[depth])) {
      open.pop();
      lines.push("$upscope $end");
    }
    for (const name of scope.slice(open.length)) {
      open.push(name);
      lines.push(`$scope module ${plainName(name)} $end`);
    }
  };
  variables.forEach((variable, index) => {
    enter(variable.scope ?? ["top"]);
    lines.push(declare(variable, index));
  });
  enter([]);
  return `${lines.join("\n")}\n$enddefinitions $end\n`;
}

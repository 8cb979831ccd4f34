import type { Program } from "./program.ts";

const NAMES = ["constants", "symbols", "lines"] as const;
const SOURCE = Symbol("tables");

type Tables = Pick<Program, (typeof NAMES)[number]>;
type Makers = { readonly [Name in keyof Tables]-?: () => Tables[Name] };

interface Holder {
  readonly [SOURCE]: { readonly makers: Makers; readonly made: Record<string, unknown> };
}

// All programs share these getters. V8 keeps a program's own, and all that they see, long after it.
const GETTERS: PropertyDescriptorMap = Object.fromEntries(
  NAMES.map((name) => {
    function get(this: Holder): unknown {
      const { makers, made } = this[SOURCE];
      made[name] ??= makers[name]();
      return made[name];
    }
    return [name, { get, enumerable: true, configurable: true }];
  }),
);

/** Most callers only load a program's words, so its large tables wait until they are asked for. */
export function withTables(program: Omit<Program, keyof Tables>, makers: Makers): Program {
  Object.defineProperty(program, SOURCE, { value: { makers, made: {} } });
  return Object.defineProperties(program, GETTERS) as Program;
}

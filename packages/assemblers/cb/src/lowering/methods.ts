import type { Errors } from "../errors.ts";
import type { Call, Method } from "../syntax/tree.ts";

/** The method that a program starts in. */
export const MAIN = "main";

const START_OF_FILE = { line: 1, column: 1, length: 1 };

/** A program's methods by name. Making it reports those defined twice, and a missing main. */
export class Methods {
  private readonly errors: Errors;
  private readonly byName = new Map<string, Method>();

  constructor(methods: readonly Method[], errors: Errors) {
    this.errors = errors;
    for (const method of methods) {
      const { name } = method;
      const line = this.byName.get(name.text)?.name.line;
      if (line) errors.add(name, `the method "${name.text}" is already defined, on line ${line}`);
      else this.byName.set(name.text, method);
    }
    if (!this.byName.has(MAIN)) {
      errors.add(START_OF_FILE, `the program has no method "${MAIN}" to start in`);
    }
  }

  /** Reports a call of an undefined method, or one with a wrong number of arguments. */
  check({ name, args }: Call): void {
    const { errors, byName } = this;
    const wanted = byName.get(name.text)?.parameters.length;
    if (wanted === undefined) {
      const hint = errors.suggest(name.text, byName.keys());
      errors.add(name, `the method "${name.text}" is not defined${hint}`);
    } else if (wanted !== args.length) {
      const noun = wanted === 1 ? "argument" : "arguments";
      errors.add(name, `"${name.text}" takes ${wanted} ${noun}, not ${args.length}`);
    }
  }
}

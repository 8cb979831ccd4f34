import type { Errors } from "../errors.ts";
import type { Token } from "../syntax/tokens.ts";
import type { Declared, Variable } from "./steps.ts";

interface Declaration extends Declared {
  readonly line: number;
  readonly depth: number;
  readonly hides: Declaration | undefined;
}

/** The variables that are visible, as blocks open and close. Depth does not slow a look-up. */
export class Scopes {
  private readonly errors: Errors;
  private readonly visible = new Map<string, Declaration>();
  /** What each open block has declared. */
  private readonly blocks: Declaration[][] = [];

  constructor(errors: Errors) {
    this.errors = errors;
  }

  open(): void {
    this.blocks.push([]);
  }

  /** Ends a block before the step with this number. */
  close(endStep: number): void {
    for (const declaration of this.blocks.pop()?.reverse() ?? []) {
      const { name, hides } = declaration;
      declaration.endStep = endStep;
      if (hides) this.visible.set(name, hides);
      else this.visible.delete(name);
    }
  }

  /** Declares a variable that is visible from the step with this number on. */
  declare(token: Token, firstStep: number): Declared {
    const { text: name, line } = token;
    const depth = this.blocks.length;
    const hides = this.visible.get(name);
    if (hides?.depth === depth) {
      this.errors.add(token, `"${name}" is already declared in this block, on line ${hides.line}`);
    }
    const declaration = { name, line, depth, hides, firstStep, endStep: firstStep };
    this.visible.set(name, declaration);
    this.blocks[depth - 1].push(declaration);
    return declaration;
  }

  /** The variable of that name. If there is none, that is reported and a stand-in is given. */
  find(token: Token): Variable {
    const found = this.visible.get(token.text);
    if (found) return found;
    const hint = this.errors.suggest(token.text, this.visible.keys());
    this.errors.add(token, `the variable "${token.text}" is not declared${hint}`);
    return { name: token.text };
  }
}

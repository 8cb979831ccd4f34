import { toSigned } from "@scrapyard/core-bus";
import type { Place } from "@scrapyard/text";
import type { Errors } from "../errors.ts";
import type { Token } from "../syntax/tokens.ts";
import type {
  Block,
  Call,
  Choice,
  Expression,
  Guarded,
  Method,
  Statement,
} from "../syntax/tree.ts";
import { descend, runTask, type Task } from "../task.ts";
import { Methods } from "./methods.ts";
import { Scopes } from "./scopes.ts";
import {
  type Action,
  CALL_RESULT,
  type Declared,
  type Routine,
  type Step,
  type Sum,
} from "./steps.ts";

/** Resolves names, and flattens methods into steps. */
class Lowering {
  private readonly methods: Methods;
  private readonly scopes: Scopes;
  private steps: Step[] = [];
  private variables: Declared[] = [];
  private labels = 0;
  /** The sum that holds {@link CALL_RESULT}, until a step has read it. */
  private holder: Sum | undefined = undefined;

  constructor(methods: Methods, errors: Errors) {
    this.methods = methods;
    this.scopes = new Scopes(errors);
  }

  *method({ name, parameters, body }: Method): Task<Routine> {
    const { scopes } = this;
    this.steps = [];
    scopes.open();
    const declared = parameters.map((parameter) => scopes.declare(parameter, 0));
    this.variables = [...declared];
    for (const statement of body.statements) yield* this.statement(statement);
    this.add(body.close, { kind: "return", values: [{ constant: 0, terms: [] }] });
    scopes.close(this.steps.length);
    const { steps, variables } = this;
    return { name: name.text, place: name, parameters: declared, steps, variables };
  }

  private *block({ statements }: Block): Task {
    this.scopes.open();
    for (const statement of statements) yield* descend(this.statement(statement));
    this.scopes.close(this.steps.length);
  }

  private *statement(statement: Statement): Task {
    switch (statement.kind) {
      case "declare":
      case "assign": {
        const { kind, name } = statement;
        // The value comes first, as a variable is not yet visible in its own initialiser.
        const value = yield* this.sum(statement.value);
        const target = kind === "declare" ? this.declare(name) : this.scopes.find(name);
        return this.add(name, { kind: "assign", target, value });
      }
      case "return": {
        const values = yield* this.sums(statement.values);
        return this.add(statement.keyword, { kind: "return", values });
      }
      case "call":
        return yield* this.call(statement);
      case "if":
        return yield* this.choice(statement);
      case "while":
        return yield* this.loop(statement.loop);
      case "block":
        return yield* this.block(statement);
    }
  }

  /** The next step initialises it. */
  private declare(name: Token): Declared {
    const variable = this.scopes.declare(name, this.steps.length + 1);
    this.variables.push(variable);
    return variable;
  }

  private *choice({ arms, otherwise }: Choice): Task {
    const end = this.newLabel("endif");
    for (const arm of arms) {
      const isLast = arm === arms.at(-1) && !otherwise;
      const next = isLast ? end : this.newLabel("else");
      yield* this.guarded(arm, "then", next);
      if (isLast) break;
      this.add(arm.body.close, { kind: "jump", label: end });
      this.add(arm.body.close, { kind: "label", label: next });
    }
    if (otherwise) yield* this.block(otherwise);
    this.add((otherwise ?? arms[arms.length - 1].body).close, { kind: "label", label: end });
  }

  private *loop(loop: Guarded): Task {
    const start = this.newLabel("while");
    const end = this.newLabel("endwhile");
    this.add(loop.keyword, { kind: "loop", label: start });
    yield* this.guarded(loop, "do", end);
    this.add(loop.body.close, { kind: "jump", label: start });
    this.add(loop.body.close, { kind: "label", label: end });
  }

  private *guarded(guarded: Guarded, bodyLabel: string, fails: string): Task {
    const { keyword, comparison } = guarded;
    const [left, right] = yield* this.sums([guarded.left, guarded.right]);
    if (right.terms.length > 1 || right.terms[0]?.sign === -1) this.moveToTemporary(keyword, right);
    const holds = this.newLabel(bodyLabel);
    this.add(keyword, { kind: "test", left, comparison, right, holds, fails });
    this.add(keyword, { kind: "label", label: holds });
    yield* this.block(guarded.body);
  }

  private *sums(expressions: readonly Expression[]): Task<Sum[]> {
    const sums: Sum[] = [];
    for (const expression of expressions) sums.push(yield* this.sum(expression));
    return sums;
  }

  private *sum(expression: Expression): Task<Sum> {
    const sum: Sum = { constant: 0, terms: [] };
    for (const { sign, term } of expression) {
      if (term.kind === "constant") {
        sum.constant = toSigned(sum.constant + sign * term.value);
      } else if (term.kind === "variable") {
        sum.terms.push({ sign, variable: this.scopes.find(term.name) });
      } else {
        yield* descend(this.call(term));
        sum.terms.push({ sign, variable: CALL_RESULT });
        this.holder = sum;
      }
    }
    return sum;
  }

  private *call(call: Call): Task {
    const { name } = call;
    this.methods.check(call);
    const args = yield* this.sums(call.args);
    // This call overwrites the result of the one before, which an outer sum may still need.
    if (this.holder && !args.includes(this.holder)) this.moveToTemporary(name, this.holder);
    this.add(name, { kind: "call", method: name.text, args });
  }

  /** Works out a sum as far as it has come, and leaves the outcome as its only term. */
  private moveToTemporary(place: Place, sum: Sum): void {
    const target = { name: "" };
    this.add(place, { kind: "assign", target, value: { ...sum } });
    sum.constant = 0;
    sum.terms = [{ sign: 1, variable: target }];
  }

  private add(place: Place, action: Action): void {
    this.steps.push({ ...action, place });
    this.holder = undefined;
  }

  /** No name of Cb has a dot, so these never clash with a method's. */
  private newLabel(purpose: string): string {
    return `.${purpose}${++this.labels}`;
  }
}

/** Checks the names of a program, and gives its methods as steps. */
export function lower(methods: readonly Method[], errors: Errors): Routine[] {
  const lowering = new Lowering(new Methods(methods, errors), errors);
  return methods.map((method) => runTask(lowering.method(method)));
}

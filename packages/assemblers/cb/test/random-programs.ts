/**
 * Random Cb programs. Each part has its text and, as the reference evaluator, a function that works
 * it out directly. They end, as loops count down and calls go only to later methods.
 */
const wrap = (value) => (value << 16) >> 16;
const CONSTANTS = [0, 1, 2, 3, -1, 15, 16, 32767, -32768, 32768, 65535];
const COMPARE = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
const METHOD_NAMES = ["main", "Main", "add", "t0", "MAIN"];

// At run time a scope is an object whose prototype is the outer scope, with a cell for each name.
const declare = (scope, name, value) => {
  scope[name] = { value };
};

class Writer {
  constructor(random, methods, index) {
    Object.assign(this, { random, methods, index });
    this.names = 2 + random(random(2) ? 6 : 90);
    this.callsLeft = random(6);
  }

  pick(items) {
    return items[this.random(items.length)];
  }

  many(least, most, make) {
    return Array.from({ length: least + this.random(most - least + 1) }, make);
  }

  call(visible) {
    const callee = this.pick(this.methods.slice(this.index + 1));
    const args = callee.parameters.map(() => this.expression(visible));
    return {
      text: `${callee.name}(${args.map(({ text }) => text).join(", ")})`,
      run: (scope) => callee.invoke(args.map((each) => each.run(scope)))[0],
    };
  }

  mayCall() {
    return this.index + 1 < this.methods.length && this.random(4) === 0 && this.callsLeft-- > 0;
  }

  term(visible) {
    if (this.mayCall()) return this.call(visible);
    if (visible.length > 0 && this.random(4) > 0) {
      const name = this.pick(visible);
      return { text: name, run: (scope) => scope[name].value };
    }
    const value = this.random(2) ? this.pick(CONSTANTS) : this.random(65536);
    return { text: String(value), run: () => wrap(value) };
  }

  expression(visible) {
    const terms = this.many(1, this.pick([1, 2, 5]), (_, n) => ({
      sign: n > 0 && this.random(2) ? -1 : 1,
      ...this.term(visible),
    }));
    return {
      text: terms
        .map(({ sign, text }, n) => (n ? `${sign > 0 ? "+" : "-"} ${text}` : text))
        .join(" "),
      run: (scope) => terms.reduce((sum, { sign, run }) => wrap(sum + sign * run(scope)), 0),
    };
  }

  declaration(visible, own) {
    const name = `${this.pick(["v", "V"])}${this.random(this.names)}`;
    if (own.includes(name)) return this.assignment(visible);
    const value = this.random(5) ? this.expression(visible) : undefined;
    own.push(name);
    visible.push(name);
    return {
      text: value ? `int ${name} = ${value.text};` : `int ${name};`,
      run: (scope) => declare(scope, name, value?.run(scope) ?? 0),
    };
  }

  assignment(visible) {
    const name = this.pick(visible);
    const [operator, kept, sign] = this.pick([
      ["=", 0, 1],
      ["+=", 1, 1],
      ["-=", 1, -1],
    ]);
    const value = this.expression(visible);
    const run = (scope) => {
      scope[name].value = wrap(kept * scope[name].value + sign * value.run(scope));
    };
    return { text: `${name} ${operator} ${value.text};`, run };
  }

  choice(visible, depth) {
    const arms = this.many(1, 3, (_, n) => {
      const [left, right] = [this.expression(visible), this.expression(visible)];
      const operator = this.pick(Object.keys(COMPARE));
      const body = this.block(visible, depth);
      const keyword = n === 0 ? "if" : this.pick(["elif", "else if"]);
      const holds = (scope) => COMPARE[operator](left.run(scope), right.run(scope));
      return {
        text: `${keyword} (${left.text} ${operator} ${right.text}) ${body.text}`,
        holds,
        body,
      };
    });
    if (this.random(2)) {
      const body = this.block(visible, depth);
      arms.push({ text: `else ${body.text}`, holds: () => true, body });
    }
    return {
      text: arms.map(({ text }) => text).join(" "),
      run: (scope) => arms.find(({ holds }) => holds(scope))?.body.run(scope),
    };
  }

  loop(visible, depth) {
    const rounds = this.random(3);
    const body = this.block(visible, depth);
    const run = (scope) => {
      let returned = null;
      for (let round = 0; round < rounds && !returned; round++) returned = body.run(scope);
      return returned;
    };
    return { text: `{ int i = ${rounds}; while (i > 0) { ${body.text} i -= 1; } }`, run };
  }

  /** Its first value depends on every variable, so that they all stay alive. */
  returned(visible) {
    const values = this.many(1, 4, () => this.expression(visible));
    const extra = this.random(3) ? [...visible] : [];
    const texts = values.map(({ text }, n) => [text, ...(n === 0 ? extra : [])].join(" + "));
    const run = (scope) => {
      const [first, ...others] = values.map((value) => value.run(scope));
      return [extra.reduce((sum, name) => wrap(sum + scope[name].value), first), ...others];
    };
    return { text: `return ${texts.join(", ")};`, run };
  }

  statement(visible, own, depth) {
    const roll = this.random(20);
    if (visible.length === 0 || roll < 10) return this.declaration(visible, own);
    if (roll < 12 && depth < 3) return this.choice(visible, depth + 1);
    if (roll < 14 && depth < 3) return this.loop(visible, depth + 1);
    if (roll === 14 && depth > 0 && this.random(2)) return this.returned(visible);
    if (!this.mayCall()) return this.assignment(visible);
    const { text, run } = this.call(visible);
    return { text: `${text};`, run: (scope) => void run(scope) };
  }

  /** Running a block gives the returned values, if it returns. */
  block(outer, depth, own = []) {
    const visible = [...outer, ...own];
    const statements = this.many(0, depth ? 4 : 6 + this.names, () =>
      this.statement(visible, own, depth),
    );
    if (depth === 0 && this.random(8)) statements.push(this.returned(visible));
    const run = (parent) => {
      const scope = Object.create(parent);
      let returned = null;
      for (const statement of statements) returned ??= statement.run(scope);
      return returned;
    };
    return { text: `{\n${statements.map(({ text }) => text).join("\n")}\n}`, run };
  }
}

/** A program's source, and its `main` as a function from arguments to the returned values. */
export function randomProgram(random) {
  const methods = METHOD_NAMES.slice(0, 1 + random(METHOD_NAMES.length)).map((name) => ({
    name,
    parameters: Array.from({ length: random(5) }, (_, n) => `v${n}`),
  }));
  const texts = methods.map((method, index) => {
    const { name, parameters } = method;
    const body = new Writer(random, methods, index).block([], 0, [...parameters]);
    method.invoke = (args) => {
      const scope = {};
      for (const [n, parameter] of parameters.entries()) declare(scope, parameter, args[n]);
      return body.run(scope) ?? [0];
    };
    return `int ${name}(${parameters.map((each) => `int ${each}`).join(", ")}) ${body.text}\n`;
  });
  return { source: (random(2) ? texts : texts.reverse()).join(""), main: methods[0].invoke };
}

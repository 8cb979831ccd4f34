import { numberParser } from "@scrapyard/asm";
import { didYouMean, findLookalike } from "@scrapyard/text";
import { type Document, isAlias, isMap, isScalar, isSeq, type ParsedNode, visit } from "yaml";
import { LIMITS } from "./limits.ts";
import type { Report, Span } from "./report.ts";

const parseNumber = numberParser({ binary: true, plus: true });
const QUOTE_IT = "put the value in quotes";

/** What the values of one description share. */
interface Reading {
  readonly report: Report;
  /** Each alias with the node that it stands for. */
  readonly targets: ReadonlyMap<unknown, ParsedNode | undefined>;
  aliasesFollowed: number;
}

/** A key of a mapping, with its value. */
export interface Entry {
  readonly name: string;
  readonly key: Value;
  readonly value: Value;
}

/** A value in a description. Asked for what it is not, it reports that and gives undefined. */
export class Value implements Span {
  readonly report: Report;
  readonly start: number;
  readonly end: number;
  /** What messages call it. */
  readonly what: string;
  private readonly reading: Reading;
  private readonly node: ParsedNode | undefined;

  static root(document: Document.Parsed, report: Report): Value {
    const anchors = new Map<string, ParsedNode>();
    const targets = new Map<unknown, ParsedNode | undefined>();
    visit(document, {
      Node(_, node) {
        if (isAlias(node)) targets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node as ParsedNode);
      },
    });
    return new Value({ report, targets, aliasesFollowed: 0 }, document.contents, "a CPU file", 0);
  }

  private constructor(reading: Reading, written: ParsedNode | null, what: string, near: number) {
    this.reading = reading;
    this.report = reading.report;
    this.what = what;
    [this.start, this.end] = written?.range ?? [near, near];
    this.node = this.resolve(written ?? undefined);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  get isMapping(): boolean {
    return isMap(this.node);
  }

  /** Whether nothing is written, not even a pair of quotes. */
  get isEmpty(): boolean {
    const { node } = this;
    return !node || (isScalar(node) && node.type === "PLAIN" && node.source === "");
  }

  /** Whether it is written after `>`, so that YAML joins its lines. */
  get isFolded(): boolean {
    return isScalar(this.node) && this.node.type === "BLOCK_FOLDED";
  }

  error(message: string): undefined {
    return this.report.error(this, message);
  }

  text(maxLength: number = LIMITS.characters): string | undefined {
    const { node, what, report } = this;
    if (report.isClosed(this)) return undefined;
    if (this.isEmpty) {
      const cause = `YAML reads # as the start of a comment; ${QUOTE_IT}`;
      return this.error(`${what} has no value${this.comment() ? `: ${cause}` : ""}`);
    }
    if (!isScalar(node)) {
      const kind = this.isList ? "a list" : "a mapping";
      const hasDashes = isSeq(node) && !node.flow;
      const cure = hasDashes ? "for several lines, put | after the colon, and no dashes" : QUOTE_IT;
      return this.error(`${what} must be text, but YAML reads this as ${kind}; ${cure}`);
    }
    if (node.source.length <= maxLength) return node.source;
    return this.error(`${what} is too long: the limit is ${maxLength} characters`);
  }

  /** Text in which `#5` is more likely an operand than a comment. */
  assembly(maxLength?: number): string | undefined {
    const comment = this.comment();
    if (!comment || !/^#[^\s#]/.test(comment.text)) return this.text(maxLength);
    // Curly quotes are no quotes to YAML.
    const lookalike = findLookalike(this.report.text.charAt(this.start));
    if (lookalike) return this.report.lastError(this, lookalike.message);
    return this.report.lastError(
      comment,
      `YAML reads "${comment.text}" as a comment; ${QUOTE_IT}, or a space after the # of a real comment`,
    );
  }

  number(min: number, max: number): number | undefined {
    const text = this.text()?.replace(/(?<=\w)_(?=\w)/g, "");
    if (text === undefined) return undefined;
    if (/^[-+]?0\d+$/.test(text)) {
      return this.error(
        `"${text}" has a leading 0; write 0b before bits, and 0x before hex digits`,
      );
    }
    const number = parseNumber(text) ?? Number.NaN;
    if (number >= min && number <= max) return number;
    return this.error(`${this.what} must be a whole number from ${min} to ${max}, not "${text}"`);
  }

  oneOf<Choice extends string>(choices: readonly Choice[]): Choice | undefined {
    const text = this.text();
    if (text === undefined) return undefined;
    const hint = didYouMean(text, choices);
    return (
      choices.find((choice) => choice === text) ??
      this.error(`${this.what} must be one of ${choices.join(", ")}, not "${text}"${hint}`)
    );
  }

  boolean(): boolean | undefined {
    const text = this.text();
    if (text === undefined) return undefined;
    if (/^(true|yes|false|no)$/i.test(text)) return /^[ty]/i.test(text);
    return this.error(`${this.what} must be true or false, not "${text}"`);
  }

  /** The items of a list. One value by itself is a list too. */
  items(limit: number, what = `an item of ${this.what}`): Value[] {
    const { node } = this;
    if (this.isEmpty) return [];
    if (isScalar(node)) return [this];
    if (!isSeq(node)) {
      return this.error(`${this.what} must be a list: start each item with a dash`) ?? [];
    }
    if (node.items.length > limit)
      this.error(`${this.what} has too many items: the limit is ${limit}`);
    return node.items.slice(0, limit).map((item) => this.child(item, what, this.start));
  }

  /** The entries of a mapping whose keys are the user's own. */
  entries(limit: number): Entry[] {
    const { node, report } = this;
    if (this.isEmpty) return [];
    if (!isMap(node)) {
      return this.error(`${this.what} must be a mapping, with "key: value" on each line`) ?? [];
    }
    if (node.items.length > limit)
      this.error(`${this.what} has too many keys: the limit is ${limit}`);
    const entries = new Map<string, Entry>();
    for (const pair of node.items.slice(0, limit)) {
      const key = this.child(pair.key, "a key", this.start);
      const name = isScalar(key.node) ? key.node.source : key.text();
      if (name === undefined) continue;
      const earlier = entries.get(name)?.key;
      if (earlier)
        key.error(`"${name}" is already given on line ${report.lineAt(earlier.start).number}`);
      else entries.set(name, { name, key, value: this.child(pair.value, `"${name}"`, key.end) });
    }
    return [...entries.values()];
  }

  /** The values of a mapping that has only these keys, and all of those that are `needed`. */
  fields<Key extends string>(
    keys: readonly Key[],
    needed: readonly Key[] = [],
  ): Partial<Record<Key, Value>> {
    const fields: Partial<Record<Key, Value>> = {};
    const hints: string[] = [];
    for (const { name, key, value } of this.entries(LIMITS.names)) {
      const known = keys.find((each) => each === name);
      if (known) {
        fields[known] = value;
        continue;
      }
      let hint = didYouMean(name, keys) || `; it takes ${keys.join(", ")}`;
      if (/^\w+:\S/.test(name)) hint = "; YAML needs a space after the colon";
      else if (key.end === value.start)
        hint = `; if it belongs to the text before the comma, ${QUOTE_IT}`;
      hints.push(hint);
      key.error(`${this.what} has no key "${name}"${hint}`);
    }
    const missing = needed.filter((key) => !fields[key] && !hints.join().includes(`"${key}"`));
    if (missing.length > 0) {
      this.error(`${this.what} needs ${missing.map((key) => `"${key}"`).join(" and ")}`);
    }
    return fields;
  }

  /** Where some characters of {@link text} are in the file, whatever its quotes and indentation. */
  part(index: number, length: number): Span {
    const { node, report } = this;
    if (!isScalar(node)) return this;
    const [first, last] = node.range;
    let start = first + Number(node.type !== "PLAIN");
    if (node.type?.startsWith("BLOCK")) start = report.lineAt(first).end;
    let next = start;
    for (const character of node.source.slice(0, index + 1).replace(/\s/g, "")) {
      const found = report.text.indexOf(character, next);
      if (found < 0 || found >= last) break;
      [start, next] = [found, found + 1];
    }
    if (!/\S/.test(node.source.charAt(index))) start = next;
    return { start, end: start + length };
  }

  private child(node: ParsedNode | null, what: string, near: number): Value {
    return new Value(this.reading, node, what, near);
  }

  /** The comment that follows a value without quotes on its line. */
  private comment(): (Span & { readonly text: string }) | undefined {
    const { node, report } = this;
    if (!isScalar(node) || node.type !== "PLAIN") return undefined;
    const { end } = report.lineAt(this.end);
    const text = report.text.slice(this.end, end).trimStart();
    return text.startsWith("#") ? { start: end - text.length, end, text } : undefined;
  }

  private resolve(node: ParsedNode | undefined): ParsedNode | undefined {
    const { reading, report } = this;
    if (node?.tag) {
      const start = report.text.lastIndexOf("!", this.start);
      const message = `YAML reads a value that starts with ! as a tag; ${QUOTE_IT}`;
      return report.lastError({ start, end: this.end }, message);
    }
    if (!isAlias(node)) return node;
    if (++reading.aliasesFollowed > LIMITS.aliases) {
      return report.lastError(this, `there are too many aliases: the limit is ${LIMITS.aliases}`);
    }
    return (
      reading.targets.get(node) ??
      report.lastError(this, `YAML reads a value that starts with * as an alias; ${QUOTE_IT}`)
    );
  }
}

import { findLookalike } from "@scrapyard/text";
import { Composer, CST, type Document, Lexer, Parser, type YAMLError } from "yaml";
import { LIMITS } from "./limits.ts";
import type { Report, Span } from "./report.ts";

/** A line with one of the keys whose value is free text. */
const TEXT_LINE =
  /^[ -]*(?:syntax|pattern|meaning|help|expansion|halt|comment|name|summary|credit|before|after|definitions): +(?![ "']|[|>][-+\d]*(?: |$))/;
const SPECIAL_START = /^(?:[[\]{},@`%&*!|>]|[-?](?= ))/;
const COLON = /:(?= |$)/;
/** One wrong value can hide the next from YAML. */
const ATTEMPTS = 4;

const PLAINER: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "YAML takes no tab at the start of a line; indent with spaces",
  BAD_INDENT: "this line is not indented like the others of its list, or a bracket above is open",
  BAD_DQ_ESCAPE: "between double quotes, YAML reads \\ as an escape; use single quotes",
};

/** Gives up early on text that is hopeless, or nested too deeply for the recursive composer. */
function readTokens(text: string, report: Report): CST.Token[] | undefined {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let errors = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      tokens.push(token);
      if (token.type === "error" && ++errors === LIMITS.messages) return tokens;
    }
    const tooDeep = parser.stack.filter(CST.isCollection).at(LIMITS.depth);
    if (tooDeep) {
      const message = `lists and mappings are nested too deeply: the limit is ${LIMITS.depth}`;
      return report.error({ start: tooDeep.offset, end: tooDeep.offset }, message);
    }
  }
  return [...tokens, ...parser.end()];
}

function compose(text: string, report: Report): Document.Parsed | undefined {
  const tokens = readTokens(text, report);
  if (!tokens) return undefined;
  // With this schema every value stays text, so 0101 keeps its zeros and `no` is no boolean.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false });
  const [document, second] = composer.compose(tokens, true, text.length);
  if (second) {
    const [start] = second.range;
    report.error({ start, end: start }, "a second document starts here; a file holds one CPU");
  }
  return document;
}

/** Reports the value on an error's line if it only lacks quotes, and returns where it is. */
function findUnquoted(report: Report, offset: number): Span | undefined {
  const line = report.lineAt(offset);
  const head = report.isClosed(line) ? undefined : TEXT_LINE.exec(line.text)?.[0];
  if (head === undefined) return undefined;
  const value = line.text.slice(head.length).split(" # ")[0].trimEnd();
  const sign = SPECIAL_START.exec(value)?.[0];
  if (!sign && !COLON.test(value)) return undefined;
  const start = line.start + head.length;
  const cause = sign ? `a value that starts with ${sign}` : "a colon before a space";
  report.lastError(
    { start, end: start + value.length },
    `YAML has its own use for ${cause}; put the value in quotes: '${value.replaceAll("'", "''")}'`,
  );
  return { start, end: line.end };
}

function reportError(report: Report, { code, message, pos: [start, end] }: YAMLError): void {
  const line = report.lineAt(start);
  const lookalike = findLookalike(line.text);
  const isCramped = /^[ -]*\w+:\S/.test(line.text);
  const plain =
    lookalike?.message ?? (isCramped ? "YAML needs a space after the colon" : PLAINER[code]);
  report.lastError(
    { start, end },
    plain ??
      `this is not YAML: ${message}; check the indentation, and put text with signs in quotes`,
  );
}

/** The YAML of a description, unless it is too broken to read on. Offsets are those of `report.text`. */
export function parseYaml(report: Report): Document.Parsed | undefined {
  let { text } = report;
  for (let attempt = 1; ; attempt++) {
    const document = compose(text, report);
    if (!document || document.errors.length === 0) return document;
    const errors = document.errors.slice(0, LIMITS.messages);
    const unquoted = errors.flatMap(({ pos }) => findUnquoted(report, pos[0]) ?? []);
    if (unquoted.length === 0 || attempt === ATTEMPTS || errors.length === LIMITS.messages) {
      // A tab also throws out the indentation of the lines after it.
      const tabs = errors.filter(({ code }) => code === "TAB_AS_INDENT");
      for (const error of tabs.length > 0 ? tabs : errors) reportError(report, error);
      return undefined;
    }
    // Blotted out, so that the rest of the file can be checked in the same pass.
    for (const { start, end } of unquoted) {
      text = text.slice(0, start) + "x".repeat(end - start) + text.slice(end);
    }
  }
}

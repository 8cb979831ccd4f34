import {
  type Assembler,
  type Assembly,
  defineAssembler,
  emitInstruction,
  expectOperands,
  type Fragment,
  type Keyword,
  SourceError,
  type Statement,
  type Token,
  WORD_RANGE,
} from "@scrapyard/asm";
import { cr16 } from "@scrapyard/cpu-cr16";
import { DEFINE, Defines } from "./defines.ts";
import { References, SHORT_FORMS } from "./references.ts";
import { ADVICE, SIGNED_BINARY, SYNTAX } from "./syntax.ts";

const KEYWORDS: readonly Keyword[] = [
  DEFINE,
  { name: "NOP", usage: "NOP", help: "OR r0 r0, so it does write the flags" },
  { name: "MOV", usage: "MOV rdest .label", help: "MOVIL and MOVIU with the label's address" },
  {
    name: "JUC",
    usage: "JUC .label$reg",
    help: "As for every J: a branch if the label is near; otherwise loads reg and jumps through it",
  },
  {
    name: "CALL",
    usage: "CALL .label$reg",
    help: "CALLD if the label is near; otherwise loads reg and calls through it",
  },
];

const NOP = cr16.instructions.encode("OR");

const OPTIONS = { keywords: KEYWORDS, unextended: ["MOVIL", "MOVIU"] };
const STARTS_AS_VALUE = /^(?:[\d'(]|[-+~].)/;

/** Whether an operand is an address: `.name`, `.name$reg` or `.name+2`, but not `.end-.start`. */
function isReference(assembly: Assembly, token: Token): boolean {
  if (!token.text.includes(".")) return false;
  if (SYNTAX.name.test(token.text) && token.text.includes("$")) return true;
  return assembly.isLabel(token) || assembly.expression(token).addresses === 1;
}

function assembleReference(references: References, statement: Statement, label: Token): void {
  const { text } = statement.mnemonic;
  if (text === "MOV") {
    expectOperands(statement, 2, "MOV rdest .label");
    references.move(statement);
  } else if (Object.hasOwn(SHORT_FORMS, text)) {
    expectOperands(statement, 1, `${text} .label$reg`);
    references.jump(statement);
  } else {
    throw new SourceError(
      label,
      `${text} takes no label; only MOV, CALL and the J instructions do`,
    );
  }
}

function isData({ symbols }: Assembly, { text }: Token): boolean {
  if (SYNTAX.parseNumber(text) !== undefined || symbols.find(text)) return true;
  return STARTS_AS_VALUE.test(text) && !SIGNED_BINARY.test(text);
}

/** Any statement but a define or a label. */
function assembleStatement(assembly: Assembly, references: References, statement: Statement): void {
  const { mnemonic, operands } = statement;
  const binary = operands.find(({ text }) => SIGNED_BINARY.test(text));
  if (binary) throw new SourceError(binary, `expected a number, not "${binary.text}"`);
  const isInstruction = cr16.instructions.forms(mnemonic.text)[0]?.mnemonic === mnemonic.text;
  const label = isInstruction && operands.find((token) => isReference(assembly, token));
  if (!isInstruction && isData(assembly, mnemonic)) {
    expectOperands(statement, 0, "one data word on each line");
    const word = assembly.number(mnemonic, WORD_RANGE, "a data word");
    assembly.emit(mnemonic, 1, () => [word]);
  } else if (mnemonic.text === "NOP") {
    expectOperands(statement, 0, "NOP");
    assembly.emit(mnemonic, 1, () => NOP);
  } else if (label) {
    assembleReference(references, statement, label);
  } else {
    emitInstruction(assembly, statement, OPTIONS);
  }
}

function translate(assembly: Assembly): void {
  const defines = new Defines(assembly);
  const references = new References(assembly);
  const labels: Fragment[] = [];
  const handle = (statement: Statement): void => {
    const { mnemonic, operands } = statement;
    if (!SYNTAX.name.test(mnemonic.text)) {
      assembleStatement(assembly, references, statement);
      return;
    }
    labels.push(assembly.label(mnemonic));
    // With operands, it is a misspelt directive, or else a label in the wrong place.
    if (operands.length > 0 && !/^([A-Z]+$|\.)/.test(operands[0].text))
      emitInstruction(assembly, statement);
    expectOperands(statement, 0, "a label alone on its line");
  };
  assembly.forEachStatement(handle, (line) => defines.tokensOf(line));
  references.shorten();
  // A line that failed may have been the one to use a label.
  if (assembly.diagnostics.failed) return;
  const used = references.usedPlaces();
  for (const label of labels) {
    const { token } = label;
    if (!used.has(label)) assembly.diagnostics.warn(token, `"${token.text}" is never used`);
  }
}

/** The CR16 assembler. It gives the original's words, its choice of short and long jumps included. */
export const cr16Assembler: Assembler = defineAssembler({
  cpu: cr16,
  syntax: SYNTAX,
  keywords: KEYWORDS,
  advice: ADVICE,
  translate,
});

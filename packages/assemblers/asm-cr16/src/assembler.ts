import {
  type Assembler,
  type Assembly,
  defineAssembler,
  emitInstruction,
  expectOperands,
  type Keyword,
  SourceError,
  type Statement,
  type Token,
  WORD_RANGE,
} from "@scrapyard/asm";
import { cr16 } from "@scrapyard/cpu-cr16";
import { DEFINE, Defines, isDefine } from "./defines.ts";
import { References, SHORT_FORMS } from "./references.ts";
import { foreignHabitIn, SYNTAX } from "./syntax.ts";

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

function isLabel({ text }: Token): boolean {
  return SYNTAX.name.test(text);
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

/** Any statement but a define or a label. */
function assembleStatement(assembly: Assembly, references: References, statement: Statement): void {
  const { mnemonic, operands } = statement;
  const label = operands.find(isLabel);
  if (SYNTAX.parseNumber(mnemonic.text) !== undefined) {
    expectOperands(statement, 0, "one data word on each line");
    const word = assembly.number(mnemonic, WORD_RANGE, "a data word");
    assembly.emit(mnemonic, 1, () => [word]);
  } else if (mnemonic.text === "NOP") {
    expectOperands(statement, 0, "NOP");
    assembly.emit(mnemonic, 1, () => NOP);
  } else if (label && cr16.instructions.forms(mnemonic.text)[0]?.mnemonic === mnemonic.text) {
    assembleReference(references, statement, label);
  } else {
    emitInstruction(assembly, statement, { keywords: KEYWORDS });
  }
}

function translate(assembly: Assembly): void {
  const defines = new Defines(assembly);
  const references = new References(assembly);
  const labels: Token[] = [];
  assembly.forEachStatement((written) => {
    const statement = isDefine(written) ? undefined : defines.expand(written);
    if (!statement) return;
    try {
      if (isLabel(statement.mnemonic)) {
        labels.push(assembly.label(statement.mnemonic).token);
        expectOperands(statement, 0, "a label alone on its line");
      } else {
        assembleStatement(assembly, references, statement);
      }
    } catch (error) {
      throw foreignHabitIn(statement) ?? error;
    }
  });
  references.shorten();
  // A line that failed may have been the one to use a label.
  if (assembly.diagnostics.failed) return;
  for (const label of labels) {
    if (!references.isUsed(label))
      assembly.diagnostics.warn(label, `"${label.text}" is never used`);
  }
}

/** The CR16 assembler. It gives the original's words, its choice of short and long jumps included. */
export const cr16Assembler: Assembler = defineAssembler({
  cpu: cr16,
  syntax: SYNTAX,
  keywords: KEYWORDS,
  translate,
});

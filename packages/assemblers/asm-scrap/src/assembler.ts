import {
  type Assembler,
  type Assembly,
  COMMON_SYNTAX,
  defineAssembler,
  emitInstruction,
  findPseudo,
  SourceError,
  type Statement,
  tokenize,
} from "@scrapyard/asm";
import { scrap } from "@scrapyard/cpu-scrap";
import { ADVICE } from "./advice.ts";
import { CALLS } from "./calls.ts";
import { DATA_MOVES } from "./data-moves.ts";
import { JUMPS } from "./jumps.ts";
import { tableLabel } from "./page-zero.ts";
import {
  DEFAULT_SCRATCH,
  SCRATCH_DIRECTIVE,
  type ScratchRegisters,
  Translation,
} from "./translation.ts";

const PSEUDOS = [...JUMPS, ...CALLS, ...DATA_MOVES, SCRATCH_DIRECTIVE];

function isMnemonic(text: string): boolean {
  const isPseudo = PSEUDOS.some(({ name }) => name === text.toLowerCase());
  return isPseudo || scrap.instructions.forms(text).length > 0;
}

function translateStatement(translation: Translation, statement: Statement): void {
  const { assembly } = translation;
  const { mnemonic, operands } = statement;
  const isDotted = mnemonic.text.startsWith(".");
  const label = isDotted && tableLabel(tokenize(mnemonic.source, assembly.syntax));
  const pseudo = findPseudo(assembly, statement, PSEUDOS);
  if (label) {
    assembly.label(label);
  } else if (pseudo) {
    pseudo.assemble(translation, statement);
  } else if (isDotted && isMnemonic(operands[0]?.text ?? "")) {
    throw new SourceError(operands[0], `the label ${mnemonic.text} must stand alone on its line`);
  } else {
    emitInstruction(assembly, statement, { keywords: PSEUDOS });
  }
}

/** A SCRAP assembler whose label jumps use other scratch registers than r13 and r14. */
export function createScrapAssembler(scratch: ScratchRegisters): Assembler {
  if (
    ![scratch.rx, scratch.ry].every(
      (number) => Number.isInteger(number) && number >= 0 && number < 16,
    )
  ) {
    throw new RangeError(`scratch registers must be 0 to 15, not ${scratch.rx} and ${scratch.ry}`);
  }
  return defineAssembler({
    cpu: scrap,
    syntax: {
      ...COMMON_SYNTAX,
      comment: /\/\//,
      token: /[^\s,:]+:?|:/g,
      dotLabels: true,
      oneLabelPerLine: true,
      caseSensitiveLabels: false,
    },
    keywords: PSEUDOS,
    advice: ADVICE,
    translate(assembly: Assembly): void {
      const translation = new Translation(assembly, scratch);
      assembly.forEachStatement((statement) => translateStatement(translation, statement));
      translation.pageZero.finish();
    },
  });
}

/** The SCRAP assembler: the reference dialect with its jump table, and the extensions. */
export const scrapAssembler: Assembler = createScrapAssembler(DEFAULT_SCRATCH);

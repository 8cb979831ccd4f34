import { type Assembler, defineAssembler } from "@scrapyard/asm";
import { schwap } from "@scrapyard/cpu-schwap";
import { SYNTAX } from "./syntax.ts";
import { KEYWORDS, Translation } from "./translation.ts";

/** The Schwap assembler: pseudo-instructions, `@` groups, jumps of any length and `loc = data`. */
export const schwapAssembler: Assembler = defineAssembler({
  cpu: schwap,
  syntax: SYNTAX,
  keywords: KEYWORDS,
  translate: (assembly) => new Translation(assembly).run(),
});

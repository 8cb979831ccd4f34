import { type Assembler, defineAssembler } from "@scrapyard/asm";
import { schwap } from "@scrapyard/cpu-schwap";
import { PSEUDOS } from "./pseudos.ts";
import { SYNTAX } from "./syntax.ts";
import { Translation } from "./translation.ts";

/** The Schwap assembler: pseudo-instructions, `@` groups, jumps of any length and `loc = data`. */
export const schwapAssembler: Assembler = defineAssembler({
  cpu: schwap,
  syntax: SYNTAX,
  keywords: PSEUDOS,
  advice: { halt: "sudo 0", nop: "nop" },
  translate: (assembly) => new Translation(assembly).run(),
});

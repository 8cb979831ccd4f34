// Assembles standard input for the ISA in the first argument, and prints the milliseconds taken.
// It is plain JavaScript in a process of its own, so that nothing has warmed the assembler up.
import { readFileSync } from "node:fs";
import { assembleOrThrow } from "@scrapyard/asm";
import { loadSystem } from "@scrapyard/machines";

const { assembler } = await loadSystem(process.argv[2]);
const source = readFileSync(0, "utf8");
const start = performance.now();
assembleOrThrow(assembler, source);
console.log(performance.now() - start);

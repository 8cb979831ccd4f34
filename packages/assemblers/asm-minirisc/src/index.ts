export { miniriscAssembler } from "./assembler.ts";

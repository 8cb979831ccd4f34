export { jahsAssembler } from "./assembler.ts";

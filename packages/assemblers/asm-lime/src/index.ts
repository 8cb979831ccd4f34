export { limeAssembler } from "./assembler.ts";

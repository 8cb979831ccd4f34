export { acc3tAssembler } from "./assembler.ts";
export { formatCoe } from "./coe.ts";

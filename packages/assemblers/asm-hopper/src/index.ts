export { formatAddressedBinary } from "./addressed-binary.ts";
export { hopperAssembler } from "./assembler.ts";

export { Alu } from "./alu.ts";

export { type Description, readDescription } from "./description.ts";
export { LIMITS as DESCRIPTION_LIMITS } from "./limits.ts";

export { system as FSS_SYSTEM } from "../index.ts";
export { FssBoard } from "./board.ts";
export { FSS_FIRMWARE } from "./firmware.ts";

export { FssBoard } from "./board.ts";

import { expose, proxy } from "comlink";
import { createEmulator } from "./emulator.ts";

const start = async (isa: string) => proxy(await createEmulator(isa));
export type Start = typeof start;

expose(start);

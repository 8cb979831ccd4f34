export { AddressDecoder, type AddressRange } from "./address-decoder.ts";
export { Clock } from "./clock.ts";
export { Scheduler, type Timer } from "./scheduler.ts";
export { BusConflictError, TriStateBus } from "./tri-state-bus.ts";
export { binaryWord, bitField, hexWord, signExtend, toSigned, toWord } from "./words.ts";

export { DualPortRam, type PortAccess, Ram, SyncRam } from "./ram.ts";
export {
  BankedRegisterFile,
  type BankLayout,
  RegisterFile,
  type RegisterFileOptions,
} from "./register-file.ts";
export { createStorage, type Storage, writeWord } from "./storage.ts";

import { DONE, defineControlUnit } from "@scrapyard/fsm-control";
import { decode } from "./decoder.ts";
import { ADDRESS, ALU_OP, FLAGS_FROM, QUEUE, SIGNALS, STORE, TARGET } from "./signals.ts";

const PUSH = { stackStep: 1, aluOp: ALU_OP.SUB, addressFrom: ADDRESS.I_B } as const;
const POP = { stackStep: 1, aluOp: ALU_OP.ADD, addressFrom: ADDRESS.alu } as const;
const DISPLACE = { pcEnable: 1, I_ADDRESS_SELECT: 1, I_ADDRESS_SELECT_DISPLACE: 1 } as const;

/** The eighteen states of the team's final hardware, in the order of their numbers. */
export const control = defineControlUnit({
  signals: SIGNALS,
  inputBits: 9,
  decode,
  start: "FETCH",
  states: {
    FETCH: {
      help: "The word, which the last clock read, is saved; a queued write lands",
      raise: { irLoad: 1, queueLand: 1 },
      next: "DECODE",
    },
    DECODE: {
      help: "pc counts up, and the condition is tested; LPC and LSF queue their result",
      raise: { pcEnable: 1 },
      rules: [
        { when: { instruction: "ALU" }, next: "EXECUTE_ALU" },
        { when: { instruction: ["MOV", "MOVIL", "MOVIU"] }, next: "EXECUTE_MOV" },
        { when: { instruction: "J", taken: true }, next: "EXECUTE_J_COND" },
        {
          when: { instruction: "B", taken: true },
          raise: { targetFrom: TARGET.displacedPc },
          next: "DISABLE_PC_FETCH_WAIT",
        },
        { when: { instruction: "CALL" }, next: "EXECUTE_CALL" },
        { when: { instruction: "CALLD" }, next: "EXECUTE_CALLD" },
        { when: { instruction: "RET" }, next: "EXECUTE_RET" },
        { when: { instruction: "SSF" }, next: "EXECUTE_SSF" },
        { when: { instruction: "PUSH" }, next: "EXECUTE_PUSH" },
        { when: { instruction: "POP" }, next: "EXECUTE_POP" },
        { when: { instruction: ["LOAD", "LOADX"] }, next: "EXECUTE_LOAD" },
        { when: { instruction: ["STORE", "STOREX"] }, next: "EXECUTE_STORE" },
        { when: { instruction: "LPC" }, raise: { queueFrom: QUEUE.pc } },
        { when: { instruction: "LSF" }, raise: { queueFrom: QUEUE.flags } },
      ],
      next: "FETCH_WAIT",
    },
    EXECUTE_ALU: {
      help: "The flags are set, and the result is queued",
      raise: {
        aluOp: { input: "operation" },
        operand: { input: "operand" },
        flagsFrom: FLAGS_FROM.alu,
      },
      rules: [{ when: { compare: false }, raise: { queueFrom: QUEUE.alu } }],
      next: DONE,
    },
    EXECUTE_MOV: {
      help: "The value is queued, bypassing the ALU",
      rules: [
        { when: { instruction: "MOV" }, raise: { queueFrom: QUEUE.rsrc } },
        { when: { instruction: "MOVIL" }, raise: { queueFrom: QUEUE.lowByte } },
        { when: { instruction: "MOVIU" }, raise: { queueFrom: QUEUE.highByte } },
      ],
      next: DONE,
    },
    EXECUTE_J_COND: {
      help: "rsrc becomes the target",
      raise: { targetFrom: TARGET.rsrc },
      next: "DISABLE_PC_FETCH_WAIT",
    },
    EXECUTE_CALL: {
      help: "pc is pushed, and rsrc becomes the target",
      raise: { ...PUSH, storeFrom: STORE.pc, targetFrom: TARGET.rsrc },
      next: "DISABLE_PC_FETCH_WAIT",
    },
    EXECUTE_CALLD: {
      help: "pc is pushed, and adds the displacement",
      raise: { ...PUSH, storeFrom: STORE.pc, ...DISPLACE },
      next: "FETCH_WAIT",
    },
    EXECUTE_RET: {
      help: "rsp counts up, and memory reads there",
      raise: POP,
      next: "EXECUTE_RET_SET_PC",
    },
    EXECUTE_RET_SET_PC: {
      help: "The word becomes the target",
      raise: { targetFrom: TARGET.data },
      next: "DISABLE_PC_FETCH_WAIT",
    },
    EXECUTE_SSF: { help: "The flags take rsrc", raise: { flagsFrom: FLAGS_FROM.rsrc }, next: DONE },
    EXECUTE_PUSH: {
      help: "rsrc is stored at rsp, which counts down",
      raise: { ...PUSH, storeFrom: STORE.rsrc },
      next: "FETCH_WAIT",
    },
    EXECUTE_POP: {
      help: "rsp counts up, and memory reads there",
      raise: POP,
      next: "EXECUTE_POP_REGFILE",
    },
    EXECUTE_POP_REGFILE: {
      help: "The word is queued",
      raise: { queueFrom: QUEUE.data },
      next: DONE,
    },
    EXECUTE_LOAD: {
      help: "Main or external memory reads at rsrc",
      rules: [
        { when: { instruction: "LOAD" }, raise: { addressFrom: ADDRESS.rsrc } },
        { when: { instruction: "LOADX" }, raise: { extRead: 1 } },
      ],
      next: "EXECUTE_LOAD_REGFILE",
    },
    EXECUTE_LOAD_REGFILE: {
      help: "The word is queued",
      rules: [
        { when: { instruction: "LOAD" }, raise: { queueFrom: QUEUE.data } },
        { when: { instruction: "LOADX" }, raise: { queueFrom: QUEUE.extData } },
      ],
      next: DONE,
    },
    EXECUTE_STORE: {
      help: "Main or external memory stores rsrc at rdest",
      rules: [
        {
          when: { instruction: "STORE" },
          raise: { addressFrom: ADDRESS.I_B, storeFrom: STORE.rsrc },
        },
        { when: { instruction: "STOREX" }, raise: { addressFrom: ADDRESS.zero, extWrite: 1 } },
      ],
      next: "FETCH_WAIT",
    },
    DISABLE_PC_FETCH_WAIT: {
      help: "pc goes to the target: it loads it, or for a branch adds the displacement",
      raise: { pcEnable: 1, I_ADDRESS_SELECT: 1 },
      rules: [{ when: { instruction: "B" }, raise: { I_ADDRESS_SELECT_DISPLACE: 1 } }],
      next: "FETCH_WAIT",
    },
    FETCH_WAIT: {
      help: "Memory reads the next instruction; a queued write lands",
      raise: { queueLand: 1 },
      next: DONE,
    },
  },
});

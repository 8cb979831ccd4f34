import { type CpuState, linearMemory, type MemoryMap, type Register } from "@scrapyard/cpu";
import { IDLE } from "@scrapyard/fsm-control";

/** Where a program starts. The words below it are the kernel's. */
const USER_ORIGIN = 4096;

export const memory: MemoryMap = linearMemory({ words: 0x10000, origin: USER_ORIGIN });

const FIXED_NAMES = ["z0", "a0", "a1", "pc", "sp", "ra", "s0", "s1", "t0", "t1", "t2", "t3"];
const WINDOW_NAMES = ["h0", "h1", "h2", "h3"];
export const REGISTER_NAMES: readonly string[] = [...FIXED_NAMES, ...WINDOW_NAMES];

/** Twelve registers are fixed, and four are a window on one group. */
export const BANKS = { fixed: FIXED_NAMES.length, window: WINDOW_NAMES.length } as const;
const GROUPS = 16;

/** The two groups that are not plain registers. */
export const GROUP = { CONSTANTS: 10, PORTS: 11 } as const;
const CONSTANTS = Uint16Array.of(1, 0xffff, 42, 1337);

const slotOfGroup = (group: number): number => BANKS.fixed + group * BANKS.window;
const PAST_GROUPS = slotOfGroup(GROUPS);

/** Slots of the state's registers. The fixed registers come first, and then the groups. */
export const SLOT = {
  Z0: 0,
  PC: 3,
  CONSTANTS: slotOfGroup(GROUP.CONSTANTS),
  /** Each device has two slots from here on: its port number, and its input. */
  PORTS: slotOfGroup(GROUP.PORTS),
  /** Each device has one slot from here on. */
  OUTPUTS: PAST_GROUPS,
  GROUP: PAST_GROUPS + 2,
  KERNEL: PAST_GROUPS + 3,
  USER_PC: PAST_GROUPS + 4,
} as const;

const DEVICES: readonly number[] = [0, 1];

/** The slot that reading a device's data register gives. Its port number is in the slot before. */
export function inputSlot(device: number): number {
  return SLOT.PORTS + 2 * device + 1;
}

/** A write to this slot is lost, as it lies past the registers that have a name. */
const NOWHERE = SLOT.USER_PC + 1;
export const SLOTS: number = NOWHERE + 1;

/** Where a write to each slot lands: a constant's nowhere, and an input's in its device's output. */
export const WRITE_TARGETS: Uint8Array = Uint8Array.from({ length: PAST_GROUPS }, (_, slot) => {
  if (slot >= SLOT.CONSTANTS && slot < SLOT.PORTS) return NOWHERE;
  const device = DEVICES.findIndex((each) => inputSlot(each) === slot);
  return device < 0 ? slot : SLOT.OUTPUTS + device;
});

const TRAITS: Readonly<Record<string, Partial<Register>>> = {
  z0: {
    help: "Holds a write until its instruction ends; 0 between instructions",
    read: ({ phase, registers }) => (phase === IDLE ? 0 : registers[SLOT.Z0]),
  },
  a0: { help: "The assembler's temporary for @, bge and ble" },
  a1: { help: "The assembler's temporary for far jumps" },
  pc: { role: "pc", reset: USER_ORIGIN, help: "Register 3: a write to it jumps" },
  sp: { reset: 0xffff, help: "Points at the top item of the stack, which grows down" },
  ra: { help: "The return address" },
};

function groupRegisters(group: number): Register[] {
  if (group === GROUP.CONSTANTS) return [];
  const all = WINDOW_NAMES.map(
    (name, index): Register => ({
      name: `${name}@${group}`,
      slot: slotOfGroup(group) + index,
      role: "banked",
    }),
  );
  if (group !== GROUP.PORTS) return all;
  return DEVICES.map((device) => ({ ...all[2 * device], help: `Device ${device}'s port number` }));
}

function deviceRegisters(device: number): Register[] {
  const data = `$h${2 * device + 1} of group ${GROUP.PORTS}`;
  return [
    { name: `in${device}`, slot: inputSlot(device), role: "input", help: `What ${data} reads` },
    {
      name: `out${device}`,
      slot: SLOT.OUTPUTS + device,
      role: "output",
      help: `The last word written to ${data}`,
    },
  ];
}

export const REGISTERS: readonly Register[] = [
  ...FIXED_NAMES.map((name, slot) => ({ name, slot, ...TRAITS[name] })),
  { name: "group", slot: SLOT.GROUP, bits: 4, help: "SchLatch: the group that $h0 to $h3 show" },
  { name: "kernel", slot: SLOT.KERNEL, bits: 1, role: "flag", help: "1 in kernel mode" },
  { name: "userpc", slot: SLOT.USER_PC, reset: USER_ORIGIN, help: "Where scp resumes" },
  ...DEVICES.flatMap(deviceRegisters),
  ...Array.from({ length: GROUPS }, (_, group) => groupRegisters(group)).flat(),
];

/** The fixed registers and every group's, in order, as meanings see them. */
export const CELLS: readonly Register[] = Array.from({ length: PAST_GROUPS }, (_, slot) => ({
  name: REGISTERS.find((each) => each.slot === slot && each.role !== "pc")?.name ?? `R${slot}`,
  slot,
}));

/** Gives z0 and the constants their values. The hardware clears z0 only with the next fetch. */
export function settle({ registers }: CpuState): void {
  registers[SLOT.Z0] = 0;
  registers[NOWHERE] = 0;
  registers.set(CONSTANTS, SLOT.CONSTANTS);
}

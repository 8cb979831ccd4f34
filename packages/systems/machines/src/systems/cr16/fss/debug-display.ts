import { hexWord } from "@scrapyard/core-bus";
import type { Machine } from "@scrapyard/cpu";
import { hexSegments } from "@scrapyard/panel";
import type { BoardControl, DeviceView } from "@scrapyard/system";

/** The address on show, and where the controls stand, by their ids. */
export interface DebugDisplay {
  readonly address: number;
  readonly switches: number;
  readonly addressLow: number;
  readonly addressHigh: number;
}

const DIGITS = 4;
const CONTROLS = [
  {
    id: "switches",
    label: "Switches",
    kind: "number",
    max: 0xff,
    help: "Eight slide switches: a byte of the address whose word the digits show",
  },
  {
    id: "addressHigh",
    label: "Address high",
    kind: "momentary",
    max: 1,
    help: "Copies the switches into the high byte of the address",
  },
  {
    id: "addressLow",
    label: "Address low",
    kind: "momentary",
    max: 1,
    help: "Copies the switches into the low byte of the address",
  },
] as const;

export const DISPLAY_AT_POWER_ON: DebugDisplay = {
  address: 0,
  switches: 0,
  addressLow: 0,
  addressHigh: 0,
};

export function displayControls(display: DebugDisplay): BoardControl[] {
  return CONTROLS.map((control) => ({ ...control, value: display[control.id] }));
}

/** The display after a control is worked, or undefined if that control is not the display's. */
export function workDisplay(
  before: DebugDisplay,
  id: string,
  value: number,
): DebugDisplay | undefined {
  const control = CONTROLS.find((each) => each.id === id);
  if (!control) return undefined;
  const display = { ...before, [id]: value & control.max };
  const { address, switches, addressLow, addressHigh } = display;
  if (addressLow === addressHigh) return display;
  const copied = addressLow ? (address & 0xff00) | switches : (switches << 8) | (address & 0xff);
  return { ...display, address: copied };
}

export function displayViews({ address }: DebugDisplay, machine: Machine): DeviceView[] {
  const word = machine.readMemory(address);
  const text = hexWord(word).toUpperCase();
  return [
    { kind: "digits", label: "display", text, segments: hexSegments(word, DIGITS) },
    { kind: "readout", label: "display address", value: address, bits: 16 },
  ];
}

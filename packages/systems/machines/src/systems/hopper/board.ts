import { toWord } from "@scrapyard/core-bus";
import type { MachineOptions } from "@scrapyard/cpu";
import { hasBeenInterrupted, hopper } from "@scrapyard/cpu-hopper";
import { type Board, type BoardControl, latchBoard } from "@scrapyard/system";
import { connectLcd, lcdDigits } from "../../lcd-view.ts";

const DIGITS = 4;

interface Button {
  readonly label: string;
  readonly help: string;
  press(): void;
}

/** Hopper's board: an LCD, a dial of buttons and a knob, and the button that interrupts the CPU. */
export function createBoard(options?: MachineOptions): Board {
  const latches = latchBoard(hopper, options);
  const { machine } = latches;
  const showOnLcd = connectLcd();
  /** The digit that the dial changes; 0 is the lowest. */
  let digit = 0;

  const choose = (places: number) => (): void => {
    digit = (digit + places + DIGITS) % DIGITS;
  };
  const dial = (steps: number) => (): void => {
    const argument = machine.getRegister("argument") + steps * 16 ** digit;
    machine.setRegister("argument", toWord(argument));
  };
  const execute = (): void => machine.setRegister("irq", 1);
  const buttons: Readonly<Record<string, Button>> = {
    left: { label: "Left", help: "Chooses the next higher digit", press: choose(1) },
    right: { label: "Right", help: "Chooses the next lower digit", press: choose(-1) },
    up: { label: "Up", help: "Adds 1 at the chosen digit", press: dial(1) },
    down: { label: "Down", help: "Subtracts 1 at the chosen digit", press: dial(-1) },
    knobLeft: { label: "Knob left", help: "One click anticlockwise, as Down", press: dial(-1) },
    knobRight: { label: "Knob right", help: "One click clockwise, as Up", press: dial(1) },
    execute: {
      label: "Execute",
      help: "Interrupts the CPU: it starts anew with the argument in t0",
      press: execute,
    },
  };

  return {
    ...latches,
    controls: () => [
      // resetpc is tied to 0, and irq is the execute button's.
      ...latches.controls().filter(({ id }) => id === "argument"),
      ...Object.entries(buttons).map(
        ([id, { label, help }]): BoardControl => ({
          id,
          label,
          help,
          kind: "button",
          value: 0,
          max: 1,
        }),
      ),
    ],
    input(id, value) {
      if (!Object.hasOwn(buttons, id)) latches.input(id, value);
      else if (value) buttons[id].press();
    },
    views: () => [
      hasBeenInterrupted(machine.state)
        ? showOnLcd(lcdDigits(machine.getRegister("display")))
        : showOnLcd(lcdDigits(machine.getRegister("argument")), {
            row: 0,
            column: DIGITS - 1 - digit,
          }),
      { kind: "readout", label: "dial step", value: 16 ** digit, bits: 16 },
      ...latches.views(),
    ],
    save: () => digit,
    restore(saved) {
      digit = saved as number;
    },
  };
}

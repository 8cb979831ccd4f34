import { toWord } from "@scrapyard/core-bus";
import type { MachineOptions } from "@scrapyard/cpu";
import { hopper } from "@scrapyard/cpu-hopper";
import { type Board, type BoardControl, latchBoard } from "../../board.ts";
import { connectLcd, lcdDigits } from "../../lcd-view.ts";

const DIGITS = 4;

interface Panel {
  /** The digit that the dial changes; 0 is the lowest. */
  digit: number;
  /** Whether execute has been pressed, after which the LCD shows the CPU's output. */
  executed: boolean;
}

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
  const panel: Panel = { digit: 0, executed: false };

  const choose = (places: number) => (): void => {
    panel.digit = (panel.digit + places + DIGITS) % DIGITS;
  };
  const dial = (steps: number) => (): void => {
    const argument = machine.getRegister("argument") + steps * 16 ** panel.digit;
    machine.setRegister("argument", toWord(argument));
  };
  const execute = (): void => {
    machine.setRegister("irq", 1);
    panel.executed = true;
  };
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
      panel.executed
        ? showOnLcd(lcdDigits(machine.getRegister("display")))
        : showOnLcd(lcdDigits(machine.getRegister("argument")), {
            row: 0,
            column: DIGITS - 1 - panel.digit,
          }),
      { kind: "readout", label: "dial step", value: 16 ** panel.digit, bits: 16 },
      ...latches.views(),
    ],
    save: () => ({ ...panel }),
    restore(saved) {
      Object.assign(panel, saved);
    },
  };
}

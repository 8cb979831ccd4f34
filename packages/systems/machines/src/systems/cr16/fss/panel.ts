import {
  I2cBus,
  type I2cBusState,
  type I2cNode,
  Pcf8574a,
  type Pcf8574aState,
} from "@scrapyard/i2c";
import { Knobs, type KnobsState, LedDriver, type LedDriverState } from "@scrapyard/panel";
import type { BoardControl, DeviceView } from "@scrapyard/system";
import { CLOCKS_PER_MICROSECOND } from "../external-space.ts";

/** In the order of their rings, and of their pairs of pins from P0 of the second expander. */
const KNOBS = [
  { id: "knob1", label: "Pitch" },
  { id: "knob2", label: "Modulation" },
  { id: "knob3", label: "Amplitude" },
];
/** In the order of their indicators, and of their pins from P3 of the first expander. */
const BUTTONS = [
  { id: "save", label: "Save" },
  { id: "program1", label: "Program 1" },
  { id: "program2", label: "Program 2" },
  { id: "program3", label: "Program 3" },
  { id: "play", label: "Play/Pause" },
];
const PIN = { SDI: 0, CLK: 1, LE: 2, FIRST_BUTTON: 3 };
const EXPANDERS = { lightsAndButtons: 0x38, knobs: 0x39 };

/** The rings, then the indicators. The last two places of the four drivers lead nowhere. */
const LED_PLACES = 62;
const RING = { lights: 19, arcDegrees: 270 };
const INDICATOR_NAMES = ["Save", "1", "2", "3", "Play"];

/** A step's four phases outlast the 29 ms for which the team's firmware repaints, and is blind. */
const PHASE_MICROSECONDS = 8000;
/** A hand goes from a button to a knob in no less. Firmware repaints as a button comes up. */
const REACH_MICROSECONDS = 30_000;
const MOST_STEPS = 1000;

export interface PanelState {
  readonly bus: I2cBusState;
  readonly driver: LedDriverState;
  readonly knobs: KnobsState;
  readonly expanders: readonly Pcf8574aState[];
  readonly held: number;
}

/** The panel itself: all that hangs on the I2C bus. */
export class FssPanel {
  readonly bus: I2cBus;
  private readonly driver = new LedDriver(LED_PLACES);
  private readonly knobs = new Knobs({
    count: KNOBS.length,
    phaseCycles: PHASE_MICROSECONDS * CLOCKS_PER_MICROSECOND,
  });
  private readonly expanders: readonly Pcf8574a[];
  /** A bit for each button that is down. */
  private held = 0;

  /** `now` gives the time of the edge that is being made, in clocks. */
  constructor(now: () => number, onLights: (outputs: Uint8Array) => void, listener: I2cNode) {
    const lightsAndButtons = new Pcf8574a({
      address: EXPANDERS.lightsAndButtons,
      pulledLow: () => this.held << PIN.FIRST_BUTTON,
      onWrite: (pins) => {
        const level = (pin: number): number => (pins >> pin) & 1;
        const inputs = { sdi: level(PIN.SDI), clk: level(PIN.CLK), le: level(PIN.LE) };
        if (this.driver.drive(inputs)) onLights(this.driver.outputs);
      },
    });
    const knobs = new Pcf8574a({
      address: EXPANDERS.knobs,
      pulledLow: () => this.closedContacts(now()),
    });
    this.expanders = [lightsAndButtons, knobs];
    this.bus = new I2cBus([lightsAndButtons.target, knobs.target, listener]);
  }

  controls(): BoardControl[] {
    return [
      ...KNOBS.map((knob): BoardControl => ({ ...knob, kind: "knob", value: 0, max: MOST_STEPS })),
      ...BUTTONS.map(
        (button, bit): BoardControl => ({
          ...button,
          kind: "momentary",
          value: (this.held >> bit) & 1,
          max: 1,
        }),
      ),
    ];
  }

  /** Returns whether the control is one of the panel's. */
  input(id: string, value: number, now: number): boolean {
    const knob = KNOBS.findIndex((each) => each.id === id);
    if (knob >= 0) this.knobs.turn(knob, value, now);
    const bit = BUTTONS.findIndex((each) => each.id === id);
    if (bit >= 0) this.setButton(1 << bit, value !== 0, now);
    return knob >= 0 || bit >= 0;
  }

  stepsWaiting(id: string, now: number): number {
    const knob = KNOBS.findIndex((each) => each.id === id);
    if (knob < 0) throw new RangeError(`the FSS board has no knob "${id}"`);
    this.knobs.runUntil(now);
    return this.knobs.waiting(knob);
  }

  views(): DeviceView[] {
    const lit = (first: number, count: number): number[] => [
      ...this.driver.outputs.subarray(first, first + count),
    ];
    return [
      ...KNOBS.map(
        (_, ring): DeviceView => ({
          kind: "lights",
          label: `ring${ring + 1}`,
          lit: lit(ring * RING.lights, RING.lights),
          layout: { arcDegrees: RING.arcDegrees },
        }),
      ),
      {
        kind: "lights",
        label: "indicators",
        lit: lit(KNOBS.length * RING.lights, BUTTONS.length),
        layout: { names: INDICATOR_NAMES },
      },
    ];
  }

  save(): PanelState {
    return {
      bus: this.bus.save(),
      driver: this.driver.save(),
      knobs: this.knobs.save(),
      expanders: this.expanders.map((expander) => expander.save()),
      held: this.held,
    };
  }

  restore(saved: PanelState): void {
    this.bus.restore(saved.bus);
    this.driver.restore(saved.driver);
    this.knobs.restore(saved.knobs);
    for (const [index, expander] of this.expanders.entries()) {
      expander.restore(saved.expanders[index]);
    }
    this.held = saved.held;
  }

  private setButton(mask: number, isDown: boolean, now: number): void {
    const comesUp = !isDown && (this.held & mask) !== 0;
    if (comesUp) this.knobs.pause(REACH_MICROSECONDS * CLOCKS_PER_MICROSECOND, now);
    this.held = isDown ? this.held | mask : this.held & ~mask;
  }

  private closedContacts(now: number): number {
    this.knobs.runUntil(now);
    return this.knobs.encoders.reduce(
      (closed, { a, b }, knob) => closed | ((0b11 ^ (a | (b << 1))) << (2 * knob)),
      0,
    );
  }
}

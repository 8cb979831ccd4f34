/** Positions are the prototype's, in millimetres: x from the middle, and y from the bottom. */
export const KNOBS = [
  { id: "knob1", label: "Pitch", x: -60.8 },
  { id: "knob2", label: "Modulation", x: 0 },
  { id: "knob3", label: "Amplitude", x: 60.8 },
] as const;
export const KNOB_Y = 70.7;

/** In the order of their indicators. */
export const BUTTONS = [
  { id: "save", label: "Save", legend: "Save", x: -60.8 },
  { id: "program1", label: "Program 1", legend: "1", x: -14.4 },
  { id: "program2", label: "Program 2", legend: "2", x: 0 },
  { id: "program3", label: "Program 3", legend: "3", x: 14.4 },
  { id: "play", label: "Play/Pause", legend: "Play/Pause", x: 60.8 },
] as const;
export const BUTTON_Y = 18.9;
export const INDICATOR_Y = 26.4;

export const RING_LIGHTS = 19;
export const STEPS_PER_TURN = 24;

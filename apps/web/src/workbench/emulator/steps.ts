const BACKWARD = ["backClock", "backInstruction", "backLine", "runBack"] as const;
const BY_LINE = ["stepLine", "stepOver", "backLine"] as const;

/** The session's methods that a button calls. */
export type Step =
  | (typeof BACKWARD)[number]
  | (typeof BY_LINE)[number]
  | "stepClock"
  | "stepInstruction"
  | "stepOut";

export function goesBack(step: Step): boolean {
  return BACKWARD.some((each) => each === step);
}

export function needsLines(step: Step): boolean {
  return BY_LINE.some((each) => each === step);
}

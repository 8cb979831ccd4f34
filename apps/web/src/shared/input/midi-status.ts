import type { MidiState } from "./midi-ports.ts";

const STILL_PLAYABLE = "Computer keys and touch still work.";

/** Whether there is a keyboard that can be heard. */
export function hasKeyboard({ ports }: MidiState): boolean {
  return ports.some(({ isKeyboard, isBusy }) => isKeyboard && !isBusy);
}

function explainAbsence(): string {
  return isSecureContext
    ? "This browser has no Web MIDI. For a MIDI keyboard, use Chrome, Edge or desktop Firefox."
    : "Web MIDI needs a secure page. Open this one over HTTPS, or at localhost.";
}

function describePorts(state: MidiState): string {
  const busy = state.ports.filter(({ isBusy }) => isBusy).map(({ name }) => name);
  if (busy.length > 0) {
    return `${busy.join(" and ")} ${busy.length > 1 ? "are" : "is"} busy in another program. Close that program and connect again.`;
  }
  if (hasKeyboard(state)) return "Connected.";
  // Chrome leaves a busy device out of its list, so the two causes look alike.
  return `No MIDI keyboard found. Plug it in and switch it on, close any other program that uses it, and connect again. ${STILL_PLAYABLE}`;
}

/** What to tell a person about the state of MIDI, with what they can do about it. */
export function describeMidi(state: MidiState): string {
  switch (state.access) {
    case "absent":
      return `${explainAbsence()} ${STILL_PLAYABLE}`;
    case "asking":
      return "Asking the browser for MIDI… If it shows a question, allow access.";
    case "refused":
      return `Permission for MIDI was refused. Allow MIDI in this site's settings, beside the address bar, and connect again. In Firefox, plug the keyboard in first. ${STILL_PLAYABLE}`;
    case "failed":
      return `The system's MIDI service did not answer. Plug the keyboard in, restart the browser and connect again. ${STILL_PLAYABLE}`;
    case "granted":
      return describePorts(state);
  }
}

import { create, element, setText } from "../dom.ts";
import type { Game } from "../game.ts";
import { MidiKeys } from "../input/midi-keys.ts";
import { isMidiGranted, type MidiPort, MidiPorts } from "../input/midi-ports.ts";
import { DEVICE_ROLES } from "../storage/settings.ts";

type Role = (typeof DEVICE_ROLES)[number];

const ROLE_NAMES: Readonly<Record<Role, string>> = {
  any: "Any player",
  left: "Left player",
  right: "Right player",
  off: "Ignore",
};
const STILL_PLAYABLE = "Computer keys and touch still work.";

function explainAbsence(): string {
  return isSecureContext
    ? "This browser has no Web MIDI. For a MIDI keyboard, use Chrome, Edge or desktop Firefox."
    : "Web MIDI needs a secure page. Open this one over HTTPS, or at localhost.";
}

function explainRefusal(error: unknown): string {
  const { name = "" } = Object(error);
  return name === "NotAllowedError" || name === "SecurityError"
    ? "Permission for MIDI was refused. Allow MIDI in this site's settings, beside the address bar, and connect again. In Firefox, plug the keyboard in first."
    : `The system's MIDI service did not answer (${name}). Plug the keyboard in, restart the browser and connect again.`;
}

function describePorts(ports: readonly MidiPort[]): string {
  if (ports.length === 0) {
    return `No MIDI device found. Plug one in and switch it on; Firefox then needs a restart. ${STILL_PLAYABLE}`;
  }
  const busy = ports.filter(({ isBusy }) => isBusy).map(({ name }) => name);
  if (busy.length === 0) return "Listening to:";
  return `${busy.join(" and ")} is busy in another program. Close that program and connect again.`;
}

/** The button that asks for MIDI, and the list of devices with the player that each belongs to. */
export function setUpMidiPanel(game: Game): void {
  const { hub, settings } = game;
  const button = element("#connect-midi");
  const say = (text: string): void => setText(element("#midi-status"), text);
  const roleOf = ({ id }: MidiPort): Role => settings.value.devices[id] ?? "any";
  const keys = new MidiKeys(hub);
  let listed: readonly MidiPort[] = [];

  function deviceRow(port: MidiPort): HTMLElement {
    const roles = create(
      "select",
      {},
      ...DEVICE_ROLES.map((role) => new Option(ROLE_NAMES[role], role)),
    );
    roles.value = roleOf(port);
    roles.addEventListener("change", () => {
      const role = DEVICE_ROLES[roles.selectedIndex];
      hub.releaseAll(port.id);
      settings.update((all) => ({ ...all, devices: { ...all.devices, [port.id]: role } }));
    });
    const name = create("span", {}, port.name, port.isBusy ? " (busy)" : "");
    return create("li", {}, create("label", { className: "row" }, name, roles));
  }

  const ports = new MidiPorts({
    onBytes(port, bytes, timeStamp) {
      const role = roleOf(port);
      if (role !== "off") keys.take(port.id, role === "any" ? undefined : role, bytes, timeStamp);
    },
    onPorts(plugged) {
      say(describePorts(plugged));
      if (JSON.stringify(plugged) === JSON.stringify(listed)) return;
      for (const { id } of listed) if (!plugged.some((port) => port.id === id)) hub.releaseAll(id);
      listed = plugged;
      const isHeard = plugged.some(({ isBusy }) => !isBusy);
      button.classList.toggle("primary", !isHeard);
      if (isHeard) game.labelFor("midi");
      element("#midi-devices").replaceChildren(...plugged.map(deviceRow));
    },
  });

  if (!navigator.requestMIDIAccess) {
    say(`${explainAbsence()} ${STILL_PLAYABLE}`);
    return;
  }
  const connect = (): Promise<void> =>
    ports.connect().catch((error) => say(`${explainRefusal(error)} ${STILL_PLAYABLE}`));
  button.addEventListener("click", connect);
  void isMidiGranted().then((isGranted) => (isGranted ? connect() : undefined));
}

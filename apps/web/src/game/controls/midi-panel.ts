import { type MidiPort, MidiPorts } from "../../shared/input/midi-ports.ts";
import { describeMidi, hasKeyboard } from "../../shared/input/midi-status.ts";
import { create, element, setText } from "../dom.ts";
import type { Game } from "../game.ts";
import { MidiKeys } from "../input/midi-keys.ts";
import { DEVICE_ROLES } from "../storage/settings.ts";

type Role = (typeof DEVICE_ROLES)[number];

const ROLE_NAMES: Readonly<Record<Role, string>> = {
  any: "Any player",
  left: "Left player",
  right: "Right player",
  off: "Ignore",
};

function setUpOwnSound(game: Game): void {
  const box = element<HTMLInputElement>("#own-sound");
  box.checked = game.settings.value.hasOwnSound;
  box.addEventListener("change", () => game.changeSettings({ hasOwnSound: box.checked }));
}

/** The button that asks for MIDI, and the list of devices with the player that each belongs to. */
export function setUpMidiPanel(game: Game): void {
  const { hub, settings } = game;
  const button = element("#connect-midi");
  const roleOf = (id: string): Role => settings.value.devices[id] ?? "any";
  const keys = new MidiKeys(hub);
  let listed: readonly MidiPort[] = [];

  function deviceRow(port: MidiPort): HTMLElement {
    const roles = create(
      "select",
      {},
      ...DEVICE_ROLES.map((role) => new Option(ROLE_NAMES[role], role)),
    );
    roles.value = roleOf(port.id);
    roles.addEventListener("change", () => {
      const role = DEVICE_ROLES[roles.selectedIndex];
      hub.releaseAll(port.id);
      game.changeSettings({ devices: { ...settings.value.devices, [port.id]: role } });
    });
    const name = create("span", {}, port.name, port.isBusy ? " (busy)" : "");
    return create("li", {}, create("label", { className: "row" }, name, roles));
  }

  const midi = new MidiPorts({
    onBytes(id, bytes, timeStamp) {
      const role = roleOf(id);
      if (role !== "off") keys.take(id, role === "any" ? undefined : role, bytes, timeStamp);
    },
    onState(state) {
      const { ports } = state;
      setText(element("#midi-status"), describeMidi(state));
      if (JSON.stringify(ports) === JSON.stringify(listed)) return;
      for (const { id } of listed) if (!ports.some((port) => port.id === id)) keys.forget(id);
      listed = ports;
      button.classList.toggle("primary", !hasKeyboard(state));
      if (hasKeyboard(state)) game.labelFor("midi");
      element("#midi-devices").replaceChildren(...ports.map(deviceRow));
    },
  });

  button.addEventListener("click", () => midi.connect());
  setUpOwnSound(game);
  void midi.resume();
}

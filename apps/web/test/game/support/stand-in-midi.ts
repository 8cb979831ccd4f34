/**
 * Runs in the page before its scripts: a MIDI system as Chromium shows one, for the real webmidi
 * library to drive. `window.midi` plugs, unplugs and plays its inputs, by name.
 */
export function installStandInMidi({ plugged = [], busy = [] }) {
  const access = { inputs: new Map(), outputs: new Map(), sysexEnabled: false };
  const ports = new Map();
  const notify = (port) =>
    setTimeout(() => {
      for (const target of [access, port]) {
        target.onstatechange?.({ port, timeStamp: performance.now() });
      }
    });

  const createPort = (name) => ({
    id: `id of ${name}`,
    name,
    type: "input",
    connection: "closed",
    async open() {
      if (window.midi.busy.has(name)) throw new DOMException("in use", "InvalidAccessError");
      if (this.connection !== "open") notify(this);
      this.connection = "open";
    },
  });

  window.midi = {
    busy: new Set(busy),
    plug(name) {
      const port = ports.get(name) ?? createPort(name);
      ports.set(name, port);
      access.inputs.set(port.id, port);
      port.state = "connected";
      if (port.connection === "pending") port.connection = "open";
      notify(port);
    },
    unplug(name) {
      const port = ports.get(name);
      access.inputs.delete(port.id);
      Object.assign(port, { state: "disconnected", connection: "pending" });
      notify(port);
    },
    send(name, bytes, timeStamp = performance.now()) {
      const port = ports.get(name);
      if (port.connection === "open")
        port.onmidimessage({ data: Uint8Array.from(bytes), timeStamp });
    },
    tap(name, note, timeStamp) {
      this.send(name, [0x90, note, 100], timeStamp);
      this.send(name, [0x90, note, 0]);
    },
  };
  for (const name of plugged) window.midi.plug(name);
  navigator.requestMIDIAccess = async () => access;
}

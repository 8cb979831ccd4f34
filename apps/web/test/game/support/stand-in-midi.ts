export const BROWSERS = ["Chrome", "Firefox"];

/**
 * Runs in the page before its scripts: a MIDI system as a browser's source has it, for the real
 * webmidi library to drive. `window.midi` plugs, unplugs and plays its devices, by name.
 *
 * Both: each request gives a new access with port objects of its own, and every device has an
 * output too. Setting `onmidimessage` opens an input.
 * `busy` names the devices that another program holds, or for Firefox a port, as "output Piano".
 * Chrome: a busy device is left out, `open()` always resolves, and
 * `statechange` tells of every change.
 * Firefox: a busy port is listed but its `open()` never settles, there is no `statechange`, and
 * only a new request finds new devices. With no device at all, a request is refused.
 */
export function installStandInMidi({ browser = "Chrome", plugged = [], busy = [], isAsked }) {
  const isFirefox = browser === "Firefox";
  const devices = new Set(plugged);
  const held = new Set(busy);
  const accesses = [];
  const prompts = [];
  const allPorts = () => accesses.flatMap(({ ports }) => [...ports.values()]);

  function createPort(access, name, type) {
    let listener = null;
    let opening = null;
    const port = {
      id: `${type} ${name}`,
      name,
      type,
      state: "connected",
      connection: "closed",
      change(fields) {
        if (Object.entries(fields).every(([field, value]) => port[field] === value)) return;
        Object.assign(port, fields);
        if (isFirefox) return;
        setTimeout(() => {
          for (const target of [port, access]) target.onstatechange?.({ port });
        });
      },
      open() {
        if (isFirefox && (held.has(name) || held.has(port.id))) opening ??= new Promise(() => {});
        if (opening) return opening;
        port.change({ connection: port.state === "connected" ? "open" : "pending" });
        return Promise.resolve(port);
      },
      close: async () => port.change({ connection: "closed" }),
      get onmidimessage() {
        return listener;
      },
      set onmidimessage(next) {
        listener = next;
        if (next) port.open();
      },
    };
    return port;
  }

  function scan(access) {
    const present = [...devices].filter((name) => isFirefox || !held.has(name));
    for (const name of present) {
      for (const type of ["input", "output"]) {
        const port = access.ports.get(`${type} ${name}`) ?? createPort(access, name, type);
        if (!access.ports.has(port.id)) port.state = "new";
        access.ports.set(port.id, port);
        const connection = port.connection === "pending" ? "open" : port.connection;
        port.change({ state: "connected", connection });
        access[`${type}s`].set(port.id, port);
      }
    }
    for (const port of access.ports.values()) {
      if (present.includes(port.name)) continue;
      const connection = port.connection === "closed" ? "closed" : "pending";
      port.change({ state: "disconnected", connection });
      access[`${port.type}s`].delete(port.id);
    }
  }

  const changing = (change) => (name) => {
    change(name);
    if (!isFirefox) accesses.forEach(scan);
  };

  window.midi = {
    requests: 0,
    plug: changing((name) => devices.add(name)),
    unplug: changing((name) => devices.delete(name)),
    /** The other programs let go of their ports. */
    free: changing(() => held.clear()),
    /** With `isAsked`, a request waits for this answer. */
    allow: () => prompts.splice(0).map((answer) => answer()),
    openPorts: () => allPorts().flatMap(({ id, connection }) => (connection === "open" ? id : [])),
    send(name, bytes, timeStamp = performance.now()) {
      for (const port of allPorts()) {
        if (port.id !== `input ${name}` || port.connection !== "open") continue;
        port.onmidimessage?.({ data: Uint8Array.from(bytes), timeStamp });
      }
    },
    tap(name, note, timeStamp) {
      this.send(name, [0x90, note, 100], timeStamp);
      this.send(name, [0x90, note, 0]);
    },
  };

  navigator.requestMIDIAccess = async () => {
    window.midi.requests++;
    if (isAsked) await new Promise((answer) => prompts.push(answer));
    if (isFirefox && devices.size === 0 && accesses.length === 0) {
      throw new DOMException("WebMIDI requires a site permission add-on", "SecurityError");
    }
    const access = { inputs: new Map(), outputs: new Map(), ports: new Map() };
    accesses.push(access);
    accesses.forEach(scan);
    return access;
  };
}

import { Input } from "webmidi";

/** Firefox never finishes opening a port that another program holds. A free one takes far less. */
const LONGEST_OPEN_MS = 1500;
/** Linux always has this port. It is silent unless another program is routed into it. */
const THROUGH_PORT = /^midi through/i;
/** What Chrome and Firefox reject with when the user says no. */
const REFUSALS = ["NotAllowedError", "SecurityError"];

/** A MIDI input that is plugged in. */
export interface MidiPort {
  readonly id: string;
  readonly name: string;
  /** Another program holds it. */
  readonly isBusy: boolean;
  /** Whether a person can be expected to play on it. */
  readonly isKeyboard: boolean;
}

/** How far the connection has come. Ports that are open go on working while we ask again. */
export interface MidiState {
  readonly access: "absent" | "asking" | "granted" | "refused" | "failed";
  readonly ports: readonly MidiPort[];
}

interface PortListeners {
  /** One whole message. The time is the port's own claim, on `performance.now()`. */
  onBytes(portId: string, bytes: readonly number[], timeStamp: number): void;
  onState(state: MidiState): void;
}

interface Connection {
  readonly port: MIDIInput;
  readonly input: Input;
  isBusy: boolean;
}

/** Whether access is granted already, so that asking for it shows no prompt. */
async function isMidiGranted(): Promise<boolean> {
  try {
    return (await navigator.permissions.query({ name: "midi" })).state === "granted";
  } catch {
    return false;
  }
}

/**
 * Listens to every MIDI input, as they come and go. It does without `WebMidi.enable()`, which asks
 * only once, takes the outputs from other programs too, and waits until every port has opened.
 */
export class MidiPorts {
  private readonly listeners: PortListeners;
  private readonly connections = new Map<string, Connection>();
  private system: MIDIAccess | undefined;
  private access: MidiState["access"] = "asking";

  constructor(listeners: PortListeners) {
    this.listeners = listeners;
  }

  /** For a page that has just loaded: says if there is no Web MIDI, and connects if no prompt would show. */
  async resume(): Promise<void> {
    if (!navigator.requestMIDIAccess || (await isMidiGranted())) await this.connect();
  }

  /** Asks for access. It asks anew each time, as only that makes Firefox look for new devices. */
  async connect(): Promise<void> {
    if (!navigator.requestMIDIAccess) return this.announce("absent");
    this.announce("asking");
    try {
      this.adopt(await navigator.requestMIDIAccess());
    } catch (error) {
      this.announce(REFUSALS.includes(Object(error).name) ? "refused" : "failed");
    }
  }

  private adopt(system: MIDIAccess): void {
    if (this.system) this.system.onstatechange = null;
    this.system = system;
    system.onstatechange = () => this.follow(system);
    for (const connection of this.connections.values()) {
      if (connection.isBusy) this.drop(connection);
    }
    this.access = "granted";
    this.follow(system);
  }

  /** Each answer has port objects of its own, so those of an earlier one are dropped too. */
  private follow(system: MIDIAccess): void {
    const plugged = [...system.inputs.values()].filter(({ state }) => state === "connected");
    for (const connection of this.connections.values()) {
      if (!plugged.includes(connection.port)) this.drop(connection);
    }
    for (const port of plugged) if (!this.connections.has(port.id)) this.open(port);
    this.announce();
  }

  private open(port: MIDIInput): void {
    const input = new Input(port as unknown as ConstructorParameters<typeof Input>[0]);
    const connection = { port, input, isBusy: false };
    const setBusy = (isBusy: boolean): void => {
      clearTimeout(patience);
      connection.isBusy = isBusy;
      this.announce();
    };
    const patience = setTimeout(setBusy, LONGEST_OPEN_MS, true);
    this.connections.set(port.id, connection);
    input.addListener("midimessage", ({ message, timestamp }) =>
      this.listeners.onBytes(port.id, message.data, timestamp),
    );
    input.open().then(
      () => setBusy(false),
      () => setBusy(true),
    );
  }

  private drop({ port, input }: Connection): void {
    this.connections.delete(port.id);
    // A port that will not close is of no more use to us than one that does.
    input.destroy().catch(() => {});
  }

  private announce(access = this.access): void {
    const ports = Array.from(this.connections.values(), ({ port, isBusy }) => {
      const name = port.name || "Unnamed device";
      return { id: port.id, name, isBusy, isKeyboard: !THROUGH_PORT.test(name) };
    });
    this.access = access;
    this.listeners.onState({ access, ports });
  }
}

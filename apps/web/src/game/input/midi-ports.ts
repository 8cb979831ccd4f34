import { type Input, WebMidi } from "webmidi";

/** A MIDI input that is plugged in. */
export interface MidiPort {
  readonly id: string;
  readonly name: string;
  /** Another program holds it. */
  readonly isBusy: boolean;
}

interface PortListeners {
  onBytes(port: MidiPort, bytes: readonly number[], timeStamp: number): void;
  onPorts(ports: readonly MidiPort[]): void;
}

/** Whether access is granted already, so that asking for it shows no prompt. */
export async function isMidiGranted(): Promise<boolean> {
  try {
    return (await navigator.permissions.query({ name: "midi" })).state === "granted";
  } catch {
    return false;
  }
}

/** Listens to every MIDI input, as they come and go. */
export class MidiPorts {
  private readonly listeners: PortListeners;
  private readonly heard = new WeakSet<Input>();
  private readonly busy = new WeakSet<Input>();
  private enabling: Promise<void> | undefined;

  constructor(listeners: PortListeners) {
    this.listeners = listeners;
  }

  /** Asks for access, and rejects if it is refused. Called again, it retries the busy ports. */
  async connect(): Promise<void> {
    this.enabling ??= this.enable();
    await this.enabling;
    await Promise.all(WebMidi.inputs.map((input) => this.open(input)));
    this.announce();
  }

  private async enable(): Promise<void> {
    // One busy port rejects the whole call, although the others work.
    await WebMidi.enable().catch((error) => {
      if (WebMidi.enabled) return;
      this.enabling = undefined;
      throw error;
    });
    // The library tells only of ports that open, and leaves a busy one's rejection unhandled.
    const access = WebMidi.interface as unknown as MIDIAccess;
    const updateLibrary = access.onstatechange;
    access.onstatechange = (event) => {
      updateLibrary?.call(access, event);
      void this.connect();
    };
    addEventListener("unhandledrejection", (event) => {
      if (event.reason?.name === "InvalidAccessError") event.preventDefault();
    });
  }

  private async open(input: Input): Promise<void> {
    // A port that is plugged in again comes back with its listeners.
    if (!this.heard.has(input)) {
      this.heard.add(input);
      input.addListener("midimessage", ({ message, timestamp }) =>
        this.listeners.onBytes(this.describe(input), message.data, timestamp),
      );
    }
    try {
      if (input.state === "connected" && input.connection !== "open") await input.open();
      this.busy.delete(input);
    } catch {
      this.busy.add(input);
    }
  }

  private announce(): void {
    const plugged = WebMidi.inputs.filter(({ state }) => state === "connected");
    this.listeners.onPorts(plugged.map((input) => this.describe(input)));
  }

  private describe(input: Input): MidiPort {
    return { id: input.id, name: input.name || "Unnamed device", isBusy: this.busy.has(input) };
  }
}

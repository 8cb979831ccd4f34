import { hexWord, toWord } from "@scrapyard/core-bus";
import type { IoBus } from "@scrapyard/cpu";
import { portAddress, schwap } from "@scrapyard/cpu-schwap";
import { type Board, type BoardOptions, type DeviceView, latchBoard } from "@scrapyard/system";

const CONSOLE = portAddress(0, 1);
const WORDS_PER_LINE = 4;
const MOST_LINES = 1000;

/** All that the devices remember. */
interface Devices {
  /** The console's latest words, from the start of a line. */
  readonly words: number[];
  /** Lines that have scrolled off the console. */
  lostLines: number;
  /** How many strobes each device has seen. */
  readonly reads: number[];
  readonly writes: number[];
}

function countStrobe(counts: number[], address: number): void {
  const device = address < portAddress(1, 0) ? 0 : 1;
  counts[device] = toWord(counts[device] + 1);
}

function wordText(word: number, index: number): string {
  return hexWord(word) + (index % WORDS_PER_LINE === WORDS_PER_LINE - 1 ? "\n" : "\t");
}

function print(devices: Devices, word: number, { onConsole }: BoardOptions): void {
  onConsole?.(wordText(word, devices.words.length));
  if (devices.words.push(word) <= MOST_LINES * WORDS_PER_LINE) return;
  devices.words.splice(0, WORDS_PER_LINE);
  devices.lostLines++;
}

function consoleView({ words, lostLines }: Devices): DeviceView {
  const text = words.map(wordText).join("");
  const label = lostLines === 0 ? "Console" : `Console, from line ${lostLines + 1}`;
  return { kind: "console", label, text: text.replace(/\t$/, "") };
}

function strobeViews(counts: readonly number[], what: string): DeviceView[] {
  return counts.map((value, device) => ({
    kind: "readout",
    label: `Device ${device} ${what}`,
    value,
    bits: 16,
  }));
}

/** Schwap with its two devices' latches and strobes, and a console on port 1 of device 0. */
export function createBoard(options: BoardOptions = {}): Board {
  let devices: Devices = { words: [], lostLines: 0, reads: [0, 0], writes: [0, 0] };
  const io: IoBus = {
    // A listener to the console may look at the machine.
    isolated: !options.onConsole || options.isolatedConsole,
    read(address) {
      countStrobe(devices.reads, address);
      return 0;
    },
    write(address, word) {
      countStrobe(devices.writes, address);
      if (address === CONSOLE) print(devices, word, options);
    },
  };
  const latches = latchBoard(schwap, { ...options, io });
  return {
    ...latches,
    views: () => [
      consoleView(devices),
      ...latches.views(),
      ...strobeViews(devices.reads, "reads"),
      ...strobeViews(devices.writes, "writes"),
    ],
    save: () => structuredClone(devices),
    restore: (saved) => {
      devices = structuredClone(saved as Devices);
    },
  };
}

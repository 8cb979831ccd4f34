import {
  type GameOptions,
  type GameStatus,
  isBlackKey,
  noteColour,
  OCTAVE,
  type Side,
} from "@scrapyard/piano-pong";
import { unpackColour } from "@scrapyard/vga-timing";
import { create, element } from "../dom.ts";
import type { ComputerKeys } from "../input/computer-keys.ts";
import type { Seat } from "../seats.ts";
import type { KeyLabels } from "./key-labels.ts";

/** The pianos under the screen: a button for each key, to touch and to read the labels from. */
export class Pianos {
  private readonly container = element("#pianos");
  private buttons: Partial<Record<Side, HTMLButtonElement[]>> = {};
  private targets: HTMLButtonElement[] = [];

  lay(
    seats: readonly Seat[],
    range: GameOptions["range"],
    labels: KeyLabels,
    computerKeys: ComputerKeys,
  ): void {
    this.container.dataset.range = range;
    this.container.dataset.names = labels.noteNames;
    this.buttons = {};
    const pianos = seats.map(({ side, lowestNote, rows }) => {
      const keys = Array.from({ length: rows }, (_, row) => {
        const note = lowestNote + row;
        const startsOctave = range === "wide" && note % OCTAVE === 0;
        const name = startsOctave ? labels.nameWithOctave(note) : labels.name(note);
        return createKey(side, note, name, computerKeys.capOf(side, row));
      });
      this.buttons[side] = keys;
      const ariaLabel = seats.length > 1 ? `The ${side} player's piano` : "Piano";
      return create("div", { className: `piano ${side}`, role: "group", ariaLabel }, ...keys);
    });
    this.container.replaceChildren(...pianos);
  }

  /** Shows the labels of computer keys, the names of notes, or both. */
  showLabels({ showsCaps, showsNames }: KeyLabels): void {
    this.container.classList.toggle("with-caps", showsCaps);
    this.container.classList.toggle("with-names", showsNames);
  }

  showTargets({ left, right }: GameStatus["targets"]): void {
    const targets = [this.buttons.left?.[left ?? -1], this.buttons.right?.[right ?? -1]].filter(
      (button) => button !== undefined,
    );
    for (const button of [...this.targets, ...targets]) {
      button.classList.toggle("target", targets.includes(button));
    }
    this.targets = targets;
  }

  showHeld(held: Iterable<{ side: Side; row: number }>): void {
    const down = new Set(Array.from(held, ({ side, row }) => this.buttons[side]?.[row]));
    for (const button of Object.values(this.buttons).flat()) {
      button.classList.toggle("down", down.has(button));
    }
  }
}

function createKey(side: Side, note: number, name: string, cap: string): HTMLButtonElement {
  const key = create(
    "button",
    { type: "button", className: isBlackKey(note) ? "black" : "white", tabIndex: -1 },
    create("span", {}, name),
    " ",
    create("kbd", {}, cap.replace("^", "⇧")),
  );
  Object.assign(key.dataset, { side, key: note });
  key.style.setProperty("--note", `rgb(${unpackColour(noteColour(note)).join(" ")})`);
  return key;
}

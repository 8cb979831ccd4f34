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
import { nameWithOctave, printedName, type Seat } from "../seats.ts";

/** The pianos under the screen: a button for each key, to touch and to read the labels from. */
export class Pianos {
  private readonly container = element("#pianos");
  private buttons: Partial<Record<Side, HTMLButtonElement[]>> = {};
  private targets: HTMLButtonElement[] = [];

  /** `capOf` gives the label of a row's computer key. */
  lay(
    seats: readonly Seat[],
    range: GameOptions["range"],
    capOf: (side: Side, row: number) => string,
  ): void {
    this.container.dataset.range = range;
    this.buttons = {};
    const pianos = seats.map(({ side, lowestNote, rows }) => {
      const keys = Array.from({ length: rows }, (_, row) =>
        createKey(side, lowestNote + row, capOf(side, row), range === "wide"),
      );
      this.buttons[side] = keys;
      const ariaLabel = seats.length > 1 ? `The ${side} player's piano` : "Piano";
      return create("div", { className: `piano ${side}`, role: "group", ariaLabel }, ...keys);
    });
    this.container.replaceChildren(...pianos);
  }

  /** Makes the labels of computer keys stand out, or the names of notes. */
  stressCaps(areCaps: boolean): void {
    this.container.classList.toggle("for-typists", areCaps);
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

function createKey(side: Side, note: number, cap: string, isWide: boolean): HTMLButtonElement {
  const name = isWide && note % OCTAVE === 0 ? nameWithOctave(note) : printedName(note);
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

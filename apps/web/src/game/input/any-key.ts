import type { Game } from "../game.ts";
import { isTyping, pressOf } from "./computer-keys.ts";

/** Keys that work the control that has the focus, if one has. */
const CONTROL_KEY = /^( |Enter|Arrow.*)$/;
/** A character, or a key that is none of Tab, Esc, a modifier and a function key. */
const STARTING_KEY = /^(.|Enter|Backspace|Delete|Arrow.*)$/u;
const CLICKED_CONTROL = ":is(.panels, .toolbar) :is(button, summary, [type=radio]):focus";

function startsMatch(event: KeyboardEvent): boolean {
  const { key, target, defaultPrevented, repeat } = event;
  const worksControl = target !== document.body && CONTROL_KEY.test(key);
  return STARTING_KEY.test(key) && !(worksControl || defaultPrevented || repeat || isTyping(event));
}

/** Makes PRESS ANY KEY true of the computer keys that play no note: they play the lowest. */
export function listenToAnyKey(game: Game): void {
  addEventListener("keydown", (event) => {
    if (!game.awaitsStart || game.link.isPaused || !startsMatch(event)) return;
    event.preventDefault();
    const { side, lowestNote } = game.seats[0];
    game.hub.press({ ...pressOf(event, side, lowestNote), kind: "other" });
    game.hub.releaseAll(event.code);
  });
  // A control that kept the focus after a mouse click would take Space and Enter for itself.
  addEventListener("click", ({ detail: clicks }) => {
    if (clicks > 0) document.querySelector<HTMLElement>(CLICKED_CONTROL)?.blur();
  });
}

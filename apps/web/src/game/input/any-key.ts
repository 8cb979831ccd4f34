import { isTyping } from "../../shared/input/key-rows.ts";
import type { Game } from "../game.ts";

/** A character, or a key that is none of Tab, Esc, a modifier and a function key. */
const STARTING_KEY = /^(.|Enter|Backspace|Delete|Arrow.*)$/u;
const CLICKED_CONTROL =
  ":is(.panels, .toolbar) :is(button, summary, [type=radio], [type=checkbox]):focus";
/** Controls that Space opens, until something has been picked with them. */
const PICKERS = "select, [type=file]";
/** Controls that Space does nothing to. */
const DEAF_TO_SPACE = "[type=radio]:checked, [type=range]";

/** Whether a key is meant for the control that has the focus. `picked` has just been used. */
function worksControl({ key, target }: KeyboardEvent, picked: EventTarget | undefined): boolean {
  if (!(target instanceof Element) || target === document.body) return false;
  if (key === " ") return target !== picked && !target.matches(DEAF_TO_SPACE);
  return key === "Enter" || key.startsWith("Arrow");
}

function isFreeToStart(event: KeyboardEvent): boolean {
  const { key, defaultPrevented, repeat } = event;
  return STARTING_KEY.test(key) && !(defaultPrevented || repeat || isTyping(event));
}

/** Makes PRESS ANY KEY true of the computer keys that play no note: they play the lowest. */
export function listenToAnyKey(game: Game): void {
  let picked: HTMLElement | undefined;
  addEventListener("change", ({ target }) => {
    if (target instanceof HTMLElement && target.matches(PICKERS)) picked = target;
  });
  addEventListener("focusout", () => {
    picked = undefined;
  });
  addEventListener("keydown", (event) => {
    if (!game.awaitsStart || game.link.isPaused) return;
    if (!isFreeToStart(event) || worksControl(event, picked)) return;
    event.preventDefault();
    // Or Firefox opens the list all the same.
    picked?.blur();
    const { side, lowestNote } = game.seats[0];
    game.hub.tap(lowestNote, side);
  });
  // A control that kept the focus after a mouse click would take Space and Enter for itself.
  addEventListener("click", ({ detail: clicks }) => {
    if (clicks > 0) document.querySelector<HTMLElement>(CLICKED_CONTROL)?.blur();
  });
}

import { setPressed } from "../dom.ts";
import type { Game } from "../game.ts";
import type { Press } from "../input/key-hub.ts";

/** One use of the keys for setting something up. */
interface Capture {
  onPress(press: Press): void;
  onEnd(): void;
}

let endCurrent: (() => void) | undefined;

/**
 * Makes a button borrow the keyboards: the game pauses, and presses go to the capture that `begin`
 * gives until it calls `end`, or the button is pressed again.
 */
export function captureKeysWith(
  button: HTMLElement,
  game: Game,
  begin: (end: () => void) => Capture,
): void {
  let capture: Capture | undefined;
  const use = (next: Capture | undefined): void => {
    capture = next;
    endCurrent = next && end;
    game.hub.capture = next?.onPress;
    game.setPaused("set-up", next !== undefined);
    setPressed(button, next !== undefined);
  };
  const end = (): void => {
    capture?.onEnd();
    use(undefined);
  };
  button.addEventListener("click", () => {
    const wasActive = capture !== undefined;
    endCurrent?.();
    if (!wasActive) use(begin(end));
  });
}

import { element, setText } from "../dom.ts";
import type { Game } from "../game.ts";

const COUNT_FROM = 3;
const COUNT_MS = 700;

/** Pauses while the tab is hidden, and counts down on its return, for hands to find the keys. */
export function pauseWithTab(game: Game): void {
  const display = element("#count-down");
  let timer: ReturnType<typeof setTimeout> | undefined;

  function count(left: number): void {
    clearTimeout(timer);
    setText(display, left > 0 ? String(left) : "");
    game.setPaused("hidden", left > 0 || document.hidden);
    if (left > 0) timer = setTimeout(count, COUNT_MS, left - 1);
  }

  document.addEventListener("visibilitychange", () => {
    const resumesMatch =
      !document.hidden && !game.awaitsStart && game.link.isPausedOnlyBy("hidden");
    count(resumesMatch ? COUNT_FROM : 0);
  });
  game.onStart.add(() => count(0));
}

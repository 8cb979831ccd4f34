import { element, setPressed } from "../dom.ts";
import type { Game } from "../game.ts";
import { isTyping, pressOf } from "../input/computer-keys.ts";
import { showNotice } from "../view/notices.ts";

/** Whether a key that plays no note still counts as the title's "any key". */
function isAnyKey({ key, target }: KeyboardEvent): boolean {
  const worksControl = target !== document.body && (key === " " || key === "Enter");
  return (key.length === 1 || key === "Enter") && !worksControl;
}

function setUpPause(game: Game, restart: () => void): void {
  const button = element("#pause");
  let isPaused = false;
  const setPaused = (wanted: boolean): void => {
    isPaused = wanted;
    setPressed(button, isPaused);
    game.setPaused("player", isPaused);
  };
  button.addEventListener("click", () => setPaused(!isPaused));
  element("#paused").addEventListener("click", () => setPaused(false));
  element("#restart").addEventListener("click", restart);
  game.onStart.add(() => setPaused(false));
  addEventListener("keydown", (event) => {
    const { code } = event;
    if (event.defaultPrevented || event.repeat || isTyping(event)) return;
    if (game.awaitsStart && !isPaused && isAnyKey(event)) {
      event.preventDefault();
      const { side, lowestNote } = game.seats[0];
      game.hub.press(pressOf(event, side, lowestNote));
    } else if (code === "Escape" || code === "KeyP") {
      setPaused(!isPaused);
    }
  });
}

function setUpMute(game: Game): void {
  const button = element("#mute");
  const show = (): void => setPressed(button, game.settings.value.muted);
  button.addEventListener("click", () => {
    game.changeSettings({ muted: !game.settings.value.muted });
    show();
  });
  show();
}

function setUpFullScreen(): void {
  const button = element("#full-screen");
  button.hidden = !document.fullscreenEnabled;
  button.addEventListener("click", () => {
    const change = document.fullscreenElement
      ? document.exitFullscreen()
      : element("#cabinet").requestFullscreen();
    change.catch(() => showNotice("full-screen", "The browser refused to go full screen."));
  });
}

/** Pause, restart, mute and full screen, and the keys that play no note. */
export function setUpToolbar(game: Game, restart: () => void): void {
  setUpPause(game, restart);
  setUpMute(game);
  setUpFullScreen();
}

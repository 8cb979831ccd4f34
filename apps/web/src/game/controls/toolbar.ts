import { isTyping } from "../../shared/input/key-rows.ts";
import { element, setPressed } from "../dom.ts";
import type { Game } from "../game.ts";
import { showNotice } from "../view/notices.ts";

const PAUSE_KEYS = ["Escape", "KeyP"];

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
    if (event.defaultPrevented || event.repeat || isTyping(event)) return;
    if (PAUSE_KEYS.includes(event.code)) setPaused(!isPaused);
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

/** Pause, restart, mute and full screen. */
export function setUpToolbar(game: Game, restart: () => void): void {
  setUpPause(game, restart);
  setUpMute(game);
  setUpFullScreen();
}

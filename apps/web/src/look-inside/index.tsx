import "../shared/styles/index.css";
import "./look-inside.css";
import { render } from "preact";
import { create, element } from "../game/dom.ts";
import type { Game } from "../game/game.ts";
import { GameSource } from "./game-source.ts";
import { Panel } from "./panel.tsx";
import { Scope } from "./scope.ts";

/** Builds the panel beside the game, and returns a function that shows and hides it. */
export function createPanel(game: Game): (isShown: boolean) => void {
  const scope = new Scope(game);
  const panel = create("section", {
    id: "inside",
    className: "inspector",
    ariaLabel: "Inside the game",
  });
  panel.dataset.theme = "dark";
  element("#cabinet").after(panel);
  render(<Panel scope={scope} source={new GameSource(game)} />, panel);
  return (isShown) => {
    panel.hidden = !isShown;
    if (!isShown) return scope.close();
    // The panel's Pause takes over from the game's own, which is hidden meanwhile.
    const gamePause = element("#pause");
    const wasPaused = gamePause.ariaPressed === "true";
    scope.open();
    if (wasPaused) {
      scope.pause();
      gamePause.click();
    }
    panel.scrollIntoView({ block: "nearest" });
  };
}

import { element } from "../game/dom.ts";
import type { Game } from "../game/game.ts";
import { showNotice } from "../game/view/notices.ts";

/** The game page's way in. The panel and its editor are fetched only when it is first pressed. */
export function setUpLookInside(game: Game): void {
  const button = element("#look-inside");
  let panel: Promise<(isShown: boolean) => void> | undefined;
  button.addEventListener("click", async () => {
    panel ??= import("./index.tsx").then(({ createPanel }) => createPanel(game));
    try {
      const show = await panel;
      const isShown = button.ariaExpanded !== "true";
      button.ariaExpanded = String(isShown);
      show(isShown);
    } catch {
      panel = undefined;
      showNotice("look-inside", "Look inside could not be loaded. It needs the network once.");
    }
  });
}

import { element } from "../dom.ts";
import type { Game } from "../game.ts";

/** The choice between letters and do-re-mi. */
export function setUpNoteNames(game: Game): void {
  const box = element<HTMLInputElement>("#do-re-mi");
  box.checked = game.settings.value.noteNames === "do-re-mi";
  box.addEventListener("change", () =>
    game.changeSettings({ noteNames: box.checked ? "do-re-mi" : "letters" }),
  );
}

import { element, setText } from "../dom.ts";
import type { Game } from "../game.ts";
import { SPLIT_RANGE } from "../storage/settings.ts";
import { captureKeysWith } from "./key-capture.ts";

/** Where two players divide one keyboard. It is set by pressing the right player's lowest key. */
export function setUpSplitPoint(game: Game): void {
  const { least, most } = SPLIT_RANGE;
  const fullName = (note: number): string => game.labels.fullName(note);
  const say = (text: string): void => setText(element("#split-info"), text);
  const show = (): void =>
    say(`The right player starts at ${fullName(game.settings.value.split)}.`);

  captureKeysWith(element("#set-split"), game, (end) => {
    say("Press the right player's lowest key.");
    return {
      onPress({ note }) {
        if (note < least || note > most) {
          say(
            `That leaves one player too few keys. Press one from ${fullName(least)} to ${fullName(most)}.`,
          );
          return;
        }
        game.changeSettings({ split: note });
        end();
      },
      onEnd: show,
    };
  });
  game.onLabels.add(show);
  show();
}

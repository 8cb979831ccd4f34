import type { Offer, SongStatus } from "@scrapyard/piano-pong";
import { isTyping } from "../../shared/input/key-rows.ts";
import { create, element, setText } from "../dom.ts";
import type { Game } from "../game.ts";
import { countOf } from "../view/words.ts";
import type { OptionsForm } from "./options-form.ts";
import type { SongPicker } from "./song-picker.ts";

const REPEAT_KEY = "Backspace";

function nameOffer({ kind }: Offer, { slowerTempo }: SongStatus): string {
  return { slower: `Slower: ${slowerTempo}%`, next: "Next song", repeat: "Missed part" }[kind];
}

function describeRange(song: SongStatus | undefined): string {
  if (song?.notesChanged) {
    return "This tune needs black keys, so some of its notes are changed. Choose Octave to play it as written.";
  }
  if (!song?.transposition) return "";
  const direction = song.transposition < 0 ? "down" : "up";
  return `Moved ${direction} ${countOf(Math.abs(song.transposition), "semitone")} to fit the white keys. The tune is the same.`;
}

/** The toolbar's button, and its key, for going back to the passage just missed. */
function setUpRepeat(game: Game): void {
  const button = element<HTMLButtonElement>("#repeat");
  const repeat = (): void => void game.link.remote.repeatPassage();
  button.addEventListener("click", repeat);
  addEventListener(
    "keydown",
    (event) => {
      if (event.key !== REPEAT_KEY || button.disabled || event.repeat || isTyping(event)) return;
      event.preventDefault();
      repeat();
    },
    // Before it is taken for "any key".
    { capture: true },
  );
  game.onUpdate.add(({ status: { song } }) => {
    button.toggleAttribute("hidden", !song || game.match.options.players === 0);
    button.toggleAttribute("disabled", !song?.canRepeat);
  });
}

/** Shows what the game offers after a song as buttons too, and has the page follow what is chosen. */
export function setUpSongOffers(game: Game, form: OptionsForm, songs: SongPicker): void {
  const row = element("#offers");
  const rangeInfo = element("#range-info");
  let shown = "";
  let wantedNext = false;

  function showOffers(song: SongStatus | undefined): void {
    const offers =
      song?.offers.map((offer) => ({
        note: offer.note,
        name: nameOffer(offer, song),
        key: game.labels.shortNameOf(offer.note),
      })) ?? [];
    if (JSON.stringify(offers) === shown) return;
    shown = JSON.stringify(offers);
    row.replaceChildren(
      ...offers.map(({ note, name, key }) => {
        const onclick = (): void => game.hub.tap(note, "left");
        return create("button", { type: "button", onclick }, create("kbd", {}, key), " ", name);
      }),
    );
  }

  game.onUpdate.add(({ status: { song } }) => {
    showOffers(song);
    setText(rangeInfo, describeRange(song));
    if (song && song.tempo !== form.choices.tempo) form.choose({ tempo: String(song.tempo) });
    if (song?.wantsNext && !wantedNext) songs.playNext();
    wantedNext = song?.wantsNext ?? false;
  });
  setUpRepeat(game);
}

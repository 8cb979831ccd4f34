import { element, setText } from "../dom.ts";
import type { SavedValue } from "../storage/saved-value.ts";
import type { Settings } from "../storage/settings.ts";
import { clearNotice, showNotice } from "../view/notices.ts";
import { type Choices, DEFAULT_CHOICES, readChoices, writeChoices } from "./url-options.ts";

const FORM_FIELDS = ["mode", "players", "speed", "range", "seed", "tempo"] as const;
const SWITCHES = ["wait", "backing"] as const;
const TEMPO_STEP = 5;

function showTempo(perCent: number): void {
  setText(element("#tempo-value"), `${perCent}%`);
}

/** Keeps the options the same in the form, the URL and storage. At first the URL has the say. */
export class OptionsForm {
  choices: Choices;
  private readonly form = element<HTMLFormElement>("#options");
  private readonly settings: SavedValue<Settings>;

  constructor(settings: SavedValue<Settings>, onChange: (name: string) => void) {
    this.settings = settings;
    this.choices = readChoices(new URLSearchParams(settings.value.query), DEFAULT_CHOICES).choices;
    const address = new URLSearchParams(location.search);
    if (address.has("song") && !address.has("mode")) address.set("mode", "song");
    this.take(address);
    this.form.addEventListener("submit", (event) => event.preventDefault());
    // On the document, because the seed's field stands outside the form that owns it.
    document.addEventListener("change", ({ target }) => {
      if (!(target instanceof HTMLInputElement) || target.form !== this.form || !target.name)
        return;
      const isOff = target.type === "checkbox" && !target.checked;
      this.choose({ [target.name]: isOff ? "off" : target.value });
      onChange(target.name);
    });
    const tempo = element<HTMLInputElement>("#tempo");
    tempo.addEventListener("input", () => showTempo(tempo.valueAsNumber));
  }

  /** Changes some options as the player would, and remembers them. */
  choose(texts: Record<string, string>): void {
    this.take(new URLSearchParams(texts));
    const query = writeChoices(this.choices, new URLSearchParams(location.search));
    history.replaceState(null, "", `?${query}${location.hash}`);
    const kept = String(writeChoices({ ...this.choices, seed: undefined }));
    this.settings.update((settings) => ({ ...settings, query: kept }));
  }

  private take(query: URLSearchParams): void {
    const { choices, problems } = readChoices(query, this.choices);
    this.choices = choices;
    if (problems.length > 0) showNotice("options", problems.join(" "));
    else clearNotice("options");
    this.show();
  }

  private show(): void {
    const isSong = this.choices.mode === "song";
    // A song is for one. A choice of two players is kept for the other modes.
    const players = isSong ? Math.min(this.choices.players, 1) : this.choices.players;
    const choices = { ...this.choices, players };
    // A slider rounds its value to its step, and the address may give any tempo.
    element<HTMLInputElement>("#tempo").step = String(choices.tempo % TEMPO_STEP ? 1 : TEMPO_STEP);
    for (const name of FORM_FIELDS) {
      const field = this.form.elements.namedItem(name) as RadioNodeList | HTMLInputElement;
      field.value = String(choices[name] ?? "");
    }
    for (const name of SWITCHES) {
      (this.form.elements.namedItem(name) as HTMLInputElement).checked = choices[name] === "on";
    }
    showTempo(choices.tempo);
    element("#song-options").hidden = !isSong;
    element("#two-players").hidden = isSong;
  }
}

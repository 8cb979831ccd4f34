import {
  BUILT_IN_SONGS,
  LARGEST_MIDI_FILE,
  likeliestPart,
  type Melody,
  type MidiFile,
  MidiFileError,
  melodyOf,
  readMidiFile,
} from "@scrapyard/piano-pong";
import { element, setText } from "../dom.ts";
import { clearNotice, showNotice } from "../view/notices.ts";
import type { OptionsForm } from "./options-form.ts";

const OWN_FILE = "";

/** A melody, with the name under which its best score is kept. */
interface Song {
  readonly id: string;
  readonly melody: Melody;
}

interface OwnFile extends Song {
  readonly name: string;
  readonly file: MidiFile;
}

function countNotes(count: number): string {
  return `${count} ${count === 1 ? "note" : "notes"}`;
}

/** The choice of melody: a built-in one, or a track of a file that is picked or dropped. */
export class SongPicker {
  private readonly songs = element<HTMLSelectElement>("#song");
  private readonly parts = element<HTMLSelectElement>("#part");
  private readonly form: OptionsForm;
  private readonly onChange: () => void;
  private own: OwnFile | undefined;

  constructor(form: OptionsForm, onChange: () => void) {
    const { songs, parts } = this;
    this.form = form;
    this.onChange = onChange;
    songs.append(...BUILT_IN_SONGS.map(({ id, title }) => new Option(title, id)));
    songs.value = form.choices.song;
    songs.addEventListener("change", () => {
      if (songs.value !== OWN_FILE) form.choose({ song: songs.value });
      this.announce();
    });
    parts.addEventListener("change", () => {
      const { own } = this;
      if (own)
        void this.attempt(own.name, async () => this.use(own.name, own.file, parts.selectedIndex));
    });
    this.listenForFiles();
  }

  get song(): Song {
    const song = BUILT_IN_SONGS.find(({ id }) => id === this.songs.value);
    return song ?? this.own ?? BUILT_IN_SONGS[0];
  }

  private listenForFiles(): void {
    const input = element<HTMLInputElement>("#song-file");
    input.addEventListener("change", async () => {
      await this.open(input.files?.[0]);
      // So that picking the same file again is a change.
      input.value = "";
    });
    addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    addEventListener("drop", (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      void this.open(file);
    });
  }

  private async open(picked: File | undefined): Promise<void> {
    if (!picked) return;
    await this.attempt(picked.name, async () => {
      // One byte over the limit is enough to have a file refused.
      const bytes = await picked.slice(0, LARGEST_MIDI_FILE + 1).arrayBuffer();
      const file = readMidiFile(new Uint8Array(bytes));
      this.use(picked.name, file, likeliestPart(file.parts));
    });
  }

  /** A file that cannot be played gets a message, and the song stays as it was. */
  private async attempt(name: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
      clearNotice("song");
    } catch (error) {
      if (!(error instanceof MidiFileError || error instanceof DOMException)) throw error;
      showNotice("song", `${name} cannot be played: ${error.message}.`);
    }
  }

  private use(name: string, file: MidiFile, part: number): void {
    const { songs, parts } = this;
    this.own = { name, file, id: `${name}/${part + 1}`, melody: melodyOf(file, part) };
    songs.options[BUILT_IN_SONGS.length] = new Option(name, OWN_FILE);
    songs.value = OWN_FILE;
    parts.replaceChildren(
      ...file.parts.map((each) => new Option(`${each.name} (${countNotes(each.notes.length)})`)),
    );
    parts.selectedIndex = part;
    this.form.choose({ mode: "song" });
    this.announce();
  }

  private announce(): void {
    const own = this.song === this.own ? this.own : undefined;
    const seconds = Number(own?.file.seconds.toFixed(3));
    const info = own
      ? `${own.name}: ${countNotes(own.file.noteCount)}, ${seconds} s. The melody has ${countNotes(own.melody.length)}.`
      : "";
    element("#part-field").hidden = !own || own.file.parts.length < 2;
    setText(element("#song-info"), info);
    this.onChange();
  }
}

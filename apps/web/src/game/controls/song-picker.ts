import {
  BUILT_IN_SONGS,
  LARGEST_MIDI_FILE,
  likeliestPart,
  MidiFileError,
  type Piece,
  pieceOf,
  readMidiFile,
} from "@scrapyard/piano-pong";
import { element } from "../dom.ts";
import { listenForFiles } from "../input/file-drop.ts";
import { fileIdOf, isFileId, Library, type LibraryEntry, recordIdOf } from "../storage/library.ts";
import type { Records } from "../storage/records.ts";
import { clearNotice, showNotice } from "../view/notices.ts";
import { type OpenFile, showFile, showSongs } from "../view/song-menu.ts";
import type { OptionsForm } from "./options-form.ts";

/** A song that is ready to play. */
interface Song {
  readonly id: string;
  readonly piece: Piece;
}

/** A file of the library, opened at its chosen part. */
interface OwnSong extends Song, OpenFile {
  readonly bytes: Uint8Array;
}

function builtIn(id: string): Song {
  const piece = BUILT_IN_SONGS.find((song) => song.id === id) ?? BUILT_IN_SONGS[0];
  return { id: piece.id, piece };
}

/** Throws a `MidiFileError` if the file, or that part of it, cannot be played. */
function openSong(
  bytes: Uint8Array,
  { id, name }: Omit<LibraryEntry, "part">,
  part?: number,
): OwnSong {
  const file = readMidiFile(bytes);
  const entry = { id, name, part: part ?? likeliestPart(file.parts) };
  return { id, entry, bytes, file, piece: { ...pieceOf(file, entry.part), title: name } };
}

/** Why a file cannot be played. An error that is not the file's fault is thrown on. */
function describeRefusal(name: string, error: unknown): string {
  if (!(error instanceof MidiFileError || error instanceof DOMException)) throw error;
  return `${name} cannot be played: ${error.message}.`;
}

/** The choice of song: a built-in one, or a part of a file in the player's library. */
export class SongPicker {
  private readonly library = new Library();
  private readonly form: OptionsForm;
  private readonly records: Records;
  private readonly onChange: (startsAtOnce: boolean) => void;
  private song: Song | OwnSong;
  private readonly listed: Promise<void>;

  constructor(form: OptionsForm, records: Records, onChange: (startsAtOnce: boolean) => void) {
    const menu = element<HTMLSelectElement>("#song");
    const parts = element<HTMLSelectElement>("#part");
    this.form = form;
    this.records = records;
    this.onChange = onChange;
    this.song = builtIn(form.choices.song);
    this.listed = this.loadLibrary();
    this.showList();
    records.onChange.add(() => this.showList());
    menu.addEventListener("change", () => this.choose(menu.value));
    parts.addEventListener("change", () => this.choosePart(parts.selectedIndex));
    element("#remove-song").addEventListener("click", () => this.remove());
    listenForFiles(element("#song-file"), (files) => this.addAll(files));
  }

  get piece(): Piece {
    return this.song.piece;
  }

  /** What the song's records are kept under. */
  get recordId(): string {
    return "entry" in this.song ? recordIdOf(this.song.entry) : this.song.id;
  }

  /** The id of the song below this one in the list. After the last comes the first. */
  private get next(): string {
    const ids = [...BUILT_IN_SONGS, ...this.library.entries].map(({ id }) => id);
    return ids[(ids.indexOf(this.song.id) + 1) % ids.length];
  }

  playNext(): void {
    void this.choose(this.next, true);
  }

  private async loadLibrary(): Promise<void> {
    await this.library.load();
    this.showList();
    const { song } = this.form.choices;
    if (isFileId(song)) await this.choose(song);
  }

  private async choose(id: string, startsAtOnce = false): Promise<void> {
    if (!isFileId(id)) return this.use(builtIn(id), startsAtOnce);
    const before = this.song;
    const entry = this.library.find(id);
    const bytes = await this.library.bytesOf(id);
    // The player has chosen again meanwhile.
    if (this.song !== before) return;
    if (entry && bytes) {
      await this.attempt(entry.name, () =>
        this.use(openSong(bytes, entry, entry.part), startsAtOnce),
      );
      return;
    }
    this.use(before);
    showNotice(
      "song",
      `${entry?.name ?? "That song"} is not in this browser's library. Add its file to play it.`,
    );
  }

  private async choosePart(part: number): Promise<void> {
    if (!("entry" in this.song)) return;
    const { bytes, entry } = this.song;
    await this.attempt(entry.name, () => this.keep(openSong(bytes, entry, part)));
  }

  /** The refusals are shown last and together, as each file that opens takes the notice down. */
  private async addAll(files: readonly File[]): Promise<void> {
    await this.listed;
    const refusals: string[] = [];
    for (const file of files) {
      await this.add(file).catch((error) => refusals.push(describeRefusal(file.name, error)));
    }
    if (refusals.length > 0) showNotice("song", refusals.join(" "));
  }

  private async add(picked: File): Promise<void> {
    const { library } = this;
    // One byte over the limit is enough to have a file refused.
    const bytes = new Uint8Array(await picked.slice(0, LARGEST_MIDI_FILE + 1).arrayBuffer());
    const id = fileIdOf(bytes);
    const known = library.find(id);
    const song = openSong(bytes, known ?? { id, name: library.freeName(picked.name) }, known?.part);
    this.records.claimForFile(picked.name, id);
    this.form.choose({ mode: "song" });
    await this.keep(song);
  }

  /** Its records stay, in case the file comes back. */
  private remove(): void {
    const { song } = this;
    if (!("entry" in song)) return;
    void this.library.remove(song.entry);
    this.use(builtIn(BUILT_IN_SONGS[0].id));
    showNotice("song", `${song.entry.name} is removed from your files.`, {
      name: "Undo",
      perform: () => this.keep(song),
    });
  }

  /** A file that cannot be played gets a message, and the song stays as it was. */
  private async attempt(name: string, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      showNotice("song", describeRefusal(name, error));
      this.show();
    }
  }

  private async keep(song: OwnSong): Promise<void> {
    const saved = this.library.save(song.entry, song.bytes);
    this.use(song);
    await saved;
  }

  private use(song: Song | OwnSong, startsAtOnce = false): void {
    this.song = song;
    this.form.choose({ song: song.id });
    clearNotice("song");
    this.show();
    this.onChange(startsAtOnce);
  }

  private show(): void {
    this.showList();
    showFile("entry" in this.song ? this.song : undefined);
  }

  private showList(): void {
    showSongs(this.song.id, this.library.entries, this.records);
  }
}

import { BUILT_IN_SONGS, type MidiFile, type Piece } from "@scrapyard/piano-pong";
import { create, element, setText } from "../dom.ts";
import { type LibraryEntry, recordIdOf } from "../storage/library.ts";
import type { Records } from "../storage/records.ts";
import { countOf, starsText } from "./words.ts";

/** A file of the library, as read. */
export interface OpenFile {
  readonly entry: LibraryEntry;
  readonly file: MidiFile;
  readonly piece: Piece;
}

function describeFile({ entry, file, piece }: OpenFile): string {
  const seconds = Number(file.seconds.toFixed(3));
  return `${entry.name}: ${countOf(file.noteCount, "note")}, ${seconds} s. The melody has ${countOf(piece.melody.length, "note")}.`;
}

function withStars(title: string, { unaided, aided }: ReturnType<Records["starsOf"]>): string {
  if (unaided > 0) return `${title} ${starsText(unaided)}`;
  return aided > 0 ? `${title} ${starsText(aided)} in practice` : title;
}

/** Lists the built-in songs and the player's files, each with its stars. */
export function showSongs(chosen: string, files: readonly LibraryEntry[], records: Records): void {
  const menu = element<HTMLSelectElement>("#song");
  const builtIn = BUILT_IN_SONGS.map(
    ({ id, title }) => new Option(withStars(title, records.starsOf(id)), id),
  );
  const own = files.map(
    (entry) => new Option(withStars(entry.name, records.starsOf(recordIdOf(entry))), entry.id),
  );
  const group = own.length > 0 ? [create("optgroup", { label: "Your files" }, ...own)] : [];
  const fresh = create("select", {}, ...builtIn, ...group);
  // New options would close the list under someone who has it open.
  if (fresh.innerHTML !== menu.innerHTML) menu.replaceChildren(...fresh.children);
  menu.value = chosen;
}

/** Shows the controls and facts of the player's own file, or hides them for a built-in song. */
export function showFile(own: OpenFile | undefined): void {
  element("#remove-song").hidden = !own;
  element("#part-field").hidden = !own || own.file.parts.length < 2;
  setText(element("#song-info"), own ? describeFile(own) : "");
  if (!own) return;
  const { entry, file } = own;
  const parts = element<HTMLSelectElement>("#part");
  parts.replaceChildren(
    ...file.parts.map(
      ({ name, notes }) => new Option(`${name} (${countOf(notes.length, "note")})`),
    ),
  );
  parts.selectedIndex = entry.part;
}

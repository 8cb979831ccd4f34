import { createStore, delMany, get, getMany, keys, setMany } from "idb-keyval";
import * as v from "valibot";
import { storageFault } from "../../shared/storage/versioned-store.ts";
import { clearNotice, showNotice } from "../view/notices.ts";
import { checksum } from "./checksum.ts";

const VERSION = 1;
const ID_PREFIX = "file-";
/** The bytes have a key of their own, so that listing the library does not load them. */
const BYTES_PREFIX = "bytes of ";
const NOTICE = "library";

const Entry = v.object({
  version: v.literal(VERSION),
  /** Made from the contents, so a file is the same song under any name. */
  id: v.string(),
  name: v.string(),
  /** The chosen part, from 0. */
  part: v.pipe(v.number(), v.integer(), v.minValue(0)),
});

/** One of the player's own MIDI files. */
export type LibraryEntry = Omit<v.InferOutput<typeof Entry>, "version">;

/** Whether a song's id is that of a player's file, here or in someone else's browser. */
export function isFileId(id: string): boolean {
  return new RegExp(`^${ID_PREFIX}[0-9a-z]{1,16}$`).test(id);
}

export function fileIdOf(bytes: Uint8Array): string {
  return ID_PREFIX + checksum(bytes).toString(36) + bytes.length.toString(36);
}

/** What a file's records are kept under. Each of its parts has its own. */
export function recordIdOf({ id, part }: LibraryEntry): string {
  return `${id}/${part + 1}`;
}

/**
 * The player's own files. They are in IndexedDB, as one file can be nearly all that `localStorage`
 * holds. A file that cannot be stored lasts as long as the page.
 */
export class Library {
  private readonly store = createStore("piano-pong.library", "files");
  private readonly known = new Map<string, LibraryEntry>();
  private readonly unsaved = new Map<string, Uint8Array>();

  /** In the order of their names. */
  get entries(): LibraryEntry[] {
    const order = new Intl.Collator(undefined, { numeric: true });
    return [...this.known.values()].sort((a, b) => order.compare(a.name, b.name));
  }

  find(id: string): LibraryEntry | undefined {
    return this.known.get(id);
  }

  /** Lists what is stored. Blocked storage counts as empty: the first save says that it is blocked. */
  async load(): Promise<void> {
    const stored = await this.readEntries().catch(() => []);
    const readable = stored.flatMap((entry) => {
      const read = v.safeParse(Entry, entry);
      return read.success ? read.output : [];
    });
    for (const entry of readable) this.known.set(entry.id, entry);
    if (readable.length === stored.length) return;
    showNotice(NOTICE, "Saved songs that are damaged, or from a newer Piano Pong, are left out.");
  }

  /** Undefined if the file has gone, as when another tab removed it. */
  async bytesOf(id: string): Promise<Uint8Array | undefined> {
    const bytes = this.unsaved.get(id) ?? (await this.readBytes(id).catch(() => undefined));
    return bytes instanceof Uint8Array ? bytes : undefined;
  }

  /** A name that no other file in the library has, such as `song.mid (2)`. */
  freeName(wanted: string): string {
    const taken = new Set(this.entries.map(({ name }) => name));
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`;
    return name;
  }

  /** Adds a file, or changes its entry. It is listed at once. */
  async save(entry: LibraryEntry, bytes: Uint8Array): Promise<void> {
    const { id, name } = entry;
    this.known.set(id, entry);
    this.unsaved.set(id, bytes);
    try {
      const pairs: [string, unknown][] = [
        [BYTES_PREFIX + id, bytes],
        [id, { ...entry, version: VERSION }],
      ];
      await setMany(pairs, this.store);
      this.unsaved.delete(id);
      clearNotice(NOTICE);
    } catch (error) {
      const cause = storageFault(error);
      const remedy = cause === "full" ? " Remove another file, and add this one again." : "";
      showNotice(
        NOTICE,
        `The browser's storage is ${cause}, so ${name} stays only until you leave this page.${remedy}`,
      );
    }
  }

  async remove({ id, name }: LibraryEntry): Promise<void> {
    const wasStored = !this.unsaved.delete(id);
    this.known.delete(id);
    try {
      await delMany([id, BYTES_PREFIX + id], this.store);
    } catch {
      if (wasStored)
        showNotice(NOTICE, `The browser's storage is blocked, so ${name} may come back.`);
    }
  }

  private async readEntries(): Promise<unknown[]> {
    const ids = (await keys(this.store)).filter((key) => String(key).startsWith(ID_PREFIX));
    return getMany(ids, this.store);
  }

  private async readBytes(id: string): Promise<unknown> {
    return get(BYTES_PREFIX + id, this.store);
  }
}

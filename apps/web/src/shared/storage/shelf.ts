import * as v from "valibot";
import { storageFault, VersionedStore } from "./versioned-store.ts";

const VERSION = 1;

/** One saved piece of work. */
export interface Saved<Value> {
  readonly id: string;
  readonly savedAt: number;
  readonly value: Value;
}

/** What {@link Shelf.save} did. */
export interface Receipt {
  readonly id: string;
  /** Another tab had changed the work meanwhile, so this tab's version was saved beside it. */
  readonly forked: boolean;
  /** Why the work is only in this page's memory, if that is so. */
  readonly failure: string | undefined;
}

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join("");
}

/** Blocked storage counts as empty. It is the first save that says it is blocked. */
function ifAllowed<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

/**
 * Work kept in the browser, each piece under a key of its own. Nothing is overwritten that this tab
 * has not seen, so neither another tab's work nor an entry that cannot be read is ever lost.
 */
export class Shelf<Value> {
  private readonly store: VersionedStore<Omit<Saved<Value>, "id">>;
  /** Each piece's stored text, as this tab last opened or wrote it. */
  private readonly seen = new Map<string, string | undefined>();
  /** What the storage would not take. */
  private readonly unsaved = new Map<string, string>();

  constructor(name: string, value: v.GenericSchema<unknown, Value>) {
    const schema = v.object({ savedAt: v.number(), value });
    this.store = new VersionedStore(`scrapyard.${name}.`, { version: VERSION, schema });
  }

  /** Has the browser ask before the page is left with work that the storage would not take. */
  guardUnsaved(): this {
    addEventListener("beforeunload", (event) => this.unsaved.size > 0 && event.preventDefault());
    return this;
  }

  /** Whether the storage has the latest of a piece, and not only this page's memory. */
  isStored(id: string): boolean {
    return !this.unsaved.has(id);
  }

  /** All that is saved, the latest first, and how many entries are damaged or of a newer version. */
  list(): { saved: Saved<Value>[]; unreadable: number } {
    const ids = new Set([...(ifAllowed(() => this.store.ids()) ?? []), ...this.unsaved.keys()]);
    const saved = [...ids].flatMap((id) => this.parse(id, this.read(id)) ?? []);
    saved.sort((a, b) => b.savedAt - a.savedAt);
    return { saved, unreadable: ids.size - saved.length };
  }

  /** Takes up a piece of work, so that it can be saved in place. */
  open(id: string): Value | undefined {
    const saved = this.parse(id, this.read(id));
    if (saved && !this.unsaved.has(id)) this.seen.set(id, this.readStored(id));
    return saved?.value;
  }

  /** Saves a piece in place or, without an id, as a new one. */
  save(wantedId: string | undefined, value: Value): Receipt {
    const stored = wantedId && this.readStored(wantedId);
    const forked = Boolean(wantedId && stored && stored !== this.seen.get(wantedId));
    const id = forked || !wantedId ? newId() : wantedId;
    const text = this.store.encode({ savedAt: Date.now(), value });
    try {
      this.store.write(id, text);
      this.seen.set(id, text);
      this.unsaved.delete(id);
      return { id, forked, failure: undefined };
    } catch (error) {
      this.unsaved.set(id, text);
      const failure = `Your work is not saved: this browser's storage is ${storageFault(error)}.`;
      return { id, forked, failure };
    }
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    ifAllowed(() => this.store.remove(id));
  }

  private parse(id: string, text: string | undefined): Saved<Value> | undefined {
    const fields = this.store.decode(text);
    return typeof fields === "string" ? undefined : { id, ...fields };
  }

  private read(id: string): string | undefined {
    return this.unsaved.get(id) ?? this.readStored(id);
  }

  private readStored(id: string): string | undefined {
    return ifAllowed(() => this.store.read(id));
  }
}

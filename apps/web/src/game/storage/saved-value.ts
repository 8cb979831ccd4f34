import * as v from "valibot";
import { VersionedStore } from "../../shared/storage/versioned-store.ts";
import { showNotice } from "../view/notices.ts";

/** How one kind of data is kept. */
interface Format<Data> {
  readonly key: string;
  /** What a message calls it. */
  readonly what: string;
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, Data>;
  /** For each older version, a schema that reads its data and gives today's. */
  readonly migrations?: Readonly<Record<number, v.GenericSchema<unknown, Data>>>;
  readonly empty: Data;
}

/**
 * One value that the browser keeps. What a newer build wrote is left alone, and what is
 * damaged is set aside. If storage fails, the data lasts as long as the page.
 */
export class SavedValue<Data> {
  private readonly format: Format<Data>;
  private readonly store: VersionedStore<{ data: Data }>;
  private data: Data;
  private isStored = true;

  constructor(format: Format<Data>) {
    const { version, schema, migrations = {} } = format;
    const older = Object.entries(migrations).map(([from, data]) => [from, v.object({ data })]);
    this.format = format;
    this.store = new VersionedStore("", {
      version,
      schema: v.object({ data: schema }),
      migrations: Object.fromEntries(older),
    });
    this.data = format.empty;
    this.withStorage(() => this.load());
  }

  get value(): Data {
    return this.data;
  }

  /** Changes the data as it is stored now, so that another tab's changes are kept. */
  update(change: (data: Data) => Data): void {
    this.withStorage(() => this.load());
    this.data = change(this.data);
    this.withStorage(() =>
      this.store.write(this.format.key, this.store.encode({ data: this.data })),
    );
  }

  private load(): void {
    const { key, what } = this.format;
    const text = this.store.read(key);
    if (text === undefined) return;
    const fields = this.store.decode(text);
    if (fields === "newer") {
      this.giveUp(`Your saved ${what} are from a newer Piano Pong and are left as they are`);
    } else if (fields === "damaged") {
      const copy = `${key}.damaged-${Date.now()}`;
      this.store.write(copy, text);
      this.store.remove(key);
      showNotice(key, `Your saved ${what} were damaged. They are set aside as "${copy}".`);
    } else {
      this.data = fields.data;
    }
  }

  private withStorage(work: () => void): void {
    try {
      if (this.isStored) work();
    } catch {
      this.giveUp("The browser's storage is full or blocked");
    }
  }

  private giveUp(cause: string): void {
    this.isStored = false;
    showNotice(cause, `${cause}, so changes last only until you leave this page.`);
  }
}

import * as v from "valibot";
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

const Envelope = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.number(), data: v.unknown() }),
);

/**
 * Data in `localStorage`, with a version. What a newer build wrote is left alone, and what is
 * damaged is set aside. If storage fails, the data lasts as long as the page.
 */
export class Store<Data> {
  private readonly format: Format<Data>;
  private data: Data;
  private isStored = true;

  constructor(format: Format<Data>) {
    this.format = format;
    this.data = format.empty;
    this.withStorage(() => this.load());
  }

  get value(): Data {
    return this.data;
  }

  /** Changes the data as it is stored now, so that another tab's changes are kept. */
  update(change: (data: Data) => Data): void {
    const { key, version } = this.format;
    this.withStorage(() => this.load());
    this.data = change(this.data);
    this.withStorage(() => localStorage.setItem(key, JSON.stringify({ version, data: this.data })));
  }

  private load(): void {
    const { key, what, version, schema, migrations } = this.format;
    const text = localStorage.getItem(key);
    if (text === null) return;
    const envelope = v.safeParse(Envelope, text);
    if (envelope.success && envelope.output.version > version) {
      this.giveUp(`Your saved ${what} are from a newer Piano Pong and are left as they are`);
      return;
    }
    const data = envelope.success
      ? v.safeParse(migrations?.[envelope.output.version] ?? schema, envelope.output.data)
      : undefined;
    if (data?.success) {
      this.data = data.output;
      return;
    }
    const copy = `${key}.damaged-${Date.now()}`;
    localStorage.setItem(copy, text);
    localStorage.removeItem(key);
    showNotice(key, `Your saved ${what} were damaged. They are set aside as "${copy}".`);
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

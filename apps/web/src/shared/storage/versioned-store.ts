import * as v from "valibot";

/** How one kind of entry is written. Each is a JSON object with its `version` beside its fields. */
export interface Format<Fields> {
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, Fields>;
  /** For each older version, a schema that reads its fields and gives today's. */
  readonly migrations?: Readonly<Record<number, v.GenericSchema<unknown, Fields>>> | undefined;
}

const Versioned = v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() }));

/** Why the browser would not store something. */
export function storageFault(error: unknown): "full" | "blocked" {
  return Object(error).name === "QuotaExceededError" ? "full" : "blocked";
}

/**
 * The entries of one format in `localStorage`, under keys with a common start. Whatever touches
 * the storage throws if the browser refuses; {@link storageFault} tells why.
 */
export class VersionedStore<Fields extends object> {
  private readonly prefix: string;
  private readonly format: Format<Fields>;

  constructor(prefix: string, format: Format<Fields>) {
    this.prefix = prefix;
    this.format = format;
  }

  encode(fields: Fields): string {
    return JSON.stringify({ version: this.format.version, ...fields });
  }

  decode(text: string | undefined): Fields | "newer" | "damaged" {
    const { version, schema, migrations } = this.format;
    const entry = v.safeParse(Versioned, text);
    if (!entry.success) return "damaged";
    if (entry.output.version > version) return "newer";
    const reader = entry.output.version === version ? schema : migrations?.[entry.output.version];
    const fields = reader && v.safeParse(reader, entry.output);
    return fields?.success ? fields.output : "damaged";
  }

  ids(): string[] {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(this.prefix))
      .map((key) => key.slice(this.prefix.length));
  }

  read(id: string): string | undefined {
    return localStorage.getItem(this.prefix + id) ?? undefined;
  }

  write(id: string, text: string): void {
    localStorage.setItem(this.prefix + id, text);
  }

  remove(id: string): void {
    localStorage.removeItem(this.prefix + id);
  }
}

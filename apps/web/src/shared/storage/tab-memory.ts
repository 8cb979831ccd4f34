import * as v from "valibot";

const PREFIX = "scrapyard.tab.1.";

/** What the storage would not take, which then lasts until the page is left. */
const unstored = new Map<string, unknown>();

/** Keeps a convenience, such as undo, through reloads of this tab. Work belongs on a `Shelf`. */
export function keepInTab(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(PREFIX + key, JSON.stringify(value));
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
}

/** What {@link keepInTab} kept, if it is there and has the right shape. */
export function keptInTab<Value>(
  key: string,
  schema: v.GenericSchema<unknown, Value>,
): Value | undefined {
  try {
    const kept = unstored.get(key) ?? JSON.parse(sessionStorage.getItem(PREFIX + key) ?? "");
    return v.parse(schema, kept);
  } catch {
    return undefined;
  }
}

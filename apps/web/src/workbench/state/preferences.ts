import { effect, signal } from "@preact/signals";
import * as v from "valibot";
import { Shelf } from "../../shared/storage/shelf.ts";
import { RADIXES } from "../../shared/views/numbers.ts";

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(100));

const PREFERENCES = v.object({
  /** The system's, if left out. */
  theme: v.optional(v.picklist(["light", "dark"])),
  radix: v.picklist(RADIXES),
  /** The editor's share of the width, and the diagrams' of the height, in per cent. */
  editorShare: share,
  diagramShare: share,
});

type Preferences = v.InferOutput<typeof PREFERENCES>;

const DEFAULTS: Preferences = { radix: "hex", editorShare: 37, diagramShare: 64 };
const shelf = new Shelf("workbench.preferences", PREFERENCES);
const latest = () => shelf.list().saved.at(0);

export const preferences = signal(latest()?.value ?? DEFAULTS);

export function prefer(changes: Partial<Preferences>): void {
  preferences.value = { ...preferences.peek(), ...changes };
  const id = latest()?.id;
  // Unlike work, preferences are simply the last ones chosen in any tab.
  if (id) shelf.open(id);
  shelf.save(id, preferences.peek());
}

effect(() => {
  document.body.dataset.theme = preferences.value.theme ?? "";
});

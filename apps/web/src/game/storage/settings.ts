import * as v from "valibot";
import { MIDDLE_C } from "../seats.ts";
import { SavedValue } from "./saved-value.ts";

/** Each player keeps two octaves, whatever the split. */
export const SPLIT_RANGE = { least: 24, most: 104 };
export const LATENCY_RANGE = { least: -100, most: 300 };
export const DEVICE_ROLES = ["any", "left", "right", "off"] as const;

const within = ({ least, most }: typeof SPLIT_RANGE) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

// A setting with a default may be absent from what is stored, so adding one needs no new version.
const Settings = v.object({
  /** The options last chosen on the page, as a URL's query. */
  query: v.string(),
  muted: v.boolean(),
  /** Whether the MIDI keyboard sounds by itself, so that the page must not double its notes. */
  hasOwnSound: v.optional(v.boolean(), false),
  noteNames: v.optional(v.picklist(["letters", "do-re-mi"]), "letters"),
  split: within(SPLIT_RANGE),
  latencyMs: within(LATENCY_RANGE),
  /** By MIDI port id. */
  devices: v.record(v.string(), v.picklist(DEVICE_ROLES)),
});

export type Settings = v.InferOutput<typeof Settings>;

export function openSettings(): SavedValue<Settings> {
  return new SavedValue({
    key: "piano-pong.settings",
    what: "settings",
    version: 1,
    schema: Settings,
    empty: {
      query: "",
      muted: false,
      hasOwnSound: false,
      noteNames: "letters",
      split: MIDDLE_C,
      latencyMs: 0,
      devices: {},
    },
  });
}

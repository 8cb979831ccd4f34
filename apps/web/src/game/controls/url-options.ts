import {
  BUILT_IN_SONGS,
  DEFAULT_OPTIONS,
  type GameOptions,
  OPTION_SYNTAX,
  type OptionSyntax,
} from "@scrapyard/piano-pong";
import { isFileId } from "../storage/library.ts";

/** What the player has chosen. With no seed, each start picks its own. */
export interface Choices extends Omit<Required<GameOptions>, "seed"> {
  readonly seed: number | undefined;
  /** The id of a built-in song, or of a file in the library. */
  readonly song: string;
}

export const DEFAULT_CHOICES: Choices = {
  ...DEFAULT_OPTIONS,
  seed: undefined,
  song: BUILT_IN_SONGS[0].id,
};

const SONG_IDS = BUILT_IN_SONGS.map(({ id }) => id);
const LONGEST_QUOTE = 30;

const SYNTAX: Readonly<Record<keyof Choices, OptionSyntax<unknown>>> = {
  ...OPTION_SYNTAX,
  song: {
    allowed: `one of ${SONG_IDS.join(", ")}`,
    parse: (text) => (SONG_IDS.includes(text) || isFileId(text) ? text : undefined),
  },
};
const NAMES = Object.keys(SYNTAX) as (keyof Choices)[];

/** Lays a query over earlier choices. A bad value gives the default, and a problem that says so. */
export function readChoices(
  query: URLSearchParams,
  earlier: Choices,
): { choices: Choices; problems: string[] } {
  const problems: string[] = [];
  const entries = NAMES.map((name) => {
    const text = query.get(name);
    if (text === null) return [name, earlier[name]];
    const value = SYNTAX[name].parse(text);
    if (value === undefined && !(name === "seed" && text === "")) {
      const fallback = DEFAULT_CHOICES[name] ?? "a random one";
      problems.push(
        `"${text.slice(0, LONGEST_QUOTE)}" is not a valid ${name}: it must be ${SYNTAX[name].allowed}. Using the default, ${fallback}.`,
      );
    }
    return [name, value ?? DEFAULT_CHOICES[name]];
  });
  return { choices: Object.fromEntries(entries), problems };
}

/** Writes choices into a query, which keeps whatever else it holds. */
export function writeChoices(choices: Choices, query = new URLSearchParams()): URLSearchParams {
  for (const name of NAMES) {
    const value = choices[name];
    if (value === undefined) query.delete(name);
    else query.set(name, String(value));
  }
  return query;
}

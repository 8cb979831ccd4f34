/** The game's modes, in the order of the mode switch. */
export const MODES = ["rally", "multiball", "memory", "song", "free"] as const;
/** The ranges of keys, in the order of the range switch. */
export const RANGES = ["white", "octave", "wide"] as const;
const SWITCH_POSITIONS = ["on", "off"] as const;

/** The board's option switches. The game reads them as it boots. */
export interface GameOptions {
  readonly mode: (typeof MODES)[number];
  /** 1 or 2; with 0 the machine plays itself. */
  readonly players: number;
  /** 1 to 5. */
  readonly speed: number;
  readonly range: (typeof RANGES)[number];
  /** 0 to 65,535. The same seed and the same keys give the same match. */
  readonly seed: number;
  /** Of a song, in per cent: 25 to 150. */
  readonly tempo?: number;
  /** Whether a song's ball rests in its zone until the right key comes. */
  readonly wait?: "on" | "off";
  /** Whether the rest of the piece plays along with a song. */
  readonly backing?: "on" | "off";
}

/** What an option is when nobody sets it. */
export const DEFAULT_OPTIONS: Required<GameOptions> = {
  mode: "rally",
  players: 1,
  speed: 3,
  range: "octave",
  seed: 1,
  tempo: 100,
  wait: "off",
  backing: "on",
};

/** How an option is written in a URL or on a command line. */
export interface OptionSyntax<Value> {
  /** The allowed values, in words. */
  readonly allowed: string;
  /** The value of a text, or undefined if it is not allowed. */
  parse(text: string): Value | undefined;
}

function oneOf<Name extends string>(names: readonly Name[]): OptionSyntax<Name> {
  return {
    allowed: `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`,
    parse: (text) => names.find((name) => name === text.trim().toLowerCase()),
  };
}

function wholeNumber(least: number, most: number): OptionSyntax<number> {
  return {
    allowed: `a whole number from ${least} to ${most}`,
    parse(text) {
      const value = Number(text);
      return /^\s*\d+\s*$/.test(text) && value >= least && value <= most ? value : undefined;
    },
  };
}

/** The syntax of each option. */
export const OPTION_SYNTAX: {
  readonly [Name in keyof GameOptions]-?: OptionSyntax<Required<GameOptions>[Name]>;
} = {
  mode: oneOf(MODES),
  players: wholeNumber(0, 2),
  speed: wholeNumber(1, 5),
  range: oneOf(RANGES),
  seed: wholeNumber(0, 0xffff),
  tempo: wholeNumber(25, 150),
  wait: oneOf(SWITCH_POSITIONS),
  backing: oneOf(SWITCH_POSITIONS),
};

/** Fills in the defaults. Throws a RangeError for a value that no switch can take. */
export function completeOptions(given: Partial<GameOptions>): Required<GameOptions> {
  const entries = Object.entries(OPTION_SYNTAX).map(([key, syntax]) => {
    const name = key as keyof GameOptions;
    const value = syntax.parse(String(given[name] ?? DEFAULT_OPTIONS[name]));
    if (value === undefined) {
      throw new RangeError(`${name} must be ${syntax.allowed}, not ${given[name]}`);
    }
    return [name, value];
  });
  return Object.fromEntries(entries);
}

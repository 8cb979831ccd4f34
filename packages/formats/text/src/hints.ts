import { distance } from "fastest-levenshtein";

const LONGEST_NAME = 64;

/** The known name that `name` is most likely a slip for, if one is close enough. */
function closestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toLowerCase();
  const letters = (text: string): string => [...text].sort().join("");
  const wantedLetters = letters(wanted);
  let best: string | undefined;
  let bestScore = wanted.length > 4 ? 2.5 : 1.5;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) > 2) continue;
    const lower = candidate.toLowerCase();
    const edits = distance(wanted, lower);
    // Two letters typed in the wrong order count as two edits, but are the commonest slip.
    const score = edits === 2 && letters(lower) === wantedLetters ? 0.5 : edits;
    if (score < bestScore && score < wanted.length) {
      best = candidate;
      bestScore = score;
    }
  }
  return best;
}

/** `; did you mean "add"?`, to end a message with, or nothing if no known name is close. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const closest = closestName(name, known);
  return closest === undefined ? "" : `; did you mean "${closest}"?`;
}

const LOOKALIKES: readonly { pattern: RegExp; name: string; plain: string }[] = [
  {
    pattern: /[\u2010-\u2015\u2212\u00ad]/,
    name: "a typographic dash",
    plain: "a plain hyphen (-)",
  },
  { pattern: /[\u201c-\u201f]/, name: "a curly quote", plain: 'a straight quote (")' },
  { pattern: /[\u2018-\u201b]/, name: "a curly quote", plain: "a straight quote (')" },
  { pattern: /[\ufb00-\ufb06]/, name: "a ligature", plain: "the separate letters" },
  { pattern: /[\uff01-\uff5e]/, name: "a full-width character", plain: "the ASCII character" },
];

/** A character that a PDF or a word processor has put in the place of a plain one. */
export interface Lookalike {
  /** Where it is in the text, from 0. */
  readonly index: number;
  /** Names the cause and the cure. */
  readonly message: string;
}

/** Finds a curly quote, dash or ligature in text that has failed to parse, as the likely cause. */
export function findLookalike(text: string): Lookalike | undefined {
  for (const { pattern, name, plain } of LOOKALIKES) {
    const index = text.search(pattern);
    if (index >= 0) {
      const message = `${text[index]} is ${name}, as pasted from a PDF or a word processor; type ${plain} instead`;
      return { index, message };
    }
  }
  return undefined;
}

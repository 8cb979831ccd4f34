import type { Place } from "@scrapyard/text";
import { CAPACITY, tooBig } from "./capacity.ts";

const INDENT = " ".repeat(8);
const NOTE_COLUMN = 32;
/** Keeps the assembly small even where the whole source is on one line. */
const LONGEST_QUOTE = 100;

function quote(text: string): string {
  // The cut must not split a character in two.
  const cut = text.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, "");
  return text.length > LONGEST_QUOTE ? `${cut} ...` : text;
}

/** The lines of assembly, each with the place in the source that it comes from. */
export class Listing {
  readonly lines: { text: string; readonly place: Place | undefined }[] = [];
  /** The source of what is added next. Its line is quoted before the first instruction. */
  place: Place | undefined = undefined;
  private instructions = 0;
  private readonly source: readonly string[];
  private quotedLine = 0;

  constructor(source: readonly string[]) {
    this.source = source.map((line) => quote(line.trim()));
  }

  get text(): string {
    return this.lines.map(({ text }) => `${text}\n`).join("");
  }

  /** The number that the next line will have. */
  get nextLine(): number {
    return this.lines.length + 1;
  }

  /** Whether there is an instruction from one line up to, and without, another. */
  hasInstruction(from: number, to: number): boolean {
    return this.lines.slice(from - 1, to - 1).some(({ text }) => text.startsWith(INDENT));
  }

  /** A line that belongs to no source. */
  heading(text: string): void {
    this.lines.push({ text, place: undefined });
  }

  label(name: string): void {
    this.lines.push({ text: `${name}:`, place: this.place });
  }

  /** Quotes the source line, unless it was the last one quoted. */
  quoteSource(): void {
    const { place } = this;
    if (!place || place.line === this.quotedLine) return;
    this.quotedLine = place.line;
    this.lines.push({ text: `# ${place.line}: ${this.source[place.line - 1]}`, place });
  }

  instruction(text: string): void {
    this.quoteSource();
    this.lines.push({ text: INDENT + text, place: this.place });
    // Only the assembler knows the exact size, but a hopeless program need not get that far.
    if (++this.instructions > CAPACITY && this.place) throw tooBig(this.place);
  }

  /** Removes the last line if it is this instruction, as a jump to the very next line can be. */
  takeBack(text: string): void {
    if (this.lines.at(-1)?.text !== INDENT + text) return;
    this.lines.pop();
    this.instructions--;
  }

  /** Writes some instructions, and puts a comment beside the last, if there are any. */
  noted(note: string, write: () => void): void {
    const before = this.instructions;
    write();
    if (note === "" || this.instructions === before) return;
    const last = this.lines[this.lines.length - 1];
    last.text = `${last.text.padEnd(NOTE_COLUMN - 1)} # ${quote(note)}`;
  }
}

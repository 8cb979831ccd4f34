import { computed, signal } from "@preact/signals";
import { readDescription } from "@scrapyard/description";
import type { System } from "@scrapyard/machines";
import type { Diagnostic, Place } from "@scrapyard/text";
import { LiveBuild } from "../../shared/editor/live-build.ts";
import { Library, type Origin } from "../state/library.ts";
import type { CpuFile } from "../state/work.ts";
import starterProgram from "./starter.asm?raw";
import starterCpu from "./starter.yaml?raw";

/** A CPU file that has no errors, with what it describes. */
export interface SoundCpu {
  readonly text: string;
  readonly system: System;
}

const STAND_IN = `
name: Your CPU
instructions: [{ syntax: halt, pattern: ---- ---- ---- ----, meaning: halt }]`;

function read(text: string): { sound: SoundCpu | undefined; diagnostics: readonly Diagnostic[] } {
  const { system, diagnostics } = readDescription(text);
  return { sound: system && { text, system }, diagnostics };
}

/** The user's CPU files, what the open one describes, and the programs that they all share. */
export class OwnCpu {
  readonly files: Library;
  readonly programs: Library;
  readonly build: LiveBuild<ReturnType<typeof read>>;
  /** The last version of the open file that had no errors, or else a CPU that can only halt. */
  readonly lastSound;
  readonly hasErrors = computed(() => this.build.value.sound === undefined);
  /** The place that the editor is to show. */
  readonly revealed = signal<Place | undefined>(undefined);

  constructor(file: Origin | undefined, program: Origin | undefined) {
    const standIn = read(STAND_IN).sound as SoundCpu;
    this.files = new Library("own-cpus", [{ file: "starter.yaml", source: starterCpu }], file);
    this.programs = new Library("own", [{ file: "starter.asm", source: starterProgram }], program);
    this.lastSound = signal(standIn);
    this.build = new LiveBuild(() => read(this.files.work.peek().text));
    this.files.openings.subscribe(() => {
      this.revealed.value = undefined;
      this.build.now();
      if (this.hasErrors.peek()) this.lastSound.value = standIn;
    });
    computed(() => this.build.value.sound).subscribe((sound) => {
      if (sound) this.lastSound.value = sound;
    });
  }

  /** Changes the open file. It is saved at once, and read when the typing rests. */
  edit(changes: Partial<CpuFile>): void {
    this.files.change(changes);
    this.build.soon();
  }

  /** Shows the CPU of a link: as the user's own file, if one has the very same text. */
  openLink(file: CpuFile): void {
    const same = this.files.saved.peek().find(({ value }) => value.text === file.text);
    if (!same || !this.files.open({ kind: "saved", id: same.id })) this.files.openLink(file);
  }
}

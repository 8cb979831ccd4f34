import { batch, computed, signal } from "@preact/signals";
import { assembleGame, GAME_SOURCES, type Sources } from "@scrapyard/piano-pong";
import * as v from "valibot";
import type { Game } from "../game/game.ts";
import { checksum } from "../game/storage/checksum.ts";
import { LiveBuild } from "../shared/editor/live-build.ts";
import { Shelf } from "../shared/storage/shelf.ts";

const EDITS = v.object({
  /** The files that differ from the game's own. */
  files: v.record(v.string(), v.string()),
  /** Whether the original was restored after them. */
  isSetAside: v.boolean(),
  /** The game that they were written for. Version 1.0 did not say. */
  base: v.optional(v.number()),
});

const THIS_GAME = checksum(new TextEncoder().encode(JSON.stringify(GAME_SOURCES)));

function changedOf(files: Sources): Sources {
  const changed = Object.entries(files).filter(([file, text]) => text !== GAME_SOURCES[file]);
  return Object.fromEntries(changed.sort());
}

/** The game's source as it stands in the editor. Edits are saved, and restoring loses none. */
export class GameSource {
  readonly files = signal<Sources>({});
  readonly build = new LiveBuild(() => assembleGame(this.files.peek()));
  readonly versions;
  /** The saved version that is open; undefined for the original. */
  readonly version = signal<string | undefined>(undefined);
  /** Counts the times that the editor must start anew. */
  readonly openings = signal(0);
  readonly message = signal<string | undefined>(undefined);
  /** The version that was deleted last, until another is opened. */
  readonly deleted = signal<Sources | undefined>(undefined);
  /** Whether what is open was written for another game, and has not assembled with this one yet. */
  readonly isOutdated = signal(false);
  private readonly running = signal<Sources>({});
  /** Whether the board runs the very source that is open. */
  readonly isRunning = computed(
    () => JSON.stringify(this.files.value) === JSON.stringify(this.running.value),
  );
  private readonly game: Game;
  private readonly shelf = new Shelf("game.source", EDITS).guardUnsaved();

  constructor(game: Game) {
    const { saved, unreadable } = this.shelf.list();
    const noteRunning = (): void => {
      this.running.value = changedOf(game.match.sources ?? {});
    };
    this.game = game;
    this.versions = signal(saved);
    game.onStart.add(noteRunning);
    noteRunning();
    if (game.match.sources) this.show(undefined, this.running.peek());
    else if (saved[0] && !saved[0].value.isSetAside) this.open(saved[0].id);
    if (unreadable > 0) {
      this.message.value =
        "Saved edits that are damaged, or from a newer version, were left as they are.";
    }
  }

  /** Opens a saved version, or the original. */
  open(id: string | undefined): void {
    const edits = id ? this.shelf.open(id) : undefined;
    this.show(id, edits?.files ?? {});
    this.isOutdated.value = edits !== undefined && edits.base !== THIS_GAME;
  }

  edit(file: string, text: string): void {
    this.files.value = changedOf({ ...this.files.peek(), [file]: text });
    this.save(false);
    this.build.soon();
  }

  /** Starts the game from the source that is open, unless that has errors. */
  play(): void {
    const files = this.files.peek();
    const sources = Object.keys(files).length > 0 ? files : undefined;
    if (this.build.latest().program) this.game.start({ ...this.game.match, sources });
  }

  /** Goes back to the original game. The edits stay among the versions. */
  restore(): void {
    if (this.version.peek()) this.save(true);
    this.open(undefined);
    this.play();
  }

  /** Deletes the open version, and shows the original. What is playing plays on. */
  remove(): void {
    const id = this.version.peek();
    if (!id) return;
    const files = this.files.peek();
    this.shelf.remove(id);
    this.versions.value = this.shelf.list().saved;
    this.open(undefined);
    this.deleted.value = files;
  }

  undoRemove(): void {
    const files = this.deleted.peek();
    if (!files) return;
    this.show(undefined, files);
    this.save(false);
  }

  private show(id: string | undefined, files: Sources): void {
    batch(() => {
      this.version.value = id;
      this.files.value = files;
      this.openings.value++;
      this.deleted.value = undefined;
      this.build.now();
    });
  }

  private save(isSetAside: boolean): void {
    if (this.build.value.program) this.isOutdated.value = false;
    const base = this.isOutdated.peek() ? undefined : THIS_GAME;
    const edits = { files: this.files.peek(), isSetAside, base };
    const { id, forked, failure } = this.shelf.save(this.version.peek(), edits);
    const apart =
      "Another tab has changed these edits, so this tab's are now a version of their own.";
    batch(() => {
      this.version.value = id;
      this.versions.value = this.shelf.list().saved;
      this.message.value = failure ?? (forked ? apart : undefined);
    });
  }
}

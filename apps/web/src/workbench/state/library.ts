import { batch, signal } from "@preact/signals";
import type { Example } from "@scrapyard/machines";
import { extensionOf } from "@scrapyard/text";
import * as v from "valibot";
import { type Saved, Shelf } from "../../shared/storage/shelf.ts";
import { keepInTab, keptInTab } from "../../shared/storage/tab-memory.ts";
import { dismiss, notify } from "./notices.ts";
import { WORK, type Work, withExtension } from "./work.ts";

/** Where the open program came from. An example or a link is saved, as a copy, once it is edited. */
export type Origin =
  { kind: "saved"; id: string } | { kind: "example"; file: string } | { kind: "link" };

type Sample = Pick<Example, "file" | "source" | "needsKernel" | "board"> & {
  readonly help?: string;
};

const ADJUSTED = v.object({ opened: v.string(), adjusted: WORK });

/** One for each CPU, kept for as long as the page, as they hold what the storage would not take. */
const shelves = new Map<string, Shelf<Work>>();

function tellOfStorage(failure: string | undefined): void {
  if (!failure) dismiss("storage");
  else notify({ topic: "storage", isProblem: true, text: `${failure} Download it to keep it.` });
}

/** One CPU's programs, or the user's CPU files, and the one that is open. Opening another never replaces any. */
export class Library {
  readonly saved = signal<readonly Saved<Work>[]>([]);
  readonly work = signal<Work>({ name: "", text: "" });
  readonly origin = signal<Origin>({ kind: "link" });
  /** Counts the times that another program has been opened. */
  readonly openings = signal(0);
  /** Whether the storage has taken the open program. */
  readonly isSafe = signal(true);
  readonly examples: readonly Sample[];
  private readonly id: string;
  private readonly shelf: Shelf<Work>;
  /** The open example or link as it came, in JSON. */
  private opened = "";

  /** Opens what this tab had open before a reload, or else the latest work, or else an example. */
  constructor(id: string, examples: readonly Sample[], before: Origin | undefined) {
    this.id = id;
    this.examples = examples;
    this.shelf = shelves.get(id) ?? new Shelf(`workbench.programs.${id}`, WORK).guardUnsaved();
    shelves.set(id, this.shelf);
    const unreadable = this.refresh();
    if (unreadable > 0) {
      const text = `Saved programs that are damaged, or from a newer version of the workbench, cannot be shown (${unreadable}). They have been left as they are.`;
      notify({ topic: "file", isProblem: true, text });
    }
    if (!before || !this.open(before)) this.openLatest();
  }

  /** Reads the list of saved programs again, and returns how many could not be read. */
  refresh(): number {
    const { saved, unreadable } = this.shelf.list();
    this.saved.value = saved;
    return unreadable;
  }

  /** Opens a saved program or an example, if it is still there. */
  open(origin: Origin): boolean {
    const work = this.find(origin);
    if (work) this.show(origin, this.asAdjusted(origin, work));
    return work !== undefined;
  }

  openLink(work: Work): void {
    this.show({ kind: "link" }, this.asAdjusted({ kind: "link" }, work));
  }

  /** Saves a new program, and opens it. */
  add(work: Work): void {
    batch(() => {
      this.show({ kind: "link" }, work);
      this.change({});
    });
  }

  /** Changes the open program, and saves it. */
  change(changes: Partial<Work>): void {
    const origin = this.origin.peek();
    const changed = { ...this.work.peek(), ...changes };
    const oldId = origin.kind === "saved" ? origin.id : undefined;
    let work = oldId ? changed : this.withFreeName(changed);
    let receipt = this.shelf.save(oldId, work);
    if (receipt.forked) {
      work = this.withFreeName(work);
      receipt = this.shelf.save(receipt.id, work);
      const text = `Another tab has changed ${changed.name}, so this tab's version is saved as ${work.name}.`;
      notify({ topic: "tabs", text });
    }
    batch(() => {
      this.work.value = work;
      this.isSafe.value = !receipt.failure;
      if (receipt.id !== oldId) this.origin.value = { kind: "saved", id: receipt.id };
      if (receipt.id !== oldId || "name" in changes) this.refresh();
      tellOfStorage(receipt.failure);
    });
  }

  /** Changes something that is not worth making a copy of an example for. This tab remembers it. */
  adjust(changes: Partial<Work>): void {
    const origin = this.origin.peek();
    if (origin.kind === "saved") {
      this.change(changes);
    } else {
      const adjusted = { ...this.work.peek(), ...changes };
      keepInTab(`adjusted.${this.idOf(origin)}`, { opened: this.opened, adjusted });
      this.work.value = adjusted;
    }
  }

  /** Tells a program from all others, on any CPU. */
  idOf(origin: Origin): string {
    return [this.id, ...Object.values(origin)].join(".");
  }

  /** Deletes the open program, and offers to bring it back. */
  remove(): void {
    const origin = this.origin.peek();
    if (origin.kind !== "saved") return;
    const work = this.shelf.open(origin.id) ?? this.work.peek();
    this.shelf.remove(origin.id);
    this.refresh();
    this.openLatest();
    const choices = [{ label: "Undo", choose: () => this.add(work) }];
    notify({ topic: "file", text: `Deleted ${work.name}.`, choices });
  }

  /** An example or a link with the breakpoints and the like that it had when this tab last showed it. */
  private asAdjusted(origin: Origin, work: Work): Work {
    if (origin.kind === "saved") return work;
    const kept = keptInTab(`adjusted.${this.idOf(origin)}`, ADJUSTED);
    this.opened = JSON.stringify(work);
    return kept?.opened === this.opened ? kept.adjusted : work;
  }

  private openLatest(): void {
    const [latest] = this.saved.peek();
    const [{ file }] = this.examples;
    this.open(latest ? { kind: "saved", id: latest.id } : { kind: "example", file });
  }

  private find(origin: Origin): Work | undefined {
    if (origin.kind === "saved") return this.shelf.open(origin.id);
    const example = this.examples.find(({ file }) => "file" in origin && file === origin.file);
    if (!example) return undefined;
    const { file: name, source: text, needsKernel: kernel, board } = example;
    return { name, text, kernel, board };
  }

  private show(origin: Origin, work: Work): void {
    batch(() => {
      this.origin.value = origin;
      this.work.value = work;
      this.isSafe.value = origin.kind !== "saved" || this.shelf.isStored(origin.id);
      this.openings.value++;
    });
  }

  private withFreeName(work: Work): Work {
    const taken = this.shelf.list().saved.map(({ value }) => value.name);
    const extension = extensionOf(work.name);
    const stem = withExtension(work.name, "").replace(/ \(\d+\)$/, "");
    let { name } = work;
    for (let copy = 2; taken.includes(name); copy++) name = `${stem} (${copy})${extension}`;
    return { ...work, name };
  }
}

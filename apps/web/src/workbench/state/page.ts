import { signal } from "@preact/signals";
import { ISA_IDS, loadSystem } from "@scrapyard/machines";
import { Connection } from "../emulator/connection.ts";
import { Bench } from "./bench.ts";
import { Library, type Origin } from "./library.ts";
import { dismiss, messageOf, notify, report } from "./notices.ts";
import { openFile } from "./open-file.ts";
import { decodeLink, encodeLink } from "./share-link.ts";

/** The CPU that is on the workbench, once one has loaded. */
export const bench = signal<Bench | undefined>(undefined);

let choices = 0;

/** Keeps the address true to what is open, and lets a reload come back to the same program. */
function remember(isa: string, origin: Origin): void {
  const hash = origin.kind === "link" ? location.hash : "";
  history.replaceState(origin, "", `?isa=${isa}${hash}`);
}

/** Puts another CPU on the workbench, with a worker of its own. */
export async function chooseCpu(isa: string, before?: Origin): Promise<void> {
  const choice = ++choices;
  // Coming straight back, as with Down and then Up in the list, only calls the other choice off.
  if (bench.peek()?.system.cpu.id === isa) return;
  const [system, connection] = await Promise.all([loadSystem(isa), Connection.open(isa)]);
  if (choice !== choices) return connection.close();
  dismiss("file");
  dismiss("load");
  const chosen = new Bench(system, new Library(system, before), connection);
  const old = bench.peek();
  old?.connection.close();
  if (old) {
    chosen.speed.value = old.speed.peek();
    dismiss("link");
    dismiss("cpu");
  } else {
    await openLink(chosen);
  }
  chosen.library.origin.subscribe((origin) => remember(isa, origin));
  document.title = `${system.cpu.name} · Scrapyard workbench`;
  bench.value = chosen;
}

/** Opens a file on the present CPU or, if the user then asks for it, moves it to another. */
export async function openUserFile(file: File): Promise<void> {
  const present = bench.peek();
  const moveTo = (isa: string): void => {
    chooseCpu(isa).then(() => openUserFile(file), report);
  };
  if (present) await openFile(present, file, moveTo);
}

async function openLink({ library }: Bench): Promise<void> {
  if (!location.hash) return;
  try {
    library.openLink(await decodeLink(location.hash));
    const text = "This program came with the link. Your own are untouched; editing saves a copy.";
    notify({ topic: "link", text });
  } catch (error) {
    const text = `This link cannot be opened: ${messageOf(error)}. Your saved work is untouched.`;
    notify({ topic: "link", isProblem: true, text });
  }
}

/** Makes a link that carries the open program, copies it, and shows it. */
export async function share({ library, system }: Bench): Promise<void> {
  const hash = await encodeLink(library.work.peek());
  const link = new URL(`?isa=${system.cpu.id}${hash}`, location.href).href;
  const tell = (text: string): void => notify({ topic: "link", text, link });
  tell("This link carries the program:");
  // Where the clipboard is refused, the link is there to copy by hand.
  await navigator.clipboard?.writeText(link).then(() => tell("Link copied:"), Boolean);
}

/** Opens what the address asks for, and follows what happens outside the page. */
export async function start(): Promise<void> {
  addEventListener("storage", () => bench.peek()?.library.refresh());
  addEventListener("hashchange", () => bench.value && openLink(bench.value));

  const asked = new URLSearchParams(location.search).get("isa") || ISA_IDS[0];
  const isa = ISA_IDS.find((id) => id === asked.toLowerCase());
  if (!isa) {
    const text = `There is no CPU "${asked}". The CPUs are ${ISA_IDS.join(", ")}.`;
    notify({ topic: "cpu", isProblem: true, text });
  }
  await chooseCpu(isa ?? ISA_IDS[0], history.state ?? undefined);
}

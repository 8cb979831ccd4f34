import { effect, signal } from "@preact/signals";
import { ISA_IDS, loadSystem } from "@scrapyard/machines";
import { extensionOf } from "@scrapyard/text";
import { Connection } from "../emulator/connection.ts";
import { Bench } from "./bench.ts";
import { Library, type Origin } from "./library.ts";
import { dismiss, notify, report } from "./notices.ts";
import { openCpuFile, openFile } from "./open-file.ts";
import { readLink, showLink } from "./open-link.ts";
import { encodeLink } from "./share-link.ts";
import { OWN_CPU } from "./work.ts";

/** The CPU that is on the workbench, once one has loaded. */
export const bench = signal<Bench | undefined>(undefined);

/** What a tab has open: its program and, with a CPU of the user's own, that CPU's file. */
type Opened = Origin & { readonly cpu?: Origin | undefined };

const CPU_EXTENSIONS = [".yaml", ".yml"];

let choices = 0;

/** Keeps the address true to what is open, and lets a reload come back to the same program. */
function remember({ isa, library, own }: Bench): void {
  const opened: Opened = { ...library.origin.value, cpu: own?.files.origin.value };
  const hash = [opened.kind, opened.cpu?.kind].includes("link") ? location.hash : "";
  history.replaceState(opened, "", `?isa=${isa}${hash}`);
}

async function createBench(isa: string, before: Opened | undefined): Promise<Bench> {
  const { cpu, ...origin } = before ?? {};
  const program = before && (origin as Origin);
  if (isa !== OWN_CPU) {
    const [system, connection] = await Promise.all([loadSystem(isa), Connection.open(isa)]);
    return new Bench(system, new Library(isa, system.examples, program), connection);
  }
  const [{ OwnCpu }, connection] = await Promise.all([
    import("../own-cpu/own-cpu.ts"),
    Connection.open(isa),
  ]);
  const own = new OwnCpu(cpu, program);
  return Bench.forOwnCpu(own, connection);
}

/** Puts another CPU on the workbench, with a worker of its own. */
export async function chooseCpu(isa: string, before?: Opened): Promise<void> {
  const choice = ++choices;
  const old = bench.peek();
  // Coming straight back, as with Down and then Up in the list, only calls the other choice off.
  if (old?.isa === isa) return;
  dismiss("file");
  const [chosen, link] = await Promise.all([
    createBench(isa, before),
    old ? undefined : readLink(),
  ]);
  if (choice !== choices) return chosen.connection.close();
  dismiss("load");
  if (old) {
    old.connection.close();
    chosen.speed.value = old.speed.peek();
    dismiss("link");
    dismiss("cpu");
  }
  // After a reload, half of a link may have been edited, and so saved.
  const isHalfSaved = before?.cpu && (before.kind === "link") !== (before.cpu.kind === "link");
  const kept = isHalfSaved
    ? { keepsCpu: before.kind === "link", keepsProgram: before.kind !== "link" }
    : {};
  if (link) showLink(chosen, link, kept);
  bench.value = chosen;
}

/** Opens a file on the present CPU or, if the user then asks for it, moves it to another. */
async function openUserFile(file: File): Promise<void> {
  const isCpu = CPU_EXTENSIONS.includes(extensionOf(file.name));
  if (isCpu) await chooseCpu(OWN_CPU);
  const present = bench.peek();
  const moveTo = (isa: string): void => {
    chooseCpu(isa).then(() => openUserFile(file), report);
  };
  if (isCpu && present?.own) await openCpuFile(present.own, file);
  else if (present) await openFile(present, file, moveTo);
}

/** Opens files that come together. A CPU goes first, as the others are then its programs. */
export async function openUserFiles(files: Iterable<File>): Promise<void> {
  const rank = ({ name }: File): number => Number(!CPU_EXTENSIONS.includes(extensionOf(name)));
  for (const file of [...files].sort((a, b) => rank(a) - rank(b))) await openUserFile(file);
}

/** Makes a link that carries the open program, and its CPU if that is the user's; copies it, and shows it. */
export async function share({ library, isa, own }: Bench): Promise<void> {
  const file = own?.files.work.peek();
  const hash = await encodeLink({
    ...library.work.peek(),
    cpu: file && { name: file.name, text: file.text },
  });
  const link = new URL(`?isa=${isa}${hash}`, location.href).href;
  const tell = (text: string): void => notify({ topic: "link", text, link });
  tell(`This link carries the ${own ? "CPU and the " : ""}program:`);
  // Where the clipboard is refused, the link is there to copy by hand.
  await navigator.clipboard?.writeText(link).then(() => tell("Link copied:"), Boolean);
}

/** Opens what the address asks for, and follows what happens outside the page. */
export async function start(): Promise<void> {
  addEventListener("storage", () => {
    bench.peek()?.library.refresh();
    bench.peek()?.own?.files.refresh();
  });
  addEventListener("hashchange", async () => {
    const link = await readLink();
    if (link && bench.value) showLink(bench.value, link);
  });
  effect(() => {
    if (!bench.value) return;
    remember(bench.value);
    document.title = `${bench.value.system.cpu.name} · Scrapyard workbench`;
  });

  const asked = new URLSearchParams(location.search).get("isa") || ISA_IDS[0];
  const isa = [...ISA_IDS, OWN_CPU].find((id) => id === asked.toLowerCase());
  if (!isa) {
    const text = `There is no CPU "${asked}". The CPUs are ${ISA_IDS.join(", ")}.`;
    notify({ topic: "cpu", isProblem: true, text });
  }
  await chooseCpu(isa ?? ISA_IDS[0], history.state ?? undefined);
}

import { Connection } from "../emulator/connection.ts";
import type { Bench } from "./bench.ts";
import { messageOf, notify } from "./notices.ts";
import { decodeLink, type Shared } from "./share-link.ts";
import { type CpuFile, OWN_CPU, type Work } from "./work.ts";

/** How long a link may hold the page up, in milliseconds. An ordinary one takes a few dozen. */
const LONGEST_BUILD = 500;
/** A first try is slower, and a busy machine may spoil any, so it has this long for one quick try. */
const LONGEST_REHEARSAL = 4000;

/**
 * Whether the page can read a stranger's CPU and assemble for it without hanging. A worker tries
 * first, as that can be stopped.
 */
async function isQuickToBuild(cpu: CpuFile, work: Work): Promise<boolean> {
  const connection = await Connection.open(OWN_CPU);
  const timeUp = new Promise<boolean>((resolve) => setTimeout(resolve, LONGEST_REHEARSAL, false));
  const rehearse = async (): Promise<boolean> => {
    const started = performance.now();
    await connection.remote.rehearse(cpu.text, work);
    return performance.now() - started <= LONGEST_BUILD || rehearse();
  };
  return Promise.race([rehearse(), timeUp]).finally(() => connection.close());
}

/** The link in the address, if there is one that can be opened. If not, the user is told why. */
export async function readLink(): Promise<Shared | undefined> {
  if (!location.hash) return undefined;
  try {
    const shared = await decodeLink(location.hash);
    const { cpu, ...work } = shared;
    if (cpu && !(await isQuickToBuild(cpu, work))) {
      throw new Error("its CPU and program take too long to assemble");
    }
    return shared;
  } catch (error) {
    const text = `This link cannot be opened: ${messageOf(error)}. Your saved work is untouched.`;
    notify({ topic: "link", isProblem: true, text });
    return undefined;
  }
}

/** Opens what a link carries. `keepsCpu` and `keepsProgram` leave what has been edited since. */
export function showLink(
  { library, own }: Bench,
  { cpu, ...work }: Shared,
  { keepsCpu = false, keepsProgram = false } = {},
): void {
  if (cpu && !keepsCpu) own?.openLink(cpu);
  if (!keepsProgram) library.openLink(work);
  if (keepsCpu || keepsProgram) return;
  const what = cpu && own ? "CPU and its program" : "program";
  notify({
    topic: "link",
    text: `This ${what} came with the link. Your own are untouched; editing saves a copy.`,
  });
}

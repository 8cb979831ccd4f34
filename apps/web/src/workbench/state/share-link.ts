import * as v from "valibot";
import { CPU_FILE, WORK } from "./work.ts";

/** Version 2 adds `cpu`. A link without one stays at 1, so that any workbench opens it. */
const SHARED = v.object({ ...WORK.entries, cpu: v.optional(CPU_FILE) });

/** A program, with its CPU if that is the user's own. */
export type Shared = v.InferOutput<typeof SHARED>;

const VERSION = 2;
const PREFIX = "#program=";
const MOST_BYTES = 4 << 20;
/** Browsers refuse an address much longer than this. */
const MOST_CHARACTERS = 1_000_000;
const TOO_LARGE = "the program is too large for a link; download it instead";
const DAMAGED = "it is damaged, perhaps cut short when it was copied";

/**
 * The part of a URL after `#` that carries a program: a version, a dot, and deflated JSON. Rejects
 * with a RangeError rather than make a link that could not be opened.
 */
export async function encodeLink(work: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(work)]);
  const packed = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  if (json.size > MOST_BYTES || base64.length > MOST_CHARACTERS) throw new RangeError(TOO_LARGE);
  return `${PREFIX}${work.cpu ? VERSION : 1}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function unpack(data: string): Promise<unknown> {
  const base64 = data.replaceAll("-", "+").replaceAll("_", "/");
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError("unpacks to more than any real link");
      controller.enqueue(chunk);
    },
  });
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(json.pipeThrough(limit)).json();
}

/** The program in what {@link encodeLink} made. Rejects with an Error that says why there is none. */
export async function decodeLink(hash: string): Promise<Shared> {
  const [, version, data] = new RegExp(`^${PREFIX}(\\d+)\\.(.*)$`).exec(hash) ?? [];
  if (Number(version) > VERSION) throw new Error("it comes from a newer version of the workbench");
  const work = v.safeParse(SHARED, await unpack(data ?? "").catch(() => undefined));
  if (!work.success || Number(version) !== (work.output.cpu ? VERSION : 1))
    throw new Error(DAMAGED);
  return work.output;
}

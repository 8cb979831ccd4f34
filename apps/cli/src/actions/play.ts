import type { PlayFlags } from "../play/flags.ts";

export async function play(given: PlayFlags): Promise<void> {
  const flags: PlayFlags = given.song === undefined ? given : { mode: "song", ...given };
  if (flags.headless) await (await import("../play/headless.ts")).playHeadless(flags);
  else await (await import("../play/served.ts")).playServed(flags);
}

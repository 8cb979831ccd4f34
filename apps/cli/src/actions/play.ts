import type { PlayFlags } from "../play/flags.ts";

/** A song implies its mode. With nobody to play, a file of keys can only be meant as the song. */
function withImplied(flags: PlayFlags): PlayFlags {
  const { midi, ...rest } = flags;
  if (flags.song !== undefined) return { mode: "song", ...flags };
  const isSong = flags.headless && midi && flags.mode === "song" && flags.players === 0;
  return isSong ? { ...rest, song: midi } : flags;
}

export async function play(given: PlayFlags): Promise<void> {
  const flags = withImplied(given);
  if (flags.headless) await (await import("../play/headless.ts")).playHeadless(flags);
  else await (await import("../play/served.ts")).playServed(flags);
}

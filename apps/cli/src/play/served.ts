import { MAIN_SOURCE, OPTION_SYNTAX, type Sources } from "@scrapyard/piano-pong";
import { UserError } from "../errors.ts";
import { serveWebApp } from "../serve.ts";
import { builtInSong, openRom, SONG_IDS } from "./files.ts";
import type { PlayFlags } from "./flags.ts";

const HEADLESS_ONLY = ["seconds", "midi", "track", "engine", "screenshot", "json"] as const;
const URL_OPTIONS = [...Object.keys(OPTION_SYNTAX), "song"] as (keyof PlayFlags)[];

/** A program as one source, with what it includes in place. */
async function romSources(path: string): Promise<Sources> {
  const { lines } = await openRom(path);
  const written = lines.filter(({ line, text }) => line > 0 && !/^\s*\.include\s+"/i.test(text));
  return { [MAIN_SOURCE]: written.map(({ text }) => text).join("\n") };
}

/** Serves the web app, at an address that carries the game's options. */
export async function playServed(flags: PlayFlags): Promise<void> {
  const { port, open, song, rom } = flags;
  const stray = flags.skip ? HEADLESS_ONLY.find((name) => name in flags) : "no-skip";
  if (stray) throw new UserError(`--${stray} needs --headless`);
  if (song !== undefined && !builtInSong(song)) {
    throw new UserError(
      `The built-in songs are ${SONG_IDS}. Drop a .mid file on the page to play it.`,
    );
  }
  const given = URL_OPTIONS.filter((name) => flags[name] !== undefined);
  const query = new URLSearchParams(given.map((name) => [name, String(flags[name])]));
  const extraFiles = new Map<string, string>();
  if (rom !== undefined) {
    extraFiles.set("/rom.json", JSON.stringify(await romSources(rom)));
    query.set("rom", "1");
  }
  await serveWebApp({ port, open, query: String(query), extraFiles });
}

import type { Sources } from "@scrapyard/piano-pong";
import { showNotice } from "./view/notices.ts";

/** With `?rom` in the URL: the program that `scrapyard play --rom` serves beside the page. */
export async function fetchCustomProgram(): Promise<Sources | undefined> {
  if (!new URLSearchParams(location.search).has("rom")) return undefined;
  const response = await fetch("rom.json").catch(() => undefined);
  const sources = response?.ok ? await response.json().catch(() => undefined) : undefined;
  if (!sources)
    showNotice("rom", "This server was not started with --rom, so this is the original game.");
  return sources;
}

import { gzipSync } from "node:zlib";
import { inChromium, readBuilt } from "./browser.ts";
import type { Measurement } from "./tables.ts";

const SERVICE_WORKER = "service-worker.js";

/** The service worker, and the files that its first line tells it to keep. */
function offlineFiles(): string[] {
  const [build] = /\{.*\}/.exec(String(readBuilt(SERVICE_WORKER))) ?? [""];
  return [SERVICE_WORKER, ...JSON.parse(build).game];
}

/** The size of all that the game page asks for, and all that it keeps for playing offline. */
export async function measureGamePage(): Promise<Measurement> {
  const names = new Set(offlineFiles());
  const readAndNote = (name: string): Buffer => {
    names.add(name);
    return readBuilt(name);
  };
  await inChromium(readAndNote, async (page) => {
    await page.locator("canvas").first().waitFor();
    await page.waitForLoadState("networkidle");
  });
  const bytes = [...names].reduce((sum, name) => sum + gzipSync(readBuilt(name)).length, 0);
  return { what: "All that the game page loads, gzipped, kB", value: bytes / 1000, atMost: 300 };
}

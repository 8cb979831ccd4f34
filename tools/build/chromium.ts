import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome"];
const INSTALL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** Keeps the browser off every host but loopback. */
export const CHROMIUM_ARGUMENTS: string[] = [
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** An installed Chromium or Chrome, or else the Linux x64 build that comes as an npm package. */
export async function findChromium(): Promise<string> {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
  const installed = [process.env.CHROME_PATH ?? "", ...onPath, ...INSTALL_PLACES].find(existsSync);
  if (installed) return installed;
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The browser tests need Chrome or Chromium: install one, or set CHROME_PATH.");
  }
  return (await import("@sparticuz/chromium")).default.executablePath();
}

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { run } from "./shell.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome"];
const INSTALL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];
const ADVICE = "Install Chrome or Chromium, or set CHROME_PATH to one.";

/** Keeps the browser off every host but loopback. */
export const CHROMIUM_ARGUMENTS: string[] = [
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

function installed(): string | undefined {
  const { CHROME_PATH, PATH = "" } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", but there is no such file.`);
  const onPath = PATH.split(delimiter).flatMap((folder) =>
    COMMANDS.map((name) => join(folder, name)),
  );
  return CHROME_PATH || [...onPath, ...INSTALL_PLACES, chromium.executablePath()].find(existsSync);
}

/** Ubuntu has apt too, but its Chromium is a snap, which does not run in a container. */
function isRootOnDebian(): boolean {
  const release = "/etc/os-release";
  return (
    process.getuid?.() === 0 &&
    existsSync(release) &&
    /^ID=debian$/m.test(readFileSync(release, "utf8"))
  );
}

function installFromDebian(): void {
  console.error("No browser found: installing Debian's chromium package.");
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  run("apt-get", ["update"], { env });
  run("apt-get", ["install", "--yes", "chromium"], { env });
}

function installFromPlaywright(): void {
  console.error("No browser found: downloading Chrome for Testing into Playwright's cache.");
  const manifest = createRequire(import.meta.url).resolve("playwright-core/package.json");
  run(process.execPath, [join(dirname(manifest), "cli.js"), "install", "--no-shell", "chromium"]);
}

/** The path of Chromium or Chrome. If there is none, it installs one first. */
export function provideChromium(): string {
  const present = installed();
  if (present) return present;
  try {
    if (isRootOnDebian()) installFromDebian();
    else installFromPlaywright();
  } catch (cause) {
    throw new Error(`No browser could be installed. ${ADVICE}`, { cause });
  }
  const added = installed();
  if (!added) throw new Error(`A browser was installed, but is not on PATH. ${ADVICE}`);
  return added;
}

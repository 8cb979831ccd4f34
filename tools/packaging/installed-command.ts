import { equal, match } from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { CHROMIUM_ARGUMENTS, provideChromium } from "../build/chromium.ts";
import { run } from "../build/shell.ts";
import { ROOT } from "../build/workspace.ts";

/** Makes an empty project, installs into it with npm, and returns its folder. */
export function installInto(
  project: string,
  specs: readonly string[],
  env: NodeJS.ProcessEnv = process.env,
): string {
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }\n');
  run("npm", ["install", "--no-audit", "--no-fund", ...specs], { cwd: project, env });
  return project;
}

/** The script of an installed command. On Windows, what `.bin` holds is not one that Node can run. */
export function scriptIn(project: string): string {
  const published = join(project, "node_modules/@scrapyard/cli");
  const folder = existsSync(published)
    ? published
    : join(project, "node_modules/scrapyard/apps/cli");
  return join(folder, "bin/scrapyard.js");
}

/** Checks that a project's `scrapyard run` computes relPrime. */
export function checkRun(project: string): void {
  copyFileSync(
    join(ROOT, "packages/systems/machines/programs/scrap/relprime.asm"),
    join(project, "relprime.asm"),
  );
  const command = join(project, "node_modules", ".bin", "scrapyard");
  const output = run(command, ["run", "relprime.asm", "--isa", "scrap", "--json"], {
    cwd: project,
  });
  equal(JSON.parse(output).registers.r2, 11);
}

/** Checks in a browser that a project's `scrapyard play` serves a game that plays and a workbench that steps. */
export async function checkPlay(project: string): Promise<void> {
  const browser = await chromium.launch({
    executablePath: provideChromium(),
    args: CHROMIUM_ARGUMENTS,
  });
  const server = spawn(process.execPath, [scriptIn(project), "play", "--no-open", "--port", "0"], {
    cwd: project,
  });
  try {
    const url = String(await once(server.stdout, "data")).trim();
    match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    const page = await browser.newPage();
    await page.goto(`${url}?players=0`);
    await page.waitForSelector('#game-status[data-phase="flight"]', { state: "attached" });
    await page.goto(`${url}workbench/`);
    await page.getByRole("button", { name: "Step clock" }).click();
    await page.waitForSelector('[data-cycles="1"]');
  } finally {
    server.kill();
    await browser.close();
  }
}

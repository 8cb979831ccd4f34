import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, defaultClientConditions, type Rolldown } from "vite";
import { CHROMIUM_ARGUMENTS, findChromium } from "../build/chromium.ts";
import type { Programs } from "./contenders.ts";
import type { EngineResult } from "./engines.ts";

// Playwright answers every request itself, so nothing listens here.
const SITE = "http://127.0.0.1/";

/** The engine benchmark, bundled and minified as the web app is. */
async function bundle(): Promise<Map<string, string>> {
  const { output } = (await build({
    configFile: false,
    logLevel: "error",
    resolve: { conditions: ["@scrapyard/source", ...defaultClientConditions] },
    build: {
      write: false,
      target: "es2022",
      rolldownOptions: {
        input: fileURLToPath(new URL("./engines.ts", import.meta.url)),
        preserveEntrySignatures: "strict",
        output: { entryFileNames: "engines.js" },
      },
    },
  })) as Rolldown.RolldownOutput;
  return new Map(
    output.flatMap((file) => (file.type === "chunk" ? [[file.fileName, file.code]] : [])),
  );
}

export async function measureEnginesInChromium(
  programs: Programs,
): Promise<{ version: string; results: EngineResult[] }> {
  const files = await bundle();
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: CHROMIUM_ARGUMENTS,
  });
  try {
    const page = await browser.newPage();
    await page.route("**", (route) => {
      const body = files.get(route.request().url().slice(SITE.length));
      return route.fulfill({
        contentType: body ? "text/javascript" : "text/html",
        body: body ?? "",
      });
    });
    await page.goto(SITE);
    const call = `import("./engines.js").then((module) => module.measureEngines(${JSON.stringify(programs)}))`;
    return { version: browser.version(), results: await page.evaluate(call) };
  } finally {
    await browser.close();
  }
}

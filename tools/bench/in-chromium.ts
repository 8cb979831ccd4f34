import { fileURLToPath } from "node:url";
import { build, defaultClientConditions, type Rolldown } from "vite";
import { inChromium } from "./browser.ts";
import type { Programs } from "./contenders.ts";
import type { EngineResult } from "./engines.ts";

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
  const call = `import("./engines.js").then((module) => module.measureEngines(${JSON.stringify(programs)}))`;
  return inChromium(
    (name) => files.get(name) ?? "",
    async (page, version) => ({ version, results: await page.evaluate<EngineResult[]>(call) }),
  );
}

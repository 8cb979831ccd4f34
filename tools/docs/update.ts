// `pnpm run docs`: rewrites the generated tables of docs/cpus/.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { loadCatalogue } from "@scrapyard/machines";
import { pagePath, refreshTables } from "./cpu-pages.ts";

for (const system of await loadCatalogue()) {
  const path = pagePath(system);
  if (existsSync(path)) writeFileSync(path, refreshTables(readFileSync(path, "utf8"), system));
}

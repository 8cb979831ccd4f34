import { readFileSync } from "node:fs";
import { loadCatalogue } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { pagePath, refreshTables } from "./cpu-pages.ts";

test.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "the tables of docs/cpus/%s.md are current",
  (_id, system) => {
    const page = readFileSync(pagePath(system), "utf8");
    for (const name of ["registers", "instructions", "states"])
      expect(page).toContain(`<!-- generated: ${name} -->`);
    expect(page, "stale: run `pnpm run docs`").toBe(refreshTables(page, system));
  },
);

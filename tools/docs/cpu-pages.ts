import { join } from "node:path";
import type { System } from "@scrapyard/machines";
import { ROOT } from "../build/workspace.ts";
import { TABLES } from "./tables.ts";

const GENERATED = /(<!-- generated: (\w+) -->)[\s\S]*?(<!-- \/generated -->)/g;

export function pagePath({ cpu }: System): string {
  return join(ROOT, "docs", "cpus", `${cpu.id}.md`);
}

/** A CPU's page with each marked table written anew from the CPU's own declarations. */
export function refreshTables(page: string, system: System): string {
  return page.replace(GENERATED, (_, open: string, name: string, close: string) => {
    if (!Object.hasOwn(TABLES, name))
      throw new Error(`${pagePath(system)}: there is no table "${name}"`);
    return `${open}\n${TABLES[name](system)}\n${close}`;
  });
}

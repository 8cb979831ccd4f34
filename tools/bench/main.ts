// `pnpm run bench [--json] [section...]`: see docs/performance.md.
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measureAssemblers } from "./assemblers.ts";
import { measureCommand } from "./command.ts";
import { measureEngines } from "./engines.ts";
import { measureFss } from "./fss.ts";
import { measureGame } from "./game.ts";
import { measureGamePage } from "./game-page.ts";
import { measureEnginesInChromium } from "./in-chromium.ts";
import { assemblerTable, engineTable, measurementTable } from "./tables.ts";
import { measureWorkbench } from "./workbench.ts";

interface Section {
  readonly title: string;
  readonly table: string;
  readonly results: unknown;
}

const folders = ["./programs/", "../../packages/systems/description/test/cpus/"];
const programs = Object.fromEntries(
  folders
    .map((path) => new URL(path, import.meta.url))
    .flatMap((folder) =>
      readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
    ),
);

const SECTIONS: Readonly<Record<string, () => Promise<Section>>> = {
  node: async () => {
    const results = await measureEngines(programs);
    return { title: `Engines in Node ${process.version}`, table: engineTable(results), results };
  },
  chromium: async () => {
    const { version, results } = await measureEnginesInChromium(programs);
    return { title: `Engines in Chromium ${version}`, table: engineTable(results), results };
  },
  assemblers: async () => {
    const results = await measureAssemblers();
    return { title: "Assemblers", table: assemblerTable(results), results };
  },
  command: async () => {
    const results = await measureCommand();
    return { title: "The command", table: measurementTable(results), results };
  },
  game: async () => {
    const results = [...measureGame(), await measureGamePage()];
    return { title: "Piano Pong", table: measurementTable(results), results };
  },
  fss: async () => {
    const results = measureFss();
    return { title: "The FSS board", table: measurementTable(results), results };
  },
  workbench: async () => {
    const results = await measureWorkbench();
    return { title: "The workbench", table: measurementTable(results), results };
  },
};

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(
    `There is no section "${unknown}"; the sections are ${Object.keys(SECTIONS).join(", ")}.`,
  );
  process.exit(2);
}

const machine = `${cpus()[0].model}, ${cpus().length} cores, ${process.platform} ${process.arch}`;
const report: Record<string, unknown> = { machine };
if (!values.json) console.log(machine);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  const { title, table, results } = await SECTIONS[name]();
  report[name] = results;
  if (!values.json) console.log(`\n${title}\n\n${table}`);
}
if (values.json) console.log(JSON.stringify(report));

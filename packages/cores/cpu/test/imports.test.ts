import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";

const CORES = join(import.meta.dirname, "../..");

/** Imports of types count too. */
function importsOf(file) {
  const found = readFileSync(file, "utf8").matchAll(/from "(\.[^"]+\.ts)"/g);
  return [...found].map(([, path]) => join(dirname(file), path));
}

function circleFrom(file, cleared = new Set(), way = []) {
  if (way.includes(file)) return [...way.slice(way.indexOf(file)), file].map((at) => basename(at));
  if (cleared.has(file)) return undefined;
  for (const next of importsOf(file)) {
    const circle = circleFrom(next, cleared, [...way, file]);
    if (circle) return circle;
  }
  cleared.add(file);
  return undefined;
}

test.each(readdirSync(CORES))("the files of %s import each other in no circle", (name) => {
  expect(circleFrom(join(CORES, name, "src/index.ts"))).toBeUndefined();
});

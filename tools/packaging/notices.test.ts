import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "vite";
import { expect, test } from "vitest";
import { licenceNotices } from "../build/notices.ts";
import { inScratchFolder } from "../build/shell.ts";
import { ROOT, readManifest } from "../build/workspace.ts";

const noticesIn = (folder) => readFileSync(join(folder, "THIRD-PARTY-NOTICES.txt"), "utf8");

test("a package that only a worker bundles has its notice, and so has its dependency", () =>
  inScratchFolder(async (root) => {
    const files = {
      "index.html": '<script type="module" src="./page.js"></script>',
      "page.js": 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });',
      "worker.js": 'import "@some/one";',
      "node_modules/@some/one/package.json":
        '{"name":"@some/one","version":"1.2.3","license":"MIT","dependencies":{"two":"2"}}',
      "node_modules/two/package.json": '{"name":"two","version":"2.0.0","license":"ISC"}',
      "node_modules/@some/one/index.js": "postMessage(1);",
      "node_modules/@some/one/LICENSE.md": "Its terms",
    };
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    const { collect, write } = licenceNotices("Preface");
    await build({
      root,
      logLevel: "silent",
      plugins: [write],
      worker: { plugins: () => [collect()] },
    });
    expect(noticesIn(join(root, "dist"))).toContain("@some/one 1.2.3 (MIT)\n\nIts terms");
    expect(noticesIn(join(root, "dist"))).toContain("two 2.0.0 (ISC)");
  }));

test.each([
  ["cli", "dist"],
  ["web", "../cli/dist/web"],
])("the built %s has a notice for each package that it depends on", (app, built) => {
  const folder = join(ROOT, "apps", app);
  const { dependencies, devDependencies } = readManifest(folder);
  const notices = noticesIn(join(folder, built));
  const others = Object.entries(dependencies ?? devDependencies).filter(
    ([name]) => !name.startsWith("@scrapyard/"),
  );
  expect(others.length).toBeGreaterThan(1);
  for (const [name, version] of others) expect(notices).toContain(`\n${name} ${version} (`);
});

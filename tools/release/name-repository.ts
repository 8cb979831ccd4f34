// `pnpm run release:repository owner/name`. npm takes a package from a workflow only if its
// package.json names the repository that the workflow runs in.
import { writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { publishedFolders, ROOT, readManifest } from "../build/workspace.ts";

const [name = ""] = process.argv.slice(2);
if (!/^[\w-]+\/[\w.-]+$/.test(name)) {
  console.error("Give the repository as GitHub spells it: pnpm run release:repository owner/name");
  process.exit(2);
}
for (const folder of publishedFolders()) {
  const repository = {
    type: "git",
    url: `git+https://github.com/${name}.git`,
    directory: relative(ROOT, folder).replaceAll(sep, "/"),
  };
  const manifest = { ...readManifest(folder), repository };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  console.log(manifest.name);
}

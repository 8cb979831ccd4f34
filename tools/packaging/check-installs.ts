// Installs Scrapyard outside the checkout, from packed tarballs and from git, and uses it there.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inScratchFolder } from "../build/shell.ts";
import { libraryFolders, ROOT } from "../build/workspace.ts";
import { checkPlay, checkRun, installInto, scriptIn } from "./installed-command.ts";
import { checkReadme, checkTutorials } from "./markdown-examples.ts";
import { packAll } from "./pack.ts";

await inScratchFolder(async (scratch) => {
  // All in one install, or npm would ask the registry for the siblings.
  const fromTarballs = installInto(join(scratch, "tarballs"), packAll(scratch));
  checkRun(fromTarballs);
  await checkPlay(fromTarballs);
  for (const folder of libraryFolders()) checkReadme(folder, fromTarballs);
  checkTutorials(fromTarballs, scriptIn(fromTarballs));
  console.log(
    "From tarballs: run, the game, the workbench, every README example and the tutorial work.",
  );

  // This installs the last commit, not the working tree. From version 12, npm needs the flag.
  const fromGit = installInto(join(scratch, "git"), [
    "--allow-git=root",
    `git+${pathToFileURL(join(ROOT, ".git"))}`,
  ]);
  checkRun(fromGit);
  await checkPlay(fromGit);
  console.log("From git: run, the game and the workbench work.");
});

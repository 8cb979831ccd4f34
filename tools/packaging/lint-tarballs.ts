// Checks what would be published with publint and, for the libraries, with attw.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { inScratchFolder } from "../build/shell.ts";
import { packAll } from "./pack.ts";

async function publintProblems(tarball: Uint8Array): Promise<string[]> {
  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(tarball).buffer },
    strict: true,
    level: "warning",
  });
  return messages.map((message) => formatMessage(message, pkg) ?? message.code);
}

async function typeProblems(tarball: Uint8Array): Promise<string[]> {
  const result = await checkPackage(createPackageFromTarballData(tarball));
  if (!result.types) return ["it has no types"];
  // attw's esm-only profile: the packages make no promise to require().
  const ignored = ["node10", "node16-cjs"];
  return result.problems
    .filter((problem) => !("resolutionKind" in problem && ignored.includes(problem.resolutionKind)))
    .filter((problem) => !("resolutionOption" in problem && problem.resolutionOption === "node10"))
    .map((problem) => JSON.stringify(problem));
}

await inScratchFolder(async (scratch) => {
  const tarballs = packAll(scratch);
  for (const path of tarballs) {
    const tarball = readFileSync(path);
    const isLibrary = !basename(path).startsWith("scrapyard-cli-");
    for (const problem of [
      ...(await publintProblems(tarball)),
      ...(isLibrary ? await typeProblems(tarball) : []),
    ]) {
      console.error(`${basename(path)}: ${problem}`);
      process.exitCode = 1;
    }
  }
  console.log(`${tarballs.length} tarballs checked with publint and attw.`);
});

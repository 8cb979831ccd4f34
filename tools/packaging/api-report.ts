// Compares each library's built declarations with its committed report; `--update` rewrites them.
import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from "@microsoft/api-extractor";
import { inScratchFolder } from "../build/shell.ts";
import { libraryFolders, ROOT, readManifest } from "../build/workspace.ts";

const REPORTS = join(ROOT, "api");
const SILENT = { logLevel: ExtractorLogLevel.None };

function configure(
  folder: string,
  subpath: string,
  declarations: string,
  scratch: string,
): ExtractorConfig {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, declarations),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] },
          files: [join(folder, declarations)],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: join(basename(folder), subpath).replaceAll(/[/\\]/g, "."),
        reportFolder: REPORTS,
        reportTempFolder: scratch,
        // A type that is not exported by name is still promised where an export has it.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: SILENT },
        tsdocMessageReporting: { default: SILENT },
      },
    },
  });
}

await inScratchFolder((scratch) => {
  const update = process.argv.includes("--update");
  mkdirSync(REPORTS, { recursive: true });
  const configs = libraryFolders().flatMap((folder) =>
    Object.entries(readManifest(folder).exports ?? {}).map(([subpath, { types }]) =>
      configure(folder, subpath, types, scratch),
    ),
  );
  const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });
  const changed = configs.filter((config) => {
    const result = Extractor.invoke(config, {
      compilerState,
      localBuild: update,
      printApiReportDiff: !update,
      messageCallback: (message) => {
        message.handled = message.messageId === "console-preamble";
      },
    });
    return !result.succeeded;
  });
  if (changed.length > 0) {
    console.error(
      "The public API has changed. If that is meant and breaks no user, run `pnpm run api:update` and add a changeset.",
    );
    process.exitCode = 1;
  } else {
    console.log(`${configs.length} API reports are current.`);
  }
});

import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { defaultServerConditions, defineConfig, type Plugin } from "vite";

/** What every `run` loads, whatever the CPU. One file loads faster than twenty. */
const EVERY_RUN =
  /packages\/(parts|cores\/cpu|assemblers\/asm|formats\/text)\/|cli\/src\/actions\/run/;

/** Commander loads child_process, and net with it, for subcommands in other files. We have none. */
const slimCommander: Plugin = {
  name: "slim-commander",
  transform: (code, id) =>
    id.endsWith("commander/lib/command.js")
      ? code
          .replace("require('node:child_process')", "undefined")
          .replace("require('node:process')", "globalThis.process")
      : undefined,
};

const copyWebApp: Plugin = {
  name: "copy-web-app",
  closeBundle: () => cpSync("../web/dist", "dist/web", { recursive: true }),
};

/** Runs every CPU, and then `run` itself, to fill the cache that bin/code-cache.js reads. */
const fillCodeCache: Plugin = {
  name: "fill-code-cache",
  closeBundle() {
    const script = 'require("./bin/code-cache.js").fillCodeCache(); require("./dist/main.cjs");';
    const scrapyard = (line: string, input?: Buffer): Buffer =>
      execFileSync(
        process.execPath,
        ["--input-type=commonjs", "--eval", script, "--", ...line.split(" ")],
        { input },
      );
    scrapyard("compare");
    scrapyard("run - --isa scrap", scrapyard("isas --example scrap/fibonacci.asm"));
  },
};

// One self-contained folder, web app included, so the command installs with no dependencies.
// It is CommonJS, as Node's ES module loader takes longer to start than a short run does.
export default defineConfig({
  ssr: {
    noExternal: true,
    resolve: { conditions: ["@scrapyard/source", ...defaultServerConditions] },
  },
  build: {
    ssr: "src/main.ts",
    target: "node20",
    minify: true,
    rolldownOptions: {
      output: {
        format: "cjs",
        entryFileNames: "[name].cjs",
        chunkFileNames: "[name]-[hash].cjs",
        codeSplitting: { groups: [{ name: "core", test: EVERY_RUN }] },
      },
    },
  },
  plugins: [slimCommander, copyWebApp, fillCodeCache],
});

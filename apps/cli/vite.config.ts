import { cpSync } from "node:fs";
import { defaultServerConditions, defineConfig, normalizePath, type Plugin } from "vite";
import { licenceNotices } from "../../tools/build/notices.ts";

/** What every `run` loads, whatever the CPU. One file loads faster than twenty. */
const EVERY_RUN =
  /packages\/(parts|cores\/(cpu|meaning)|assemblers\/asm|formats\/text)\/|cli\/src\/actions\/run/;

/** Parts of those packages that a short run does without. */
const ON_DEMAND = /meaning\/src\/wasm\/|cpu\/src\/(define-cpu|effect-engine)|asm\/src\/listing/;

const isInEveryRun = (path: string): boolean => EVERY_RUN.test(path) && !ON_DEMAND.test(path);

const BACK_END = "back-end.cjs";

/** Loads the WebAssembly back end when code first gets hot. That is in mid-run, so `import()` will not do. */
const lazyBackEnd: Plugin = {
  name: "lazy-back-end",
  enforce: "pre",
  async resolveId(source, importer) {
    if (source === `./${BACK_END}`) return { id: source, external: true };
    const real = source === "./wasm/accelerator.ts" && (await this.resolve(source, importer));
    if (!real) return null;
    this.emitFile({ type: "chunk", id: real.id, fileName: BACK_END });
    return "\0back-end";
  },
  load: (id) =>
    id === "\0back-end"
      ? `export const Accelerator = { create: (...all) => require("./${BACK_END}").Accelerator.create(...all) };`
      : null,
};

const copyWebApp: Plugin = {
  name: "copy-web-app",
  closeBundle: () => cpSync("../web/dist", "dist/web", { recursive: true }),
};

const notices = licenceNotices(
  "The scrapyard command includes these packages. Those of its pages are listed in the folder web.",
);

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
        // Node reads and scans plain ASCII faster.
        charset: "ascii",
        entryFileNames: "[name].cjs",
        chunkFileNames: "[name]-[hash].cjs",
        codeSplitting: {
          groups: [{ name: "core", test: (id) => isInEveryRun(normalizePath(id)) }],
        },
      },
    },
  },
  plugins: [lazyBackEnd, notices.write, copyWebApp],
});

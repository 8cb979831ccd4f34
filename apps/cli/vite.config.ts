import { cpSync } from "node:fs";
import { defaultServerConditions, defineConfig, normalizePath, type Plugin } from "vite";
import { licenceNotices } from "../../tools/build/notices.ts";

/** What every `run` loads, whatever the CPU. One file loads faster than twenty. */
const EVERY_RUN =
  /packages\/(parts|cores\/(cpu|meaning)|assemblers\/asm|formats\/text)\/|cli\/src\/actions\/run/;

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
        entryFileNames: "[name].cjs",
        chunkFileNames: "[name]-[hash].cjs",
        codeSplitting: {
          groups: [{ name: "core", test: (id) => EVERY_RUN.test(normalizePath(id)) }],
        },
      },
    },
  },
  plugins: [notices.write, copyWebApp],
});

import { defaultClientConditions, defineConfig } from "vite";
import { licenceNotices } from "../../tools/build/notices.ts";
import { offline } from "./offline-plugin.ts";

const notices = licenceNotices(
  "Scrapyard's pages include these packages, or packages that depend on them.",
);

export default defineConfig({
  // Relative links let the built site work under any path.
  base: "./",
  // webmidi names Node's `global`, for which publint takes its minified chunk for CommonJS.
  define: { global: "globalThis" },
  resolve: { conditions: ["@scrapyard/source", ...defaultClientConditions] },
  worker: { format: "es", plugins: () => [notices.collect()] },
  plugins: [notices.write, offline()],
  build: {
    target: "es2022",
    rolldownOptions: {
      input: { game: "index.html", workbench: "workbench/index.html", fss: "fss/index.html" },
    },
  },
});

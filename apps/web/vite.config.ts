import { defaultClientConditions, defineConfig } from "vite";
import { offline } from "./offline-plugin.ts";

export default defineConfig({
  // Relative links let the built site work under any path.
  base: "./",
  resolve: { conditions: ["@scrapyard/source", ...defaultClientConditions] },
  worker: { format: "es" },
  plugins: [offline()],
  build: {
    target: "es2022",
    rolldownOptions: {
      input: { game: "index.html", workbench: "workbench/index.html", fss: "fss/index.html" },
    },
  },
});

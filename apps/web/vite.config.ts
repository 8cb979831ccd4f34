import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig({
  // Relative links let the built site work under any path.
  base: "./",
  resolve: { conditions: ["@scrapyard/source", ...defaultClientConditions] },
  worker: { format: "es" },
  build: {
    target: "es2022",
    rolldownOptions: { input: { game: "index.html", workbench: "workbench/index.html" } },
  },
});

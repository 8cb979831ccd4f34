import { cpSync } from "node:fs";
import { defaultServerConditions, defineConfig } from "vite";

// One self-contained folder, web app included, so the command installs with no dependencies.
export default defineConfig({
  ssr: {
    noExternal: true,
    resolve: { conditions: ["@scrapyard/source", ...defaultServerConditions] },
  },
  build: {
    ssr: "src/main.ts",
    target: "node20",
    rolldownOptions: { output: { chunkFileNames: "[name]-[hash].js" } },
  },
  plugins: [
    {
      name: "copy-web-app",
      closeBundle: () => cpSync("../web/dist", "dist/web", { recursive: true }),
    },
  ],
});

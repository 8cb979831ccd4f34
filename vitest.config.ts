import { defineConfig } from "vitest/config";

const BROWSER_TESTS = "**/*.browser.test.ts";

export default defineConfig({
  ssr: { resolve: { conditions: ["@scrapyard/source"] } },
  test: {
    globalSetup: ["tools/build/test-setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{packages,apps,tools}/**/*.test.ts"],
          exclude: [BROWSER_TESTS, "**/node_modules/**", "**/dist/**"],
          setupFiles: ["tools/build/seed-properties.ts"],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: "browser",
          include: [`apps/${BROWSER_TESTS}`],
          // The game runs by the wall clock, so these tests get the machine to themselves.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});

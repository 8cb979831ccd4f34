import { defineConfig } from "vitest/config";

const BROWSER_TESTS = "**/*.browser.test.ts";

/** What `npm run test:quick` leaves out: tests that need a build, or run whole programs, games or many random inputs. */
const SLOW_TESTS = [
  "apps/cli/test/**",
  "tools/packaging/{markdown-examples,node-range,notices}.test.ts",
  "tools/api/**",
  "packages/formats/memory-image/test/properties.test.ts",
  "packages/assemblers/cb/test/{limits,random}.test.ts",
  "packages/systems/!(piano-pong|machines)/test/**",
  "packages/systems/machines/test/!(cases|examples).test.ts",
  "packages/systems/machines/test/*/**",
  "packages/systems/piano-pong/test/!(rally|midi-file).test.ts",
];

export default defineConfig(({ mode }) => ({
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
          exclude: [
            BROWSER_TESTS,
            "**/node_modules/**",
            "**/dist/**",
            ...(mode === "quick" ? SLOW_TESTS : []),
          ],
          setupFiles: ["tools/build/seed-properties.ts"],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: "browser",
          include: [`apps/${BROWSER_TESTS}`],
          globalSetup: ["tools/build/browser-setup.ts"],
          // The game runs by the wall clock, so these tests get the machine to themselves.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
}));

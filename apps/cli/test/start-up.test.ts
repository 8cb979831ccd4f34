import { readdirSync } from "node:fs";
import { expect, test } from "vitest";

// An import() of a user's or Node's module keeps its whole file out of the cache. Put such a call
// in a module of its own, which is itself loaded on demand.
test("the code that every run loads has a code cache", () => {
  const files = readdirSync(new URL("../dist", import.meta.url));
  expect(files).toContainEqual(expect.stringMatching(/^core-.*\.cache$/));
});

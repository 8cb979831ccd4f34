import { loadSystem } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { assemblyLanguage } from "./language.ts";

test.each([
  ["jahs", '.ascii "a # b", 0 # text', 'keyword .ascii|string "a # b"|number 0|comment # text'],
  ["cr16", ".word '#'+N*0b1", "keyword .word|string '#'|name N|number 0b1"],
  ["lime", "x: lui %hi(N+1)", "label x:|instruction lui|keyword %hi|name N|number 1"],
  ["scrap", ".macro twice n", "keyword .macro|name twice|name n"],
])("%s colours %j", async (id, line, expected) => {
  const { tokenize } = assemblyLanguage((await loadSystem(id)).assembler);
  expect(tokenize(line).map(({ kind, text }) => `${kind} ${text}`)).toEqual(expected.split("|"));
});

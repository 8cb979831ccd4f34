import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { openGame } from "./support/game-page.ts";

const site = useSite();

/** Opens the editor on an edit that is stored as version 1.0 stored it. */
async function openEdit(files) {
  const stored = JSON.stringify({ version: 1, savedAt: 1, value: { files, isSetAside: false } });
  const script = `localStorage["scrapyard.game.source.k3"] ??= ${JSON.stringify(stored)}`;
  const game = await openGame(site, "", { script });
  await game.button("Look inside").click();
  const editor = game.page.getByRole("textbox", { name: "Source", exact: true });
  const textOf = async (file) => {
    await game.page.getByLabel("File", { exact: true }).selectOption(file);
    return (await editor.locator(".cm-line").allTextContents()).join("\n");
  };
  return { ...game, stored, textOf };
}

test("an old edit that no longer assembles opens whole, and says why", async () => {
  const files = {
    "main.asm": '.include "memory-map.asm"\n.include "gone.asm"\ncall a_routine_of_old',
    "gone.asm": "// mine",
  };
  const { page, sees, stored, textOf } = await openEdit(files);
  await sees(
    /does not assemble: main\.asm, line 3: .*a_routine_of_old.*another version of the game/,
  );
  for (const [file, text] of Object.entries(files)) expect(await textOf(file)).toBe(text);
  expect(await page.evaluate(() => localStorage["scrapyard.game.source.k3"])).toBe(stored);
});

test("an edit to a file that the game has dropped is said to have no effect", async () => {
  const { sees, textOf } = await openEdit({ "modes/gone.asm": "// mine" });
  await sees("The game no longer includes modes/gone.asm");
  expect(await textOf("modes/gone.asm")).toBe("// mine");
});

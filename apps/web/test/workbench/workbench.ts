import { readFile } from "node:fs/promises";
import { expect } from "vitest";

export const ENDLESS_LOOP = "li 0x100 r2\nloop: addi 1 r1\nstor r1 r2\nbr loop\n";

/** Polls until an expectation holds, with patience for a busy machine. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 25 });

/** A workbench page, or the game's panel, in a user's terms. */
export async function drive(page, within = page) {
  const editor = page.getByRole("textbox", { name: "Source", exact: true });
  await editor.waitFor();
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  const press = (name) => within.getByRole("button", { name, exact: true }).click();
  const cycles = async () =>
    Number(await page.locator("[data-cycles]").getAttribute("data-cycles"));
  return {
    page,
    editor,
    field,
    press,
    cycles,
    tab: (name) => page.getByRole("tab", { name, exact: true }).click(),
    example: (file) =>
      page.getByLabel("Program", { exact: true }).selectOption(`${file} (example)`),
    source: async () => (await editor.locator(".cm-line").allTextContents()).join("\n"),
    status: () => page.locator("[data-status]").textContent(),
    until: (status) => page.locator(`[data-status="${status}"]`).waitFor(),
    notice: (text) => page.locator(".notice", { hasText: text }).waitFor(),
    programs: () => page.locator('optgroup[label="Your programs"] option').allTextContents(),
    /** Every register, latch and visible word of memory. */
    values: () => page.locator("input.value").evaluateAll((all) => all.map(({ value }) => value)),

    currentLine: () => editor.locator(".current-line").textContent(),
    /** Sets or clears a breakpoint, by a click beside a line. */
    mark: (line) =>
      page
        .locator(".breakpoint-gutter")
        .first()
        .locator(".cm-gutterElement")
        .nth(line - 1)
        .click(),
    /** The rows of a pane that is a list. */
    rows: (label) =>
      page
        .getByRole("region", { name: label, exact: true })
        .getByRole("listitem")
        .allTextContents(),

    /** Presses a button that moves the CPU, and waits until it has. */
    async move(name) {
      const before = await cycles();
      await press(name);
      await eventually(cycles).not.toBe(before);
    },
    async write(text) {
      await editor.focus();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
    async enter(name, text) {
      await field(name).fill(text);
      await field(name).press("Enter");
    },
    openFile: (name, content) =>
      page
        .locator('input[type="file"]')
        .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) }),
    async download(format) {
      await press("Download");
      const choice = page.locator(".menu button", {
        has: page.getByText(format, { exact: true }).and(page.locator("code")),
      });
      const [file] = await Promise.all([page.waitForEvent("download"), choice.click()]);
      return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
    },
    async shareLink() {
      await press("Share");
      return field("Share link").inputValue();
    },
  };
}

export async function openWorkbench(site, isa = "scrap", options = {}) {
  return drive(await site.open(`workbench/?isa=${isa}`, options));
}

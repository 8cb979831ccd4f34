import { ISA_IDS } from "@scrapyard/machines";
import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { drive, eventually, openWorkbench } from "./workbench.ts";

const site = useSite();

async function openTab({ page }, url = `${site.url}workbench/`) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  return drive(tab);
}

const stored = ({ page }) => page.evaluate(() => ({ ...localStorage }));

test("work is saved as it is typed, for each CPU, and an example does not replace it", async () => {
  const bench = await openWorkbench(site, ISA_IDS[0]);
  const { page, write, source } = bench;
  await write("first");
  await page.reload();
  await eventually(source).toBe("first");

  await page.getByLabel("CPU", { exact: true }).selectOption(ISA_IDS[1]);
  await page.waitForURL(`**/?isa=${ISA_IDS[1]}`);
  await eventually(source).not.toBe("first");
  await write("second");
  await bench.example("fibonacci.asm");
  await eventually(source).toContain("Fibonacci");
  expect(await (await openTab(bench, page.url())).source()).toBe("second");
  expect(await (await openTab(bench)).source()).toBe("first");
});

test("a share link carries the program and overwrites nothing", async () => {
  const sender = await openWorkbench(site);
  await sender.write("halt // 音符 🎹");
  const link = await sender.shareLink();

  const receiver = await openWorkbench(site);
  await receiver.write("// mine");
  const before = await stored(receiver);
  await receiver.page.goto(link);
  await eventually(receiver.source).toBe("halt // 音符 🎹");
  expect(await stored(receiver)).toEqual(before);
  const tab = await openTab(receiver, link);
  expect(await tab.source()).toBe("halt // 音符 🎹");
  await tab.write("// theirs, edited");
  await eventually(tab.programs).toEqual(["relprime (2).asm", "relprime.asm"]);
  expect(await stored(tab)).toMatchObject(before);
});

test("a link that is cut short, or newer, gets a message", async () => {
  const bench = await openWorkbench(site);
  await bench.write("// mine");
  const link = await bench.shareLink();
  const links = { damaged: link.slice(0, -6), newer: link.replace("program=1.", "program=3.") };
  for (const [cause, url] of Object.entries(links)) {
    const tab = await openTab(bench, url);
    await tab.notice(new RegExp(`This link cannot be opened: .*${cause}`));
    expect(await tab.source()).toBe("// mine");
  }
});

test("two tabs that edit one program both keep their work", async () => {
  const first = await openWorkbench(site);
  await first.write("// common");
  const second = await openTab(first);
  await first.write("// from the first tab");
  await eventually(async () => JSON.stringify(await stored(second))).toContain("first tab");
  await second.write("// from the second tab");
  await second.notice("saved as relprime (2).asm");
  for (const [name, tab] of Object.entries({ first, second })) {
    await tab.page.reload();
    await eventually(tab.source).toBe(`// from the ${name} tab`);
  }
});

test("saved work that is newer or damaged is reported and left alone", async () => {
  const bench = await openWorkbench(site);
  await bench.write("// mine");
  const [[key, text]] = Object.entries(await stored(bench));
  const odd = { [key]: text.replace('"version":1', '"version":2'), [`${key}x`]: text.slice(0, -5) };
  await bench.page.evaluate((entries) => void Object.assign(localStorage, entries), odd);
  await bench.page.reload();
  await bench.notice("cannot be shown (2)");
  await bench.write("// more");
  expect(await stored(bench)).toMatchObject(odd);
});

test.each(["full", "blocked"])(
  "storage that is %s gets a message, and the work goes on",
  async (cause) => {
    const fill = () => {
      for (let size = 1 << 22; size > 8; size >>= 1) {
        try {
          localStorage.setItem(`other ${size}`, "x".repeat(size));
        } catch {}
      }
    };
    const block = () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    const before = (page) => page.addInitScript(cause === "full" ? fill : block);
    const { page, write, notice, press, until, source } = await openWorkbench(site, "scrap", {
      before,
    });
    await write("halt");
    await notice(`storage is ${cause}`);
    await press("Run");
    await until("halted");
    for (const isa of ["lime", "scrap"]) {
      await page.getByLabel("CPU", { exact: true }).selectOption(isa);
      await page.waitForURL(`**/?isa=${isa}`);
    }
    await eventually(source).toBe("halt");
    await page.getByText("Not saved", { exact: true }).waitFor();
  },
);

test("a deleted program can be brought back", async () => {
  const { write, press, programs, source } = await openWorkbench(site);
  await write("// mine");
  await press("Delete");
  await eventually(programs).toEqual([]);
  await press("Undo");
  await eventually(source).toBe("// mine");
});

test("markup in a source or a file name stays text", async () => {
  const { page, openFile, programs, until } = await openWorkbench(site);
  await openFile("<u>name.asm", "<u>line</u>\n");
  await until("error");
  expect(await programs()).toEqual(["<u>name.asm"]);
  expect(await page.getByRole("list", { name: "Problems" }).textContent()).toContain("<u>line</u>");
  expect(await page.locator("u").count()).toBe(0);
});

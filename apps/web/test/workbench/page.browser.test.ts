import { expect, test } from "vitest";
import { axeViolations } from "../support/axe.ts";
import { useSite } from "../support/browser.ts";
import { drive, eventually, openWorkbench } from "./workbench.ts";

const site = useSite();

test.each(["light", "dark"])("axe-core finds nothing in any view, %s", async (colorScheme) => {
  const { page, tab, move, press, write, until, enter, example } = await openWorkbench(
    site,
    "schwap",
    { colorScheme },
  );
  await example("primes.cb");
  await move("Step instruction");
  const views = [
    ["Datapath", "Memory"],
    ["Control unit", "Board"],
    ["Waveform"],
    ["Instruction mix"],
    ["Compare"],
    ["Reference", "Watchpoints"],
  ];
  for (const tabs of views) {
    for (const name of tabs) await tab(name);
    await page.getByRole("tabpanel", { name: tabs[0] }).locator("svg, table").waitFor();
    expect(await axeViolations(page), String(tabs)).toEqual([]);
  }
  await tab("Datapath");
  await enter("Register, label or address to watch", "t0");
  await write("nonsense");
  await until("error");
  await press("Share");
  await press("Download");
  expect(await axeViolations(page)).toEqual([]);
});

test("the theme can be chosen, and is remembered", async () => {
  const { page, press, editor } = await openWorkbench(site, "scrap", { colorScheme: "light" });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await press("Use the dark theme");
  await page.reload();
  await editor.waitFor();
  expect(await background()).not.toBe(light);
});

test("the page fits a phone, a laptop and a projector, and its type grows with it", async () => {
  const { page } = await openWorkbench(site, "hopper");
  const measure = async (width, height) => {
    await page.setViewportSize({ width, height });
    return page.evaluate(() => ({
      overflow: [
        document.documentElement.scrollWidth > innerWidth,
        document.documentElement.scrollHeight > innerHeight,
      ],
      font: Number.parseFloat(getComputedStyle(document.body).fontSize),
    }));
  };
  expect((await measure(360, 740)).overflow).toEqual([false, true]);
  const [laptop, projector] = [await measure(1280, 720), await measure(1920, 1080)];
  expect([laptop.overflow, projector.overflow].flat()).not.toContain(true);
  expect(projector.font).toBeGreaterThan(laptop.font);
});

test("nothing in the editor is cut off, and a diagram can have the whole window", async () => {
  const { page, press } = await openWorkbench(site, "cr16");
  const scroller = page.locator(".cm-scroller");
  expect(await scroller.evaluate((area) => area.scrollWidth - area.clientWidth)).toBe(0);
  const scale = () => page.locator(".drawing svg").evaluate((svg) => svg.getScreenCTM().a);
  const fitted = await scale();
  await press("Enlarge");
  await eventually(scale).toBeGreaterThan(1.4 * fitted);
  await press("Shrink");
  await eventually(scale).toBe(fitted);
});

test("an unknown CPU in the address gets a message, and the first one", async () => {
  const { notice, page } = await openWorkbench(site, "z80");
  await notice('There is no CPU "z80"');
  expect(await page.title()).toContain("SCRAP");
});

test("it works under a sub-path", async () => {
  const context = await site.newContext();
  const base = `${site.url}class/2027/`;
  await context.route("**/*", async (route) => {
    const url = route.request().url();
    if (!url.startsWith(base)) return route.abort();
    await route.fulfill({ response: await route.fetch({ url: url.replace(base, site.url) }) });
  });
  const page = await context.newPage();
  await page.goto(`${base}workbench/?isa=lime`);
  const { press, until, shareLink } = await drive(page);
  await press("Run");
  await until("halted");
  expect(await shareLink()).toContain(`${base}workbench/?isa=lime#`);
});

import { expect, test } from "vitest";
import { useSite } from "../support/browser.ts";
import { openGame } from "./support/game-page.ts";
import { midiFile } from "./support/midi-file.ts";

const site = useSite();
const DUET = midiFile([64, 67], [48]);
const SOLO = midiFile([72, 74, 76]);

const ownFiles = (page) => page.locator("#song optgroup option").allTextContents();

test("a picked file plays, on the track chosen; a broken one gets its cause", async () => {
  const game = await openGame(site, "?mode=song&players=0");
  await game.addFile("duet.mid", DUET);
  await game.sees("duet.mid: 3 notes, 1 s. The melody has 2 notes.");
  await game.until({ note: 67 });
  await game.page.getByLabel("Track").selectOption({ index: 1 });
  await game.until({ note: 48 });
  await game.addFile("cut.mid", DUET.subarray(0, 30));
  await game.sees("cut.mid cannot be played: it is truncated");
  await game.sees("duet.mid: 3 notes, 1 s. The melody has 1 note.");
  expect(await ownFiles(game.page)).toEqual(["duet.mid"]);
});

test("of several files at once, each broken one is named and the rest are kept", async () => {
  const game = await openGame(site, "?mode=song");
  const files = {
    "page.mid": Buffer.from("<html>"),
    "cut.mid": DUET.subarray(0, 30),
    "solo.mid": SOLO,
  };
  await game.page.setInputFiles(
    "#song-file",
    Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: "audio/midi" })),
  );
  await game.sees(/page.mid cannot be played.*cut.mid cannot be played/);
  expect(await ownFiles(game.page)).toEqual(["solo.mid"]);
});

test("a file dropped in any mode starts a song", async () => {
  const game = await openGame(site);
  await game.page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], "dropped.mid"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [...DUET],
  );
  await game.sees("dropped.mid: 3 notes");
  expect(await game.page.getByLabel("Song", { exact: true }).isChecked()).toBe(true);
});

test("files outlast a reload with their track, are told apart by content, and can be removed", async () => {
  const game = await openGame(site, "?mode=song");
  const { page } = game;
  const reload = async () => {
    // A transaction ends after all that began before it.
    await page.evaluate(async () => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = resolve));
      const { target } = await done(indexedDB.open("piano-pong.library"));
      await done(target.result.transaction("files").objectStore("files").count());
    });
    await page.goto(site.url);
  };
  await game.addFile("<b>.mid", SOLO);
  await game.sees("<b>.mid: 3 notes");
  await game.addFile("<b>.mid", DUET);
  await game.sees("<b>.mid (2): 3 notes");
  await page.getByLabel("Track").selectOption({ index: 1 });
  await game.addFile("copy.mid", DUET);
  await reload();
  await game.sees("<b>.mid (2): 3 notes, 1 s. The melody has 1 note.");
  expect(await ownFiles(page)).toEqual(["<b>.mid", "<b>.mid (2)"]);

  const link = page.url();
  await game.button("Remove").click();
  await game.button("Undo").click();
  await game.sees("The melody has 1 note.");
  await game.button("Remove").click();
  await reload();
  await page.goto(link);
  await game.sees("That song is not in this browser's library");
  expect(await ownFiles(page)).toEqual(["<b>.mid"]);
});

/** Chromium's own refusal, with no room left for the site. */
async function fillStorage(page) {
  const browser = await page.context().newCDPSession(page);
  await browser.send("Storage.overrideQuotaForOrigin", {
    origin: new URL(site.url).origin,
    quotaSize: 1,
  });
}

function blockStorage(page) {
  return page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
}

test.each([
  ["full", fillStorage],
  ["blocked", blockStorage],
])("%s storage gets a message, and the file plays all the same", async (cause, prepare) => {
  const game = await openGame(site, "?mode=song&players=0", { prepare });
  await game.addFile("solo.mid", SOLO);
  await game.sees(`storage is ${cause}, so solo.mid stays only until you leave`);
  for (const song of ["twinkle", { label: "solo.mid" }]) {
    await game.page.getByLabel("Melody").selectOption(song);
  }
  await game.until({ note: 76 });
});

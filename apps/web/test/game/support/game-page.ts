import { installStandInMidi } from "./stand-in-midi.ts";

export const PIANO = "Stage piano";

const selectorOf = (status) =>
  `#game-status${Object.entries(status)
    .map(([name, value]) => `[data-${name}="${value}"]`)
    .join("")}`;

/**
 * Runs in the page. `when(selector)` resolves in the very task that shows a status, so a key sent
 * then is in time on a machine of any speed. `sent` and `heard` record keys and sounds.
 */
function installProbes() {
  window.when = (selector) =>
    new Promise((resolve) => {
      const check = () => {
        const output = document.querySelector(selector);
        if (!output) return;
        observer.disconnect();
        resolve({ ...output.dataset });
      };
      const observer = new MutationObserver(check);
      observer.observe(document.body, { attributes: true, subtree: true });
      check();
    });
  window.sent = [];
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.type === "midi" && message.bytes[2] > 0) window.sent.push(message);
    postMessage.call(this, message, ...rest);
  };
  window.heard = [];
  const { start } = OscillatorNode.prototype;
  OscillatorNode.prototype.start = function (time) {
    window.heard.push(Math.round(this.frequency.value));
    start.call(this, time);
  };
}

/** Opens the game and waits for its first frame. With `midi`, it also connects a stand-in system. */
export async function openGame(site, query = "", { midi, script, ...options } = {}) {
  const page = await site.open(query, {
    ...options,
    async before(blank) {
      await blank.addInitScript(installProbes);
      if (midi) await blank.addInitScript(installStandInMidi, midi);
      if (script) await blank.addInitScript(script);
    },
  });
  page.setDefaultTimeout(90_000);
  const game = {
    page,
    button: (name) => page.getByRole("button", { name, exact: true }),
    sees: (text) => page.getByText(text).first().waitFor(),
    until: (status) => page.evaluate((selector) => when(selector), selectorOf(status)),
    tap: (note, port = PIANO) => page.evaluate(([name, key]) => midi.tap(name, key), [port, note]),
    sentNotes: () => page.evaluate(() => sent.map(({ bytes }) => bytes[1])),
    picture: () => page.locator("#screen canvas").evaluate((canvas) => canvas.toDataURL()),
    isReady: () => page.locator("#game-status", { hasNotText: "Starting" }).waitFor(),

    /** As the zone opens, plays the ball's note plus `offBy`, stamped `earlierMs` ago. */
    answer: ({ offBy = 0, earlierMs = 0 } = {}) =>
      page.evaluate(
        async ([selector, port, offset, earlier]) => {
          const { note } = await when(selector);
          midi.tap(port, Number(note) + offset, performance.now() - earlier);
        },
        [selectorOf({ phase: "catch" }), PIANO, offBy, earlierMs],
      ),
  };
  await game.isReady();
  if (midi) {
    await game.button("Connect MIDI keyboard").click();
    await page.locator("#midi-status", { hasNotText: "No piano?" }).waitFor();
  }
  return game;
}

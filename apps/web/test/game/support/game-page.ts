import { installStandInMidi } from "./stand-in-midi.ts";

export const PIANO = "Stage piano";

/**
 * Runs in the page. `when(status)` resolves in the very task that shows a status, so a key sent
 * then is in time on a machine of any speed. `sent` and `heard` record keys and sounds.
 */
function installProbes() {
  window.when = (status) =>
    new Promise((resolve) => {
      const wanted = Object.entries(status).map(([name, value]) => `[data-${name}="${value}"]`);
      const check = () => {
        const output = document.querySelector(`#game-status${wanted.join("")}`);
        if (!output) return;
        observer.disconnect();
        resolve({ ...output.dataset, words: output.textContent });
      };
      const observer = new MutationObserver(check);
      observer.observe(document.body, { attributes: true, subtree: true });
      check();
    });
  window.sent = [];
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.path?.[0] === "sendMidi") {
      const [bytes, timeStamp] = message.argumentList.map(({ value }) => value);
      if (bytes[2] > 0) window.sent.push({ bytes, timeStamp });
    }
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
export async function openGame(site, query = "", { midi, script, prepare, ...options } = {}) {
  const page = await site.open(query, {
    ...options,
    async before(blank) {
      await blank.addInitScript(installProbes);
      if (midi) await blank.addInitScript(installStandInMidi, midi);
      if (script) await blank.addInitScript(script);
      await prepare?.(blank);
    },
  });
  page.setDefaultTimeout(90_000);
  const game = {
    page,
    button: (name) => page.getByRole("button", { name, exact: true }),
    sees: (text) => page.getByText(text).first().waitFor(),
    until: (status) => page.evaluate((wanted) => when(wanted), status),
    tap: (note, port = PIANO) => page.evaluate(([name, key]) => midi.tap(name, key), [port, note]),
    addFile: (name, buffer) =>
      page.setInputFiles("#song-file", { name, mimeType: "audio/midi", buffer }),
    sentNotes: () => page.evaluate(() => sent.map(({ bytes }) => bytes[1])),
    picture: () => page.locator("#screen canvas").evaluate((canvas) => canvas.toDataURL()),
    isReady: () => page.locator("#game-status", { hasNotText: "Starting" }).waitFor(),

    /**
     * Waits for each status in turn and plays its keys, all within the page, so that no phase can
     * pass unseen. A key is a note, or `{ offBy, earlierMs }` from the status's own note and now.
     */
    play: (...steps) =>
      page.evaluate(
        async ([script, port]) => {
          let status = {};
          let lastKey = 0;
          for (const [wanted, ...keys] of script) {
            status = await when(wanted);
            // Any sooner, and these keys would join the last step's chord.
            const rest = keys.length > 0 ? lastKey + 120 - performance.now() : 0;
            if (rest > 0) await new Promise((resolve) => setTimeout(resolve, rest));
            for (const key of keys) {
              const { offBy = 0, earlierMs = 0 } = key;
              const note = typeof key === "number" ? key : Number(status.note) + offBy;
              midi.tap(port, note, performance.now() - earlierMs);
              lastKey = performance.now();
            }
          }
          return status;
        },
        [steps, PIANO],
      ),
  };
  await game.isReady();
  if (midi) {
    await game.button("Connect MIDI keyboard").click();
    await page.locator("#midi-status", { hasNotText: /No piano|Asking/ }).waitFor();
  }
  return game;
}

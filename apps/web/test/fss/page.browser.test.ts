import { buildSource } from "@scrapyard/debugger";
import { writeProgram } from "@scrapyard/machines";
import { FSS_FIRMWARE, FSS_SYSTEM } from "@scrapyard/machines/fss";
import { expect, test } from "vitest";
import { installStandInMidi } from "../game/support/stand-in-midi.ts";
import { axeViolations } from "../support/axe.ts";
import { useSite } from "../support/browser.ts";
import { drive, eventually } from "../workbench/workbench.ts";
import { drivePanel, openPanel } from "./panel-page.ts";

const site = useSite();

/** Runs in the page: `hear()` gives the lowest strong frequency and the peak of what is sounding. */
function tapSound() {
  const { connect } = AudioNode.prototype;
  window.hear = () => ({ hertz: 0, peak: 0 });
  AudioNode.prototype.connect = function (target) {
    if (target instanceof AudioDestinationNode) {
      const analyser = new AnalyserNode(this.context, { fftSize: 16384, smoothingTimeConstant: 0 });
      connect.call(this, analyser);
      window.hear = () => {
        const wave = new Float32Array(analyser.fftSize);
        const spectrum = new Float32Array(analyser.frequencyBinCount);
        analyser.getFloatTimeDomainData(wave);
        analyser.getFloatFrequencyData(spectrum);
        const bin = spectrum.indexOf(Math.max(...spectrum));
        const hertz = (bin * this.context.sampleRate) / analyser.fftSize;
        return { hertz, peak: Math.max(...wave) };
      };
    }
    return connect.call(this, target);
  };
}

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

test("knobs turn by drag, wheel and keys; a program is saved, recalled, and outlives a reset", async () => {
  const { page, knob, press, shows, isStarting } = await openPanel(site);
  const { x, y, width, height } = await knob("Pitch").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 - 40, { steps: 5 });
  await page.mouse.up();
  await knob("Modulation").hover();
  await page.mouse.wheel(0, 120);
  await shows([13, 8, 9], "Save", "Program 1");

  // Nothing waits for the lights: the page must keep these in order.
  await knob("Amplitude").press("End");
  await knob("Amplitude").press("ArrowLeft");
  await press("Save");
  await page.getByRole("button", { name: "Program 2" }).press("Space");
  await shows([2, 17, 8], "Program 2");
  await press("Program 1");
  await shows([13, 8, 18], "Program 1");

  await page.getByRole("switch", { name: "Switch 2" }).click();
  await press("Address low");
  await page.getByRole("img", { name: "Display: 000D" }).waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await press("Reset");
  await isStarting();
  await shows([13, 8, 18], "Program 1");
  await press("Power off and on");
  await shows([9, 9, 9], "Program 1");
});

test("the voice follows the rings, from computer keys and a MIDI controller", async () => {
  const { page, knob, press, shows } = await openPanel(site, {
    async before(page) {
      await page.addInitScript(tapSound);
      await page.addInitScript(installStandInMidi, { plugged: ["Keys"] });
    },
  });
  const send = (...messages) =>
    page.evaluate((all) => all.map((bytes) => window.midi.send("Keys", bytes)), messages);
  const hear = () => page.evaluate(() => window.hear());
  const note = async () => Math.round(69 + 12 * Math.log2((await hear()).hertz / 440));
  const peak = async () => (await hear()).peak;

  await knob("Modulation").press("Home");
  await page.keyboard.down("KeyY");
  await eventually(note).toBe(69);
  await page.keyboard.up("KeyY");
  await eventually(peak).toBeLessThan(0.001);

  await press("Connect MIDI keyboard");
  await page.getByText("Pitch: the next knob").waitFor();
  await send([0x90, 60, 100], [0xb0, 74, 64], [0xb0, 74, 65], [0xb0, 74, 127]);
  await shows([19, 0, 9], "Save", "Program 1");
  await page.getByText("Pitch: controller 74").waitFor();
  await eventually(note).toBe(70);
  const quiet = await peak();
  await knob("Amplitude").press("End");
  await eventually(peak).toBeGreaterThan(2 * quiet);
  expect(await peak()).toBeLessThan(1);
  await page.evaluate(() => window.midi.unplug("Keys"));
  await eventually(peak).toBeLessThan(0.001);
});

test("a dropped source or image runs, and a bad file changes nothing", async () => {
  const { page, shows } = drivePanel(
    await site.open("fss/", { viewport: { width: 320, height: 640 } }),
  );
  const text = FSS_FIRMWARE.source.replace(/^(\.programs.*\n +)9/m, "$13");
  const { program } = buildSource(FSS_SYSTEM, { name: "other.asm", text });
  await page.getByText("fss.asm is running").waitFor();
  await drop(page, "stop.asm", "BUC -1");
  await page.getByText("stop.asm has halted").waitFor();
  await drop(page, "other.dat", writeProgram(FSS_SYSTEM, program, "memh").bytes);
  await shows([3, 9, 9], "Program 1");

  await drop(page, "<b>bad.asm", "NOP\nADDD r1 r2\n");
  await page.getByRole("alert").getByText("<b>bad.asm cannot be run").waitFor();
  await page.getByRole("alert").getByText("Line 2:").waitFor();
  await drop(page, "long.asm", "NOP\n".repeat(4097));
  await page.getByRole("alert").getByText("room for 4096").waitFor();
  await shows([3, 9, 9], "Program 1");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await axeViolations(page)).toEqual([]);
});

test("its firmware opens in the workbench, on this board, where going back restores the panel", async () => {
  const page = await site.open("fss/");
  await page.getByRole("link", { name: /Step.through/ }).click();
  const { press, cycles } = await drive(page);
  const goTo = async (cycle) => {
    await page.getByLabel("Go to cycle").fill(String(cycle));
    await page.keyboard.press("Enter");
    await eventually(cycles).toBe(cycle);
  };
  await page.getByRole("tab", { name: "I2C traffic" }).click();
  const traffic = page.getByRole("region", { name: "I2C traffic" });
  await goTo(5_000_000);
  await page.getByRole("img", { name: "ring1: 2 of 19 lit" }).waitFor();
  await page.getByRole("img", { name: "indicators: Save, 1, 2, 3, Play lit" }).waitFor();
  expect(await traffic.textContent()).toContain("write 0x38: fc");
  await goTo(3_500_000);
  await page.getByRole("img", { name: "ring1: 1 of 19 lit" }).waitFor();

  // While the clock stands still, a button stays down until it is pressed again.
  for (const pressed of [true, false]) {
    await press("Program 2");
    await page.getByRole("button", { name: "Program 2", pressed }).waitFor();
  }
  expect(await axeViolations(page)).toEqual([]);
  await page.getByLabel("Kind of board").selectOption("Default board");
  await page.getByRole("switch", { name: "Pull SDA low" }).waitFor();
});

import { element, setText } from "../dom.ts";
import type { Game } from "../game.ts";
import { LATENCY_RANGE } from "../storage/settings.ts";
import { captureKeysWith } from "./key-capture.ts";
import { FEWEST_TAPS, tapOffset } from "./tap-offset.ts";

/** Long enough that a tap at the largest offset is still nearest to its own beat. */
const BEAT_MS = 700;
const BEATS = 10;
const FLASH_MS = 150;
const CLICK = { note: 96, velocity: 110, seconds: 0.03 };

/** The latency offset: a slider, and a tap-along test that sets it. */
export function setUpLatency(game: Game): void {
  const slider = element<HTMLInputElement>("#latency");
  const say = (text: string): void => setText(element("#calibration-info"), text);

  function show(): void {
    const { latencyMs } = game.settings.value;
    slider.valueAsNumber = latencyMs;
    setText(element("#latency-value"), `${latencyMs} ms`);
  }

  function set(milliseconds: number): void {
    const { least, most } = LATENCY_RANGE;
    game.changeSettings({ latencyMs: Math.min(Math.max(Math.round(milliseconds), least), most) });
    show();
  }

  function conclude(offset: number | undefined): void {
    if (offset === undefined) {
      say(`That needs at least ${FEWEST_TAPS} taps, so the offset stays as it was.`);
      return;
    }
    set(offset);
    say(
      `You tapped ${Math.abs(Math.round(offset))} ms ${offset < 0 ? "early" : "late"}. The game now allows for it.`,
    );
  }

  captureKeysWith(element("#calibrate"), game, (end) => {
    const beats: number[] = [];
    const taps: number[] = [];
    say("Tap any note on each click.");
    const metronome = setInterval(() => {
      if (beats.length === BEATS) return end();
      beats.push(performance.now());
      game.synth.play(CLICK.note, CLICK.velocity)(CLICK.seconds);
      element("#metronome").animate({ opacity: [1, 1] }, FLASH_MS);
    }, BEAT_MS);
    return {
      onPress: ({ timeStamp }) => beats.length > 0 && taps.push(timeStamp),
      onEnd() {
        clearInterval(metronome);
        conclude(tapOffset(beats, taps));
      },
    };
  });
  slider.addEventListener("input", () => set(slider.valueAsNumber));
  show();
}

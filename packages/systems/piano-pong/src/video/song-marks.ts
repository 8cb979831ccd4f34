import { MAP } from "../board/memory-map.ts";
import type { Offer } from "../board/song-status.ts";
import { LETTER_PIXELS } from "./canvas.ts";
import { GOLD, MINT, SLATE, VIOLET } from "./colours.ts";
import { COURT, KEYBOARD_WIDTH, SCREEN } from "./layout.ts";
import type { Scene } from "./scene.ts";

const BAR_HEIGHT = 6;
const STARS = { count: 3, y: 58, pitch: 52, size: 3 };

/** Where the game writes each offer: the top of its line, which is as wide as the court. */
const OFFER_TOPS: Readonly<Record<Offer["kind"], number>> = {
  slower: MAP.OFFER_Y,
  next: MAP.OFFER_Y,
  repeat: MAP.OFFER_Y + MAP.OFFER_LINE,
};

/** Which of a song's offers the picture shows at a pixel, if any. */
export function offerAt(x: number, y: number, offers: readonly Offer[]): Offer | undefined {
  if (x < KEYBOARD_WIDTH || x >= SCREEN.width - KEYBOARD_WIDTH) return undefined;
  return offers.find(
    ({ kind }) => Math.abs(y - OFFER_TOPS[kind] - LETTER_PIXELS) < MAP.OFFER_LINE / 2,
  );
}

/** A song's progress bar under the court, and its stars. */
export function drawSongMarks(scene: Scene): void {
  const { read } = scene;
  const progress = read(MAP.VIDEO_PROGRESS);
  if (progress > 0) {
    scene.box(0, COURT.bottom, SCREEN.width, BAR_HEIGHT, VIOLET);
    scene.box(0, COURT.bottom, (SCREEN.width * (progress - 1)) / 100, BAR_HEIGHT, MINT);
  }
  for (let star = 0; star < STARS.count; star++) {
    const x = SCREEN.width / 2 + (star - 1) * STARS.pitch;
    const colour = star < read(MAP.STATUS_STARS) ? GOLD : SLATE;
    scene.picture(read(MAP.VIDEO_STAR), { x, y: STARS.y, size: STARS.size }, colour);
  }
}

import { MAP } from "../board/memory-map.ts";
import { GOLD, MINT, SLATE, VIOLET } from "./colours.ts";
import { COURT, SCREEN } from "./layout.ts";
import type { Scene } from "./scene.ts";

const BAR_HEIGHT = 6;
const STARS = { count: 3, y: 58, pitch: 52, size: 3 };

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

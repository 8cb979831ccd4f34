import { keyAt, offerAt, SCREEN, type Side } from "@scrapyard/piano-pong";
import { element } from "../dom.ts";
import type { Game } from "../game.ts";
import { seatOf } from "../seats.ts";
import { PLAIN_VELOCITY } from "./key-hub.ts";

interface Key {
  readonly side: Side;
  readonly note: number;
}

function keyOfButton({ target }: Event): Key | undefined {
  const data = target instanceof Element && target.closest<HTMLElement>("[data-key]")?.dataset;
  return data ? { side: data.side as Side, note: Number(data.key) } : undefined;
}

/** The key or the offer drawn under a pointer. Between matches, any place on the screen is a key. */
function keyOnScreen(game: Game, canvas: HTMLElement, event: PointerEvent): Key | undefined {
  const x = (event.offsetX / canvas.clientWidth) * SCREEN.width;
  const y = (event.offsetY / canvas.clientHeight) * SCREEN.height;
  const song = game.status?.song;
  const offer = song && offerAt(x, y, song.offers);
  if (offer) return { side: "left", note: offer.note };
  const key = keyAt(x, y, game.match.options.range, song?.court);
  if (!key && !game.awaitsStart) return undefined;
  const seat = seatOf(game.seats, key?.side);
  return { side: seat.side, note: seat.lowestNote + (key?.row ?? 0) };
}

/** Lets fingers and the mouse play the pianos under the screen, and the keyboards on it. */
export function listenToTouch(game: Game): void {
  const { hub } = game;
  const pianos = element("#pianos");
  const canvas = element("#screen canvas");
  const sourceOf = ({ pointerId }: PointerEvent): string => `pointer ${pointerId}`;
  const press = (event: PointerEvent, key: Key | undefined): void => {
    if (!key || event.button !== 0) return;
    const { timeStamp } = event;
    hub.press({
      source: sourceOf(event),
      kind: "other",
      velocity: PLAIN_VELOCITY,
      timeStamp,
      ...key,
    });
  };
  const release = (event: PointerEvent): void => hub.releaseAll(sourceOf(event));

  pianos.addEventListener("pointerdown", (event) => press(event, keyOfButton(event)));
  canvas.addEventListener("pointerdown", (event) => press(event, keyOnScreen(game, canvas, event)));
  addEventListener("pointerup", release);
  addEventListener("pointercancel", release);
  // A long press would open a menu.
  pianos.addEventListener("contextmenu", (event) => event.preventDefault());
  // Assistive technology clicks a button with no pointer going down.
  pianos.addEventListener("click", (event) => {
    if (event.detail !== 0) return;
    press(event, keyOfButton(event));
    release(event);
  });
}

import { toSigned } from "@scrapyard/core-bus";
import { MAP } from "../board/memory-map.ts";
import { noteColour } from "../notes.ts";
import { LETTER_PIXELS } from "./canvas.ts";
import { BLACK, VIOLET } from "./colours.ts";
import { anyCapOf, drawCap, drawNoteName, extraWidth, nameOf } from "./labels.ts";
import { SCREEN } from "./layout.ts";
import { LETTER_PITCH, type Scene } from "./scene.ts";

const LONGEST_MESSAGE = SCREEN.width / LETTER_PITCH;
const LARGEST_TEXT = 15;
const RAINBOW = 0;
const SIGN_SIZE = 26;

/** A key to press, in the colour of its note and with the label that it has on the keyboard. */
function drawKeySign(scene: Scene, row: number, x: number, y: number): void {
  const cap = anyCapOf(scene, row);
  const width = SIGN_SIZE + (cap ? 0 : extraWidth(nameOf(scene, row), 2));
  scene.plate(x, y, width, SIGN_SIZE, noteColour(row));
  if (cap) drawCap(scene, cap, { x, y });
  else drawNoteName(scene, row, { x, y, size: 2 }, BLACK);
}

/** The message at an address, with a shadow. `place` maps its own x and y to the screen. */
export function drawMessage(
  scene: Scene,
  address: number,
  place = (x: number, y: number) => ({ x, y }),
): void {
  const { read } = scene;
  const size = Math.min(Math.max(read(address + MAP.MESSAGE_SIZE), 1), LARGEST_TEXT);
  const colour = read(address + MAP.MESSAGE_COLOUR);
  const middle = toSigned(read(address + MAP.MESSAGE_Y)) + (LETTER_PIXELS * size) / 2;
  const { x, y } = place(toSigned(read(address + MAP.MESSAGE_X)), middle);
  const signs = new Map<number, number>();
  let text = "";
  while (text.length < LONGEST_MESSAGE) {
    const code = read(address + MAP.MESSAGE_TEXT + text.length);
    if (code === 0) break;
    const row = code - MAP.KEY_SIGN;
    const isSign = row >= 0 && row < MAP.KEYBOARD_WORDS;
    if (isSign) signs.set(text.length, row);
    text += isSign ? " " : String.fromCharCode(code);
  }
  const drop = Math.max(2, Math.round(size * 0.6));
  scene.text(text, { x: x + drop, y: y + drop, size }, size > 4 ? VIOLET : BLACK);
  scene.text(text, { x, y, size }, colour === RAINBOW ? (index) => noteColour(index * 2) : colour);
  for (const [index, row] of signs) {
    drawKeySign(scene, row, x + (index - (text.length - 1) / 2) * LETTER_PITCH * size, y);
  }
}

/** The messages that the game lists. */
export function drawMessages(scene: Scene): void {
  for (let index = 0; index < MAP.VIDEO_TEXT_WORDS; index++) {
    const message = scene.read(MAP.VIDEO_TEXTS + index);
    if (message === 0) break;
    drawMessage(scene, message);
  }
}

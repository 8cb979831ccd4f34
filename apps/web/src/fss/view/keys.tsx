import { KEY_CODES, LOWEST_NOTE, type Notes, PLAIN_FORCE } from "../input/notes.ts";

const BLACK_KEYS = [1, 3, 6, 8, 10];
const OCTAVE = 12;

/** Two octaves to touch or click, each key with the computer key that plays it. */
export function Keys({ notes }: { notes: Notes }) {
  const held = notes.held.value;
  const sourceOf = ({ pointerId }: PointerEvent): string => `pointer ${pointerId}`;
  const slide = (event: PointerEvent): void => {
    const source = sourceOf(event);
    const key = document.elementFromPoint(event.x, event.y)?.closest<HTMLElement>("[data-note]");
    const note = key && Number(key.dataset.note);
    if (notes.held.peek().some((each) => each.source === source && each.note === note)) return;
    notes.releaseAll(source);
    if (note) notes.press(source, note, PLAIN_FORCE);
  };
  return (
    <div
      class="keys"
      role="img"
      aria-label="Two octaves of piano keys. The computer keys from Z and from Q play them."
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        slide(event);
      }}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) slide(event);
      }}
      onLostPointerCapture={(event) => notes.releaseAll(sourceOf(event))}
      onContextMenu={(event) => event.preventDefault()}
    >
      {KEY_CODES.map((code, row) => {
        const note = LOWEST_NOTE + row;
        const colour = BLACK_KEYS.includes(row % OCTAVE) ? "black" : "white";
        const isDown = held.some((each) => each.note === note);
        return (
          <span key={code} class={isDown ? `${colour} down` : colour} data-note={note}>
            {code.slice(-1)}
          </span>
        );
      })}
    </div>
  );
}

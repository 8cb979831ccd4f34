/** Two row pairs, each laid out like an octave of a piano, as the `code` of each key. */
export const ROW_PAIRS = ["ZSXDCVGBHNJM", "Q2W3ER5T6Y7U"].map((labels) =>
  Array.from(labels, (label) => (/\d/.test(label) ? `Digit${label}` : `Key${label}`)),
);

/** Whether keys pressed now are somebody's typing. */
export function isTyping({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const fields =
    "textarea, [contenteditable], input:not([type=radio], [type=checkbox], [type=range], [type=file])";
  return ctrlKey || metaKey || altKey || (target instanceof Element && !!target.closest(fields));
}

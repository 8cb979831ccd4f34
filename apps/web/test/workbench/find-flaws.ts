/** Runs in the page: what is wrong with the text of the drawing, in the browser's own font. */
export function findFlaws() {
  const svg = document.querySelector(".drawing svg");
  const scale = svg.getScreenCTM().a;
  const texts = [...svg.querySelectorAll("text")].map((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const size = Number.parseFloat(getComputedStyle(element).fontSize) * scale;
    // A line's box is taller than its letters.
    const middle = (top + bottom) / 2;
    return { element, size, left, right, top: middle - 0.45 * size, bottom: middle + 0.45 * size };
  });
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const flaws = [];
  for (const text of texts) {
    const name = text.element.textContent;
    if (text.size < 10.999) flaws.push(`${name} is ${text.size} px high`);
    const other = texts.find((each) => each !== text && meet(each, text));
    if (other) flaws.push(`${name} overlaps ${other.element.textContent}`);
    const holder = text.element.closest(".plate, .box:not(.box-bus, .box-constant)");
    const { left, right } = (holder?.querySelector("rect, .shape") ?? svg).getBoundingClientRect();
    if (text.left < left - 1 || text.right > right + 1) flaws.push(`${name} spills out`);
  }
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = svg.parentElement;
  return {
    boxes: svg.querySelectorAll(".shape").length,
    scrolls: scrollWidth > clientWidth || scrollHeight > clientHeight,
    flaws,
  };
}

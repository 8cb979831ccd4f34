import { create, element } from "../dom.ts";

const shown = new Map<string, HTMLElement>();

/** Takes down the notice on a topic, if there is one. */
export function clearNotice(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/** Shows a message above the game, in place of the last one on its topic, until it is dismissed. */
export function showNotice(topic: string, message: string): void {
  if (shown.get(topic)?.firstChild?.textContent === message) return;
  const dismiss = create("button", { type: "button", onclick: () => clearNotice(topic) }, "OK");
  const notice = create("p", { className: "notice" }, create("span", {}, message), dismiss);
  clearNotice(topic);
  shown.set(topic, notice);
  element("#notices").append(notice);
}

import { create, element } from "../dom.ts";

const shown = new Map<string, HTMLElement>();

/** Takes down the notice on a topic, if there is one. */
export function clearNotice(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/** A button that a notice offers beside OK. */
interface NoticeAction {
  readonly name: string;
  perform(): void;
}

/** Shows a message above the game, in place of the last one on its topic, until it is dismissed. */
export function showNotice(topic: string, message: string, action?: NoticeAction): void {
  if (shown.get(topic)?.firstChild?.textContent === message) return;
  const ok = { name: "OK", perform: () => clearNotice(topic) };
  const buttons = (action ? [action, ok] : [ok]).map(({ name, perform }) =>
    create("button", { type: "button", onclick: perform }, name),
  );
  const notice = create("p", { className: "notice" }, create("span", {}, message), ...buttons);
  clearNotice(topic);
  shown.set(topic, notice);
  element("#notices").append(notice);
}

import { signal } from "@preact/signals";

/** A message above the panes. It stays until it is dismissed or another on its topic comes. */
export interface Notice {
  readonly topic: "storage" | "tabs" | "file" | "link" | "cpu" | "load" | "error";
  readonly text: string;
  readonly isProblem?: boolean;
  /** Text to select and copy. */
  readonly link?: string;
  readonly choices?: readonly { readonly label: string; choose(): void }[];
}

export const notices = signal<readonly Notice[]>([]);

export function dismiss(topic: Notice["topic"]): void {
  const others = notices.peek().filter((notice) => notice.topic !== topic);
  if (others.length < notices.peek().length) notices.value = others;
}

export function notify(notice: Notice): void {
  if (notices.peek().some(({ text, link }) => text === notice.text && link === notice.link)) return;
  dismiss(notice.topic);
  notices.value = [...notices.peek(), notice];
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function report(error: unknown): void {
  notify({ topic: "error", isProblem: true, text: `That did not work: ${messageOf(error)}.` });
}

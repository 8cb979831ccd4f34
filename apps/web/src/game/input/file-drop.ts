import { listenForDrops } from "../../shared/input/file-drop.ts";

/** Hands on the files that are picked with an input, or dropped anywhere on the page. */
export function listenForFiles(
  input: HTMLInputElement,
  open: (files: File[]) => Promise<void>,
): void {
  input.addEventListener("change", async () => {
    await open(Array.from(input.files ?? []));
    // So that picking the same file again is a change.
    input.value = "";
  });
  listenForDrops(open);
}

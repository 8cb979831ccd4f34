/** Hands on the files that are dropped anywhere on the page. */
export function listenForDrops(open: (files: File[]) => unknown): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length || event.defaultPrevented) return;
    event.preventDefault();
    open(Array.from(event.dataTransfer.files));
  });
}

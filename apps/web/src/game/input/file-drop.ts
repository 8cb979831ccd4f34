/** Hands on each file that is picked with an input, or dropped anywhere on the page. */
export function listenForFiles(input: HTMLInputElement, open: (file: File) => Promise<void>): void {
  const openAll = async (files: FileList | null | undefined): Promise<void> => {
    for (const file of Array.from(files ?? [])) await open(file);
  };
  input.addEventListener("change", async () => {
    await openAll(input.files);
    // So that picking the same file again is a change.
    input.value = "";
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length || event.defaultPrevented) return;
    event.preventDefault();
    void openAll(event.dataTransfer.files);
  });
}

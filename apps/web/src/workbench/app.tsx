import { useLayoutEffect, useState } from "preact/hooks";
import { Header } from "./header.tsx";
import { Notices } from "./notice-list.tsx";
import { Panes } from "./panes/panes.tsx";
import { report } from "./state/notices.ts";
import { bench, openUserFiles } from "./state/page.ts";
import { StatusBar } from "./status-bar.tsx";
import { Toolbar } from "./toolbar.tsx";

/** Opens files that are dropped anywhere on the page. Returns whether one is being held over it. */
function useDroppedFiles(): boolean {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop") openUserFiles(event.dataTransfer.files).catch(report);
    };
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) addEventListener(type, onDrag);
    return () => {
      for (const type of types) removeEventListener(type, onDrag);
    };
  }, []);
  return isOver;
}

export function App() {
  const present = bench.value;
  const isDropping = useDroppedFiles();
  return (
    <div class={isDropping ? "workbench dropping" : "workbench"}>
      {present && <Header bench={present} />}
      <main>
        {present && <Toolbar bench={present} />}
        <Notices />
        {present && <Panes key={present} bench={present} />}
      </main>
      {present && <StatusBar bench={present} />}
    </div>
  );
}

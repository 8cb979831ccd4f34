import { Editor } from "../../shared/editor/editor.tsx";
import { Problems } from "../../shared/editor/problems.tsx";
import { FileName, FilePicker, SaveState } from "../library-parts.tsx";
import { CPU_FILE_LANGUAGE } from "./language.ts";
import type { OwnCpu } from "./own-cpu.ts";

/** The file that describes the CPU, with its errors. */
export function CpuPane({ own }: { own: OwnCpu }) {
  const { files } = own;
  const { diagnostics } = own.build.value;
  return (
    <div class="cpu-file">
      <div class="pane-tools">
        <FilePicker library={files} label="CPU file" group="Your CPUs" />
        <FileName
          library={files}
          label="Name of the CPU file"
          onRename={(name) => own.edit({ name })}
        />
        <SaveState library={files} deleteLabel="Delete the CPU file" />
      </div>
      <Editor
        key={files.openings.value}
        label="CPU description"
        id={files.idOf(files.origin.value)}
        text={files.work.peek().text}
        language={CPU_FILE_LANGUAGE}
        hasNoWords
        map={undefined}
        symbols={undefined}
        currentLine={undefined}
        follow={false}
        diagnostics={diagnostics}
        reveal={own.revealed.value}
        onChange={(text) => own.edit({ text })}
      />
      <Problems
        label="Problems of the CPU"
        diagnostics={diagnostics}
        onPick={(place) => {
          own.revealed.value = place;
        }}
      />
    </div>
  );
}

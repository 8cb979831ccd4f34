import { useComputed } from "@preact/signals";
import { extensionOf } from "@scrapyard/text";
import { useMemo } from "preact/hooks";
import { Editor } from "../../shared/editor/editor.tsx";
import { assemblyLanguage, compiledLanguage } from "../../shared/editor/language.ts";
import { Problems } from "../../shared/editor/problems.tsx";
import { ValueField } from "../../shared/views/value-field.tsx";
import { FileName, SaveState } from "../library-parts.tsx";
import type { Bench } from "../state/bench.ts";
import { Calls } from "./calls.tsx";
import { StopReport } from "./stop-report.tsx";

/** In clocks a second. Any faster, and the editor would only jump about. */
const FASTEST_FOLLOWED = 30;

function SourceHead({ bench }: { bench: Bench }) {
  const { library, system } = bench;
  const work = library.work.value;
  return (
    <div class="pane-head">
      <FileName library={library} label="File name" onRename={(name) => bench.edit({ name })} />
      {(["origin", "entry"] as const).map(
        (what) =>
          work[what] !== undefined && (
            <span key={what} class="register">
              <span aria-hidden="true">{what}</span>
              <ValueField
                label={what}
                value={work[what]}
                radix="hex"
                onEdit={(to) => bench.edit({ [what]: to })}
              />
            </span>
          ),
      )}
      {system.kernel && (
        <label>
          <input
            type="checkbox"
            checked={work.kernel ?? false}
            onChange={({ currentTarget }) => library.adjust({ kernel: currentTarget.checked })}
          />
          Boot {system.kernel.name}
        </label>
      )}
      <SaveState library={library} />
    </div>
  );
}

function Editors({ bench, isCompiled }: { bench: Bench; isCompiled: boolean }) {
  const { library, system, connection } = bench;
  const { compiler } = system;
  const { program, map, compiled, diagnostics } = bench.build.value;
  const assembly = useMemo(() => assemblyLanguage(system.assembler), [system]);
  const language = useMemo(
    () => (isCompiled && compiler ? compiledLanguage(compiler) : assembly),
    [isCompiled, compiler, assembly],
  );
  const follow = useComputed(
    () => !connection.frame.value.running || bench.speed.value <= FASTEST_FOLLOWED,
  ).value;
  const pc = useComputed(() =>
    bench.isCurrent.value ? connection.frame.value.view.pc : undefined,
  ).value;
  const hasStarted = useComputed(() => connection.frame.value.view.position > 0).value;
  // A new function for each frame, so that the gutter reads memory again.
  const wordAt = useComputed(() =>
    connection.frame.value && bench.isCurrent.value ? bench.wordAt.bind(bench) : undefined,
  ).value;
  const symbols = program?.symbols;
  return (
    <>
      <Editor
        label="Source"
        id={library.idOf(library.origin.value)}
        wordAt={wordAt}
        text={library.work.peek().text}
        language={language}
        map={map}
        symbols={isCompiled ? undefined : symbols}
        currentLine={pc === undefined ? undefined : map?.lineAt(pc)}
        follow={follow && hasStarted}
        diagnostics={diagnostics}
        reveal={bench.revealed.value}
        breakpoints={library.work.peek().breakpoints ?? []}
        onBreakpoints={(breakpoints) => library.adjust({ breakpoints })}
        onChange={(text) => bench.edit({ text })}
      />
      <Problems
        diagnostics={diagnostics}
        onPick={(place) => {
          bench.revealed.value = place;
        }}
      />
      {isCompiled && (
        <section class="compiled" aria-label="Compiled assembly">
          <h2 class="pane-head">Assembly</h2>
          <Editor
            key={compiled?.assembly}
            label="Assembly"
            wordAt={wordAt}
            text={compiled?.assembly ?? ""}
            language={assembly}
            map={compiled?.map}
            symbols={symbols}
            currentLine={pc === undefined ? undefined : compiled?.map?.lineAt(pc)}
            follow={follow}
            breakpoints={bench.assemblyBreakpoints.peek()}
            onBreakpoints={(lines) => {
              bench.assemblyBreakpoints.value = lines;
            }}
          />
        </section>
      )}
    </>
  );
}

/** The open program and, if it is compiled, its assembly. */
export function SourcePane({ bench }: { bench: Bench }) {
  const { library, system } = bench;
  const isCompiled = useComputed(
    () => extensionOf(library.work.value.name) === system.compiler?.extension,
  ).value;
  return (
    <section class="pane source" aria-label="Program text">
      <SourceHead bench={bench} />
      <Editors
        key={`${library.openings.value} ${isCompiled}`}
        bench={bench}
        isCompiled={isCompiled}
      />
      <StopReport bench={bench} />
      <Calls bench={bench} isCompiled={isCompiled} />
    </section>
  );
}
